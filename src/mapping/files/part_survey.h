#pragma once

#include "src/formats/midi/midi_file.h"

#include <bitset>
#include <optional>

namespace halfmoon {

/// Notes that begin or end this near to one another do so together.
inline constexpr double kTogetherSeconds = 0.03;

/// The notes of one channel in one track of a MIDI file, and where they are played.
struct Part {
    int track = 0;
    int channel = 1;
    /// The track's, or empty if other channels have notes in that track: one name says nothing about several.
    std::string name{};
    std::int64_t noteCount = 0;
    int lowestNote = 127;
    int highestNote = 0;
    double meanNote = 0;
    /// The mean of the lowest note that it holds at each moment.
    double meanBassNote = 0;
    /// How many notes it holds on average, while it holds any.
    double meanVoices = 1;
    /// It mostly holds one note at a time, as a singer or the feet do.
    bool isOneLine = true;
    /// The moments at which it strikes a note or a chord, and those of them at which another part does too.
    std::int64_t onsetCount = 0;
    std::int64_t sharedOnsetCount = 0;
    double firstSeconds = 0;
    double lastSeconds = 0;
    double soundingSeconds = 0;
    /// It chooses a General MIDI instrument, so it was not played on a console.
    bool choosesProgram = false;
    /// It is on General MIDI's channel for them, and does not plainly play a tune.
    bool isDrums = false;
    /// Of those that lie where a console has its preset keys.
    std::int64_t lowNoteCount = 0;
    /// Notes that are struck more often than released: one note-off must end them, or they would stick.
    std::bitset<128> unbalanced{};

    /// Empty if the part is left out.
    std::optional<int> keyboard{};
    /// Its low notes press the preset keys, where otherwise they would fold into the compass.
    bool pressesPresets = false;
    /// If set, this is not one of the file's parts, but the lowest line of the one in that place, played once more.
    std::optional<int> bassLineOf{};
};

/// The file's parts in order of track and channel, none of them on a keyboard yet. It takes one pass.
std::vector<Part> surveyParts(const MidiFile& file);

} // namespace halfmoon
