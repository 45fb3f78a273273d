#pragma once

#include "src/voicing/pipe_analysis.h"

namespace halfmoon {

/// A large stopped pipe may sound its fifth or third mode loudly, long after the chiff and almost in tune, before the
/// fundamental takes over. No envelope can follow that. This sounds the fitted pipe beside the recording, and adds a
/// ping wherever such a burst is missing. The pipe must have its attacks and its chiff.
void addLatePings(AnalysedPipe& pipe, const Recording& recording);

} // namespace halfmoon
