#pragma once

#include "engine/console_spec.h"
#include "src/mapping/files/written_notes.h"

namespace halfmoon {

/// The keyboard for a channel, from 1; or none, to leave it out.
using ChannelMap = std::map<int, std::optional<int>>;

/// The same for single parts, by their places in the file's list.
using PartMap = std::map<int, std::optional<int>>;

/// What the player has decided, which no guess overrules.
struct PartChoices {
    ChannelMap channels{};
    PartMap parts{};
    /// Whether notes 24 to 35 press preset keys. If unset, the music decides.
    std::optional<bool> presetKeys{};
    /// The file is known to come from a console, so less evidence will do for that.
    bool isFromConsole = false;
};

/// The file's parts in order of track and channel, each on the keyboard that is chosen for it or for its channel, or
/// else that its name, channel or notes suggest. Where the bass of a hymn has no part of its own, one is added for it.
/// Throws InputError if a part is chosen that the file lacks.
std::vector<Part> partsOf(const MidiFile& file, const ConsoleSpec& console, const PartChoices& choices = {});

/// Reads "CHANNEL=KEYBOARD" or "CHANNEL=off". Throws InputError.
ChannelMap::value_type parseChannelMapping(std::string_view text, const ConsoleSpec& console);
/// Reads "partN=KEYBOARD" or "partN=off", with N from 1; nothing if it begins otherwise. Throws InputError.
std::optional<PartMap::value_type> parsePartMapping(std::string_view text, const ConsoleSpec& console);

} // namespace halfmoon
