#pragma once

#include "src/formats/description/description.h"

#include <array>

namespace halfmoon {

/// The sound of the host's track, on its way to the effect's engine.
class TrackInput {
public:
    /// The most frames that may be written and not yet read.
    static constexpr std::size_t kMostFrames = 1024;

    static int channelCount() { return 2; }
    /// A null channel is the other one again, or silence. What is not a number counts as silence.
    void write(const float* left, const float* right, std::size_t frames);
    void read(std::span<Tick> channels);
    void clear() { written_ = read_ = 0; }

private:
    std::array<std::array<float, kMostFrames>, 2> rings_{};
    std::size_t written_ = 0;
    std::size_t read_ = 0;
};

/// The amplifier and the Leslie behind `input`, which must outlive it and can feed only one engine at a time.
Description rotaryEffect(TrackInput& input);

} // namespace halfmoon
