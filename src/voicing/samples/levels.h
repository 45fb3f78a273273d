#pragma once

#include "src/voicing/recorded_pipe.h"

namespace halfmoon {

struct Loudness {
    /// RMS in dB of full scale, as the mean of the channels' powers.
    double levelDb = 0;
    /// From -1 (left) to 1, between the first two channels.
    double balance = 0;
};
Loudness loudnessOver(const Recording& recording, Span span);

/// The note under which a rank keeps a pipe.
int rankNoteOf(double hz);

/// Each pipe's own level in dB of full scale, at its note.
Compass<double> measuredLevelsOf(const std::vector<RecordedPipe>& pipes);

/// Turns levels in dB of full scale into a rank file's, in which `zeroDb` becomes 0.
void referLevelsTo(double zeroDb, RankVoice& voice);

} // namespace halfmoon
