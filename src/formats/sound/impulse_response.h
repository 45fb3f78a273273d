#pragma once

#include "engine/console_spec.h"
#include "src/formats/text/words.h"

namespace halfmoon {

/// The console with every impulse response that its effects name read in at this rate, as an Engine needs it. What
/// the player should know of them is added to `warnings`. Throws InputError with the file and the cause.
ConsoleSpec withSoundsLoaded(ConsoleSpec console, double sampleRate, Words* warnings = nullptr);

/// Of a console whose sounds are loaded: for how long its responses can ring, one after the other.
double responseSeconds(const ConsoleSpec& console, double sampleRate);

} // namespace halfmoon
