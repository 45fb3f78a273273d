#pragma once

#include "src/voicing/pipe_analysis.h"

namespace halfmoon {

/// What the engine makes of the harmonics and pings that a pipe has so far, at the recording's level.
Recording fittedAttackOf(const AnalysedPipe& pipe, double seconds);

/// When the pallet opened. The chiff of a slow pipe is heard well before its tone, which begins at `toneSeconds`.
double onsetOf(const Recording& recording, double pitchHz, double toneSeconds);

/// Gives a pipe that has all the rest of its voice the pings and the puff that its attack still lacks. `steady` is the
/// spectrum of its steady part.
void fitChiff(AnalysedPipe& pipe, const Recording& recording, const Spectrum& steady);

} // namespace halfmoon
