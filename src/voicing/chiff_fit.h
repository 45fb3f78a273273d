#pragma once

#include "src/voicing/pipe_analysis.h"

namespace halfmoon {

/// When the pallet opened. The chiff of a slow pipe is heard well before its tone, which begins at `toneSeconds`.
double onsetOf(const Recording& recording, double pitchHz, double toneSeconds);

/// Gives a pipe that has all the rest of its voice the pings and the puff that its attack still lacks. `steady` is the
/// spectrum of its steady part.
void fitChiff(AnalysedPipe& pipe, const Recording& recording, const Spectrum& steady);

} // namespace halfmoon
