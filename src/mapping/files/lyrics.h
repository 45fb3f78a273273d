#pragma once

#include "src/formats/midi/midi_file.h"

namespace halfmoon {

struct Syllable {
    double seconds = 0;
    /// With a space in front if it begins a word within its line.
    std::string text;
    bool beginsLine = false;
};

/// The words of a hymn or a song, from the lyric events of the track that has most, or from a karaoke file's texts.
/// Where the file marks no lines, they are broken at punctuation.
std::vector<Syllable> lyricsOf(const MidiFile& file);

} // namespace halfmoon
