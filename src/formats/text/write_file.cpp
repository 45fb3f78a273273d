#include "src/formats/text/write_file.h"

#include "src/formats/text/input_error.h"

#include <atomic>
#include <cstdio>
#include <filesystem>
#include <memory>

#include <sys/stat.h>
#include <unistd.h>

namespace halfmoon {
namespace {

/// The file at the end of the links need not exist yet.
std::filesystem::path behindLinks(std::filesystem::path path) {
    constexpr int kMostLinks = 40;
    std::error_code ignored;
    for (int count = 0; count < kMostLinks && std::filesystem::is_symlink(path, ignored); ++count) {
        path = path.parent_path() / std::filesystem::read_symlink(path, ignored);
    }
    return path;
}

bool givePermissions(FILE* draft, const std::filesystem::path& target, FileReaders readers) {
    if (readers == FileReaders::ownerAlone) {
        return fchmod(fileno(draft), S_IRUSR | S_IWUSR) == 0;
    }
    // A memory stick's file system has none to give.
    if (struct stat old = {}; stat(target.c_str(), &old) == 0) {
        fchmod(fileno(draft), old.st_mode & ACCESSPERMS);
    }
    return true;
}

} // namespace

void writeWholeFile(const std::string& path, std::string_view bytes, FileReaders readers) {
    const std::filesystem::path target = behindLinks(path);
    std::error_code error;
    std::filesystem::create_directories(target.parent_path(), error);
    if (error) {
        throw InputError(error.message());
    }
    // Renaming would pass over a file's write protection, and would replace a device.
    if (access(target.c_str(), W_OK) != 0 && errno != ENOENT) {
        throw InputError(std::generic_category().message(errno));
    }
    if (std::filesystem::is_other(target, error)) {
        throw InputError("it is not an ordinary file");
    }
    static std::atomic<int> draftCount = 0;
    const std::string draft =
        target.parent_path() / ("." + std::to_string(getpid()) + "-" + std::to_string(++draftCount) + ".draft");
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(draft.c_str(), "wbe"), std::fclose);
    const bool isWritten = file != nullptr && givePermissions(file.get(), target, readers) &&
                           std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() &&
                           std::fflush(file.get()) == 0 && fsync(fileno(file.get())) == 0 &&
                           std::rename(draft.c_str(), target.c_str()) == 0;
    if (!isWritten) {
        const int cause = errno;
        std::filesystem::remove(draft, error);
        throw InputError(std::generic_category().message(cause));
    }
}

} // namespace halfmoon
