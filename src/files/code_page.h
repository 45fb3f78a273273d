#pragma once

#include <optional>
#include <string>
#include <string_view>

// Text that is neither UTF-8 nor UTF-16 does not say which code page it is in, and is taken for Windows-1252.
// Lines count from 1, and what follows a '#' is not looked at: a garbled comment does no harm.
namespace halfmoon {

/// The first line that is read so.
std::optional<int> firstCodePageLine(std::string_view bytes);

/// The first line that would then read as no language is written, as Russian, Japanese or Polish do.
std::optional<int> firstGarbledLine(std::string_view bytes);

} // namespace halfmoon
