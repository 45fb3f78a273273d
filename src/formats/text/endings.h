#pragma once

#include "src/formats/text/words.h"

// What the end of a file's name says that it holds. All are without their dot.
namespace halfmoon {

const Words& midiEndings();
/// WAV, FLAC and AIFF.
const Words& writtenSoundEndings();
/// Those of other kinds of sound, whether they can be read or not.
const Words& otherSoundEndings();

/// In any letter case.
bool endsInOneOf(std::string_view path, const Words& endings);

} // namespace halfmoon
