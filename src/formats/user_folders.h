#pragma once

#include <string>

namespace halfmoon {

/// `name` in Halfmoon's folder under XDG_CONFIG_HOME, for the set-up, or under XDG_DATA_HOME, for what users make.
std::string configPath(const std::string& name);
std::string dataPath(const std::string& name);

/// Where the player's own profiles are kept.
std::string ownProfileFolder();
/// The same for descriptions.
std::string ownConsoleFolder();
/// The description in the folder of an imported organ.
inline constexpr const char* kImportedConsoleFile = "console.toml";

} // namespace halfmoon
