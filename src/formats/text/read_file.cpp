#include "src/formats/text/read_file.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/file_copies.h"
#include "src/formats/text/input_error.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstdio>
#include <filesystem>
#include <memory>

namespace halfmoon {
namespace {

constexpr std::size_t kMostTextBytes = 4 << 20;

const BuiltInFile* findBuiltIn(const std::string& path) {
    const auto files = builtInFiles();
    const auto found =
        std::ranges::find(files, std::filesystem::path(path).lexically_normal().native(), &BuiltInFile::path);
    return found != files.end() ? &*found : nullptr;
}

ReadError readError(const std::string& path, int number) {
    return {{path},
            number == EISDIR ? "this is a folder, not a file"
                             : "cannot be read: " + std::generic_category().message(number)};
}

} // namespace

std::string readBytes(const std::string& path, std::size_t mostBytes) {
    if (const BuiltInFile* builtIn = findBuiltIn(path)) {
        return std::string(builtIn->bytes);
    }
    ReadThroughCopies* copies = ReadThroughCopies::active();
    return copies != nullptr ? copies->read(path, mostBytes) : readBytesFromDisk(path, mostBytes);
}

std::string readBytesFromDisk(const std::string& path, std::size_t mostBytes) {
    const std::unique_ptr<FILE, int (*)(FILE*)> file(std::fopen(path.c_str(), "rbe"), std::fclose);
    if (file == nullptr) {
        throw readError(path, errno);
    }
    // In pieces, since a pipe does not tell its size.
    std::string bytes;
    std::array<char, 1 << 14> piece{};
    while (std::feof(file.get()) == 0) {
        bytes.append(piece.data(), std::fread(piece.data(), 1, piece.size(), file.get()));
        if (std::ferror(file.get()) != 0) {
            throw readError(path, errno);
        }
        if (bytes.size() > mostBytes) {
            throw InputError({path}, fmt::format("the file is larger than the limit of {} MiB", mostBytes >> 20));
        }
    }
    return bytes;
}

std::string readText(const std::string& path) {
    return plainTextOf(readBytes(path, kMostTextBytes), path);
}

Words BuiltInFolder::names() const {
    Words names;
    for (const BuiltInFile& file : builtInFiles()) {
        const std::filesystem::path path(file.path);
        if (path.parent_path() == folder && path.extension() == suffix) {
            names.push_back(path.stem());
        }
    }
    std::ranges::sort(names);
    return names;
}

std::string BuiltInFolder::locate(const std::string& nameOrPath, const std::string& from) const {
    const Words builtIn = names();
    if (const auto index = findWord(builtIn, nameOrPath)) {
        return folder + "/" + builtIn[*index] + suffix;
    }
    std::string path = pathBeside(from, nameOrPath);
    std::error_code ignored;
    const ReadThroughCopies* copies = ReadThroughCopies::active();
    const bool exists = copies != nullptr ? copies->has(path) : std::filesystem::exists(path, ignored);
    if (!nameOrPath.empty() && (findBuiltIn(path) != nullptr || exists)) {
        return path;
    }
    if (nameOrPath.find_first_of("/.") != std::string::npos) {
        throw InputError(fmt::format("the {} file '{}' does not exist", noun, path));
    }
    throw InputError(fmt::format("there is no {} '{}'{}", noun, nameOrPath, suggestion(nameOrPath, builtIn)));
}

std::string pathBeside(const std::string& from, const std::string& path) {
    return isBuiltIn(path) ? path : (std::filesystem::path(from).parent_path() / path).string();
}

std::string canonicalPath(const std::string& path) {
    if (isBuiltIn(path)) {
        return std::filesystem::path(path).lexically_normal();
    }
    std::error_code error;
    const std::filesystem::path absolute = std::filesystem::absolute(path, error);
    const std::filesystem::path canonical = std::filesystem::weakly_canonical(absolute, error);
    return error ? absolute : canonical;
}

} // namespace halfmoon
