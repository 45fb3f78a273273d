#pragma once

#include <string>
#include <string_view>

namespace halfmoon {

/// A MIDI file's text as one line of UTF-8. Files never say their encoding; this tells UTF-8, Shift-JIS and Latin-1
/// apart by what makes sense.
std::string decodeTrackName(std::string_view bytes);

} // namespace halfmoon
