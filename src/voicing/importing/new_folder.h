#pragma once

#include <functional>
#include <map>
#include <string>

namespace halfmoon {

/// Throws InputError if `folder` is no place for new files of these names: one of them is there, or it is a file.
void requireRoomIn(const std::string& folder, std::initializer_list<const char*> names);

/// Puts `files`, by their paths within it, into `folder`, which may exist. Either all arrive or none, and nothing is
/// overwritten. `check` gets the folder in which they wait, and may throw. Throws InputError.
void writeAllOrNone(const std::string& folder, const std::map<std::string, std::string>& files,
                    const std::function<void(const std::string&)>& check);

} // namespace halfmoon
