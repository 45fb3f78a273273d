#include "src/formats/text/write_file.h"

#include "src/formats/text/input_error.h"

#include <cstdio>
#include <filesystem>
#include <memory>

#include <unistd.h>

namespace halfmoon {

void writeWholeFile(const std::string& path, std::string_view bytes) {
    const std::filesystem::path target(path);
    std::error_code error;
    std::filesystem::create_directories(target.parent_path(), error);
    if (error) {
        throw InputError(error.message());
    }
    // Renaming would pass over a file's write protection.
    if (access(path.c_str(), W_OK) != 0 && errno != ENOENT) {
        throw InputError(std::generic_category().message(errno));
    }
    const std::string draft = target.parent_path() / ("." + std::to_string(getpid()) + ".draft");
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(draft.c_str(), "wbe"), std::fclose);
    const bool isWritten = file != nullptr && std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
                           std::fflush(file.get()) == 0 && fsync(fileno(file.get())) == 0 &&
                           std::rename(draft.c_str(), path.c_str()) == 0;
    if (!isWritten) {
        const int cause = errno;
        std::filesystem::remove(draft, error);
        throw InputError(std::generic_category().message(cause));
    }
}

} // namespace halfmoon
