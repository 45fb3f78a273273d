#include "src/formats/user_folders.h"

#include <cstdlib>
#include <filesystem>

namespace halfmoon {
namespace {

/// The XDG rules take only an absolute path from the variable.
std::string pathUnder(const char* variable, const char* inHome, const std::string& name) {
    const char* chosen = std::getenv(variable);
    const char* home = std::getenv("HOME");
    const std::filesystem::path folder =
        chosen != nullptr && chosen[0] == '/'
            ? std::filesystem::path(chosen)
            : std::filesystem::path(home != nullptr && home[0] != '\0' ? home : "/") / inHome;
    return (folder / "halfmoon").lexically_normal().native() + "/" + name;
}

} // namespace

std::string configPath(const std::string& name) {
    return pathUnder("XDG_CONFIG_HOME", ".config", name);
}

std::string dataPath(const std::string& name) {
    return pathUnder("XDG_DATA_HOME", ".local/share", name);
}

std::string ownProfileFolder() {
    return configPath("controllers");
}

std::string ownConsoleFolder() {
    return configPath("consoles");
}

} // namespace halfmoon
