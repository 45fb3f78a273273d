#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "src/formats/midi/message.h"

#include <functional>

namespace halfmoon {

/// A controller profile, as it applies to a MIDI file that was recorded from such a controller.
struct FileController {
    /// The keyboard that each channel, from 1, plays. Empty where the profile leaves that to the console.
    std::map<int, int> keyboards;
    /// What a message does to the controls, until the next call; null if the profile does not take it. Remembers what
    /// it has seen, as NRPNs need.
    std::function<const std::vector<Event>*(MidiBytes)> translate;
};

/// Takes a built-in name or a path. Throws InputError.
FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console);

} // namespace halfmoon
