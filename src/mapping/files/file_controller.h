#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "src/formats/midi/message.h"

#include <functional>

namespace halfmoon {

/// A controller profile, as it applies to a MIDI file that was recorded from such a controller.
struct FileController {
    struct Translation {
        /// What a message does to the controls. Valid until the next call.
        std::span<const Event> moves;
        /// The profile has taken the message, so it means nothing else.
        bool isTaken = false;
    };

    /// The keyboard that each channel, from 1, plays. Empty where the profile leaves that to the console.
    std::map<int, int> keyboards;
    /// Remembers what it has seen, as NRPNs need.
    std::function<Translation(MidiBytes)> translate;
};

/// Takes a built-in name or a path. Throws InputError.
FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console);

} // namespace halfmoon
