#pragma once

#include "src/formats/text/words.h"

namespace halfmoon {

// What the end of a file's name says that it holds. All are without their dot.
inline const Words kMidiEndings{"mid", "midi", "kar", "rmi", "smf"};
inline const Words kWrittenSoundEndings{"wav", "wave", "flac", "aif", "aiff"};
inline const Words kLossySoundEndings{"mp3", "ogg", "oga", "opus"};
/// Those of other kinds of sound, whether they can be read or not.
inline const Words kOtherSoundEndings{"aifc", "wv", "w64", "caf", "m4a", "aac", "wma"};

/// In any letter case.
inline bool endsInOneOf(std::string_view path, const Words& endings) {
    const std::size_t dot = path.rfind('.');
    return dot != std::string_view::npos && findWord(endings, path.substr(dot + 1));
}

} // namespace halfmoon
