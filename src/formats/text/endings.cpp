#include "src/formats/text/endings.h"

namespace halfmoon {

const Words& midiEndings() {
    static const Words endings{"mid", "midi", "kar", "rmi", "smf"};
    return endings;
}

const Words& writtenSoundEndings() {
    static const Words endings{"wav", "wave", "flac", "aif", "aiff"};
    return endings;
}

const Words& otherSoundEndings() {
    static const Words endings{"aifc", "wv", "w64", "caf", "ogg", "opus", "mp3", "m4a", "aac", "wma"};
    return endings;
}

bool endsInOneOf(std::string_view path, const Words& endings) {
    const std::size_t dot = path.rfind('.');
    return dot != std::string_view::npos && findWord(endings, path.substr(dot + 1));
}

} // namespace halfmoon
