#pragma once

#include "engine/console_spec.h"
#include "src/cli/command.h"

#include <set>

namespace halfmoon {

/// Applies each --set in turn to what the console starts with. A piston is pressed when its turn comes, so that stops
/// can be added after it. Returns the controls that were given a value. Throws UsageError and InputError.
std::set<int> applySettings(const Arguments& arguments, ConsoleSpec& console);

} // namespace halfmoon
