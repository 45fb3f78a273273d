#pragma once

#include "src/formats/text/words.h"

#include <span>

// Paths are UTF-8. One that begins with ":/" names a file that is built into the program.
namespace halfmoon {

struct BuiltInFile {
    std::string_view path;
    std::string_view bytes;
};
/// The table that the build makes from the folder `consoles`.
std::span<const BuiltInFile> builtInFiles();

/// Throws ReadError if the file cannot be read, and InputError if it is longer than `mostBytes`.
std::string readBytes(const std::string& path, std::size_t mostBytes);
/// The same, past built-in files and copies.
std::string readBytesFromDisk(const std::string& path, std::size_t mostBytes);

/// A user's text file as UTF-8 with "\n" line ends, however it was saved. Throws InputError.
std::string readText(const std::string& path);

/// One kind of file of which some are built in, such as consoles.
struct BuiltInFolder {
    /// For messages: "console".
    std::string noun;
    std::string folder;
    std::string suffix = ".toml";

    /// Of the built-in files.
    Words names() const;

    /// The path of a built-in name, or of a user's file, looked for beside the file `from` if that is given.
    /// Throws InputError if it is neither.
    std::string locate(const std::string& nameOrPath, const std::string& from = {}) const;
};

/// `path` as seen from the folder of the file `from`.
std::string pathBeside(const std::string& from, const std::string& path);

/// The same text for every way to name one file.
std::string canonicalPath(const std::string& path);

inline bool isBuiltIn(std::string_view path) {
    return path.starts_with(":/");
}

} // namespace halfmoon
