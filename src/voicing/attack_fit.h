#pragma once

#include "engine/pipes/envelope.h"
#include "src/voicing/measures.h"

namespace halfmoon {

/// The wait and the third-order filter that best follow a harmonic as it speaks. `levels` stand at even times, against
/// its steady level. The early ones count for most: the late ones are largely the room's. Whatever the data, the
/// filter is stable, and it passes the steady level by no more than 10 dB.
Envelope fitAttack(const Numbers& levels, double stepSeconds, double pitchHz);

} // namespace halfmoon
