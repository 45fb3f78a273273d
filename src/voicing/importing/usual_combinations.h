#pragma once

#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// Gives a built organ what its set lacks of these: stops that are drawn at the start, generals from soft to full, and
/// a crescendo.
void addUsualCombinations(SetOrgan& organ);

/// The mean square of what one of its keys sounds, on average.
double powerOfStop(const SetOrgan& organ, const SetStop& stop);

} // namespace halfmoon
