#pragma once

#include "src/formats/registrations_file.h"
#include "src/mapping/control_map.h"
#include "src/mapping/split_transpose.h"

namespace halfmoon {

/// A controller profile, as it applies to a MIDI file that was recorded from such a controller.
struct FileController {
    struct Translation {
        /// What a message does to the controls. Valid until the next call.
        std::span<const Event> moves;
        /// The profile has taken the message, so it means nothing else.
        bool isTaken = false;
    };

    /// The keyboard that each channel, from 1, plays.
    std::map<int, int> keyboards;
    /// Remembers what it has seen, as NRPNs need. A registration that it recalls may change the split.
    std::function<Translation(MidiBytes, SplitTranspose&)> translate;
};

/// Answers a request for a registration with what that does to the controls, and may change the split.
using RegistrationRecall = std::function<std::vector<Assignment>(const MidiOutcome::Request&, SplitTranspose&)>;

/// Takes a built-in name or a path. Without `recall`, registrations are passed over. Throws InputError.
FileController loadFileController(const std::string& nameOrPath, const ConsoleSpec& console,
                                  RegistrationRecall recall = {});

} // namespace halfmoon
