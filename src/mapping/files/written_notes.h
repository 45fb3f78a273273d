#pragma once

#include "src/mapping/files/part_survey.h"

// Questions about a part that take its notes one by one.
namespace halfmoon {

struct WrittenNote {
    double startSeconds = 0;
    double endSeconds = 0;
    int number = 0;
};

/// The lowest line of a part that plays chords, in order of time and one note at a time. Where the bass rests, the
/// voice above it is not taken for it.
std::vector<WrittenNote> bassLineOf(const MidiFile& file, const Part& part);

/// What a part's notes from 24 to 35, where a console has its preset keys, look like.
enum class LowNotes {
    music,   ///< they belong to its chords or its lines, or there are none
    unclear, ///< they stand apart from the music, but are long or many
    taps,    ///< they stand apart, and are brief and few
};

/// For each of `parts`, which are all the file's. It takes one pass, and none if no part has such notes.
std::vector<LowNotes> judgeLowNotes(const MidiFile& file, const std::vector<Part>& parts);

/// The place among `parts` of the one that a message is for, if it has any notes.
std::optional<int> partOf(const MidiFileEvent& event, const std::vector<Part>& parts);

} // namespace halfmoon
