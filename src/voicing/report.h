#pragma once

#include "src/voicing/rank_fit.h"

#include <QByteArray>

namespace halfmoon {

/// A PNG picture of each recording against what the engine makes of `rank` at the same pitch. It needs no display.
/// Throws InputError if a recording can no longer be read.
QByteArray drawReport(const RankVoice& rank, const std::vector<RecordedPipe>& pipes);

} // namespace halfmoon
