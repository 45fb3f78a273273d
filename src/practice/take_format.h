#pragma once

#include "src/midi/midi_file.h"

#include <map>
#include <optional>

// Halfmoon's own events in a MIDI file. Each is a sequencer-specific meta event: the mark, then one line of text.
//
//   ID=VALUE            moves a control
//   start:ID=VALUE      is where a control stood when the take began
//   console:NAME        is the console that it was played on
//   channel:N=KEYBOARD  is the keyboard whose notes are on that channel
namespace halfmoon {

/// The id for non-commercial use, "HM", and the format's version.
inline constexpr std::string_view kOwnEventMark = "\x7DHM\x01";

inline constexpr std::string_view kStartPrefix = "start:";
inline constexpr std::string_view kConsolePrefix = "console:";
inline constexpr std::string_view kChannelPrefix = "channel:";

/// The text of one of these events; nothing for any other.
std::optional<std::string_view> ownTextOf(const MidiFileEvent& event);

/// All is empty for a file that Halfmoon did not record.
struct TakeHeader {
    std::string console;
    std::vector<std::string> channels;
    std::vector<std::string> startingValues;
};

TakeHeader takeHeaderOf(const MidiFile& file);

} // namespace halfmoon
