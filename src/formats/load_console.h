#pragma once

#include "engine/console_spec.h"

namespace halfmoon {

/// Reads a console for an Engine at this sample rate: a built-in one by its name, such as "b3", or a description by its
/// path. Throws std::runtime_error with file, line and cause.
ConsoleSpec loadConsole(const std::string& nameOrPath, double sampleRate);

} // namespace halfmoon
