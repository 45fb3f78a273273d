#pragma once

#include "engine/console_spec.h"
#include "src/formats/midi/midi_file.h"

#include <bitset>

namespace halfmoon {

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
    /// It mostly holds one note at a time, as a singer or the feet do.
    bool isOneLine = true;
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

/// The same for single parts, by their places in the file's list.
using PartMap = std::map<int, std::optional<int>>;

/// The file's parts in order of track and channel, each on the keyboard that is chosen for it or for its channel, or
/// else that its name, channel or range suggests. Throws InputError if a part is chosen that the file lacks.
std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const ChannelMap& chosenChannels = {},
                          const PartMap& chosenParts = {});

/// Reads "CHANNEL=KEYBOARD" or "CHANNEL=off". Throws InputError.
ChannelMap::value_type parseChannelMapping(std::string_view text, const ConsoleSpec& console);
/// Reads "partN=KEYBOARD" or "partN=off", with N from 1; nothing if it begins otherwise. Throws InputError.
std::optional<PartMap::value_type> parsePartMapping(std::string_view text, const ConsoleSpec& console);

} // namespace halfmoon
