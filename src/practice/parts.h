#pragma once

#include "engine/console_spec.h"
#include "src/midi/midi_file.h"

#include <bitset>

namespace halfmoon {

/// The notes of one channel in one track of a MIDI file, and where they are played.
struct Part {
    int track = 0;
    int channel = 1;
    /// The track's.
    std::string name{};
    std::int64_t noteCount = 0;
    int lowestNote = 127;
    int highestNote = 0;
    double meanNote = 0;
    /// How many of its notes begin while another is held.
    std::int64_t chordNoteCount = 0;
    /// It chooses a General MIDI instrument, so it was not played on a console.
    bool choosesProgram = false;
    /// Notes that are struck more often than released: one note-off must end them, or they would stick.
    std::bitset<128> unbalanced{};

    /// Empty if the part is left out.
    std::optional<int> keyboard{};
    /// Notes 24 to 35 press the preset keys, where otherwise they would fold into the compass.
    bool pressesPresets = false;

    bool isDrums() const { return channel == 10; }
};

/// The keyboard for a channel, from 1; or none, to leave it out.
using ChannelMap = std::map<int, std::optional<int>>;

/// The file's parts, each on the keyboard that `chosen` gives, or else that its name, channel or range suggests.
std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const ChannelMap& chosen);

/// Reads "CHANNEL=KEYBOARD" or "CHANNEL=off". Throws InputError.
ChannelMap::value_type parseChannelMapping(std::string_view text, const ConsoleSpec& console);

} // namespace halfmoon
