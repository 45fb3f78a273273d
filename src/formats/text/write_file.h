#pragma once

#include <string>
#include <string_view>

namespace halfmoon {

/// Makes or replaces the file whole or not at all, and any folder that it needs. Throws InputError with the bare cause.
void writeWholeFile(const std::string& path, std::string_view bytes);

} // namespace halfmoon
