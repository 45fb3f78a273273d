#pragma once

namespace halfmoon {

/// From now on SIGINT, SIGTERM and SIGHUP end the event loop, and a second one ends the program.
void quitOnSignals();

/// Ends the program without running static destructors, in which the audio libraries can crash or hang.
[[noreturn]] void endProgram(int status);

} // namespace halfmoon
