#pragma once

#include <string>
#include <string_view>

namespace halfmoon {

enum class FileReaders { asBefore, ownerAlone };

/// Makes or replaces the file whole or not at all, and any folder that it needs. A link is followed, and stays.
/// Throws InputError with the bare cause.
void writeWholeFile(const std::string& path, std::string_view bytes, FileReaders readers = FileReaders::asBefore);

} // namespace halfmoon
