#include "src/formats/user_file.h"

#include "src/formats/registrations_file.h"
#include "src/formats/text/toml_file.h"
#include "src/formats/user_folders.h"

#include <filesystem>

namespace halfmoon {

Node readUserFile(const std::string& path, int newestFormat) {
    std::error_code ignored;
    Node file = std::filesystem::is_regular_file(path, ignored) ? readToml(path) : Node();
    checkFormat(file, newestFormat);
    return file;
}

Node readUserRegistrationsFile() {
    Node file = readUserFile(dataPath(kRegistrationsFileName), kRegistrationsFormat);
    checkRegistrationsFile(file);
    return file;
}

} // namespace halfmoon
