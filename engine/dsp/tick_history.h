#pragma once

#include "engine/dsp/tick.h"

namespace halfmoon {

/// The tick before, then this one: for filters that look less than a tick back.
struct alignas(64) TickHistory : std::array<float, 2 * kTickFrames> {};

} // namespace halfmoon
