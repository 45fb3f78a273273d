#pragma once

#include "engine/tonewheel/division.h"

#include <span>

namespace halfmoon {

/// Gain of a drawbar at each position, from pushed in to full.
using DrawbarSteps = std::array<float, kFullDrawbar + 1>;

/// From a setting that lists positions 1 to 8 in dB.
DrawbarSteps drawbarSteps(const std::vector<double>& stepsDb);

/// The preset key that is down, or kRightSetKey if the division has none. `values` are all the console's controls.
int presetKeyOf(const Division& division, std::span<const float> values);

/// How much of each busbar the preset key and its drawbars pass on.
BusbarGains busbarGains(const Division& division, std::span<const float> values, const DrawbarSteps& steps);

} // namespace halfmoon
