#pragma once

#include "engine/console_state.h"
#include "src/formats/description/description.h"

namespace halfmoon {

/// One console as it was handed to the audio thread. It never changes, so any thread may keep and read it.
struct LiveConsole {
    std::shared_ptr<const Description> description;
    std::shared_ptr<ConsoleState> state;
    /// Events name controls and keyboards by their places, so each says which console it is meant for.
    int number = 0;
    double sampleRate = 0;
    int channels = 0;
    int latencyFrames = 0;
    int threads = 1;
    /// Of all controls, at its first frame.
    std::vector<float> startValues{};

    const ConsoleSpec& spec() const { return description->spec; }
};

} // namespace halfmoon
