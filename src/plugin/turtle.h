#pragma once

#include <map>
#include <string>

namespace halfmoon {

/// What tells a host of the plug-ins, their parameters and their presets: the texts of the bundle's files, by name.
std::map<std::string, std::string> bundleTurtle(const std::string& libraryName);

} // namespace halfmoon
