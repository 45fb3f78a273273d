#pragma once

#include "src/live/organ.h"

namespace halfmoon {

/// From now on SIGINT, SIGTERM and SIGHUP end the event loop, and a second one ends the program.
void quitOnSignals();

/// Ends the event loop once the organ's sound has died away.
void quitAfterTail(Organ& organ);

/// Ends the program without running static destructors, in which the audio libraries can crash or hang.
[[noreturn]] void endProgram(int status);

} // namespace halfmoon
