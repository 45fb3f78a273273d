#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "src/midi/message.h"

#include <functional>

namespace halfmoon {

/// A controller profile, as it applies to a MIDI file that was recorded from such a controller.
struct FileController {
    /// The keyboard that each channel, from 1, plays. Empty where the profile leaves that to the console.
    std::map<int, int> keyboards;
    /// Appends what a message does to the controls, and says whether the profile took it. Remembers what it has seen,
    /// as NRPNs need.
    std::function<bool(MidiBytes, std::vector<Event>&)> translate;
};

/// Takes a built-in name or a path. Throws InputError.
FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console);

} // namespace halfmoon
