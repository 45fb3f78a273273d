#pragma once

#include "src/formats/midi/midi_setup.h"
#include "src/formats/text/file_copies.h"
#include "src/instrument/instrument.h"

namespace halfmoon {

inline constexpr int kPluginStateFormat = 1;

/// All that a host's project keeps of one plug-in. It needs no file of the machine on which it was made.
struct PluginState {
    /// A built-in name, or a path among `files`.
    std::string console;
    Snapshot snapshot{};
    MidiSetup midi{};
    /// The user's own, for program changes to recall, as in registrations.toml.
    Node registrations{};
    /// The user's descriptions, ranks, scales and impulse responses.
    FileCopies files{};
    /// The text of the controller profile, unless it is built in.
    std::string profile{};
};

/// A line with a checksum, TOML, a zero byte, and the files.
std::string pluginStateBytes(const PluginState& state);
/// Throws InputError if it is damaged, or from a newer Halfmoon.
PluginState readPluginState(std::string_view bytes);

} // namespace halfmoon
