#pragma once

#include "src/files/words.h"

#include <cstddef>

// Paths are UTF-8. One that begins with ":/" names a file that is built into the program.
namespace halfmoon {

/// Throws InputError if the file cannot be read or is longer than `mostBytes`.
std::string readBytes(const std::string& path, std::size_t mostBytes);

/// A user's text file as UTF-8 with "\n" line ends, however it was saved. Throws InputError.
std::string readText(const std::string& path);

/// From UTF-8 or UTF-16, with or without a byte-order mark, or else from Windows-1252.
std::string decodeText(std::string_view bytes);

/// One kind of file of which some are built in, such as consoles.
struct Shelf {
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
