#pragma once

#include "engine/controls/settings.h"
#include "engine/pipes/envelope.h"
#include "src/voicing/measures.h"

namespace halfmoon {

/// The third-order filter whose step response best follows `gap`: what is left of the step at even times, which
/// starts near 1 and ends near 0. Whatever the data, the filter is stable and its gap keeps within `bounds`.
Envelope fitEnvelope(const Numbers& gap, double stepSeconds, Bounds bounds);

/// The first `count` values of an envelope's gap, which stays at 1 while it waits.
Numbers gapOf(const Envelope& envelope, double stepSeconds, std::size_t count);

} // namespace halfmoon
