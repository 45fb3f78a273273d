#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace halfmoon {

// All text inside the program is UTF-8. These make it from bytes whose encoding nobody has declared.

/// From UTF-8 or UTF-16, with or without a byte-order mark, or else from Windows-1252. Lines end in "\n".
std::string decodeText(std::string_view bytes);
/// The same for a file. Throws InputError if the bytes are no text, or would be garbled as Russian or Polish would.
std::string plainTextOf(std::string_view bytes, const std::string& fileName);
/// The first line, from 1, that is read as Windows-1252. What follows a '#' does not count, as comments do no harm.
std::optional<int> firstCodePageLine(std::string_view bytes);
/// A MIDI file's text as one line. It tells UTF-8, Shift-JIS and Latin-1 apart by what makes sense.
std::string decodeTrackName(std::string_view bytes);

/// With single spaces between its words and none around them, and cut off after so many characters.
std::string simplified(std::string_view text, std::size_t mostCharacters = std::string::npos);

} // namespace halfmoon
