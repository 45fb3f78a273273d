#pragma once

#include <string>
#include <string_view>

namespace halfmoon {

/// What readText() makes of a file's bytes. Throws InputError if they are no text, or would be garbled.
std::string plainTextOf(std::string_view bytes, const std::string& fileName);

} // namespace halfmoon
