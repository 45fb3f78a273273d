#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace halfmoon {

/// What the maker of a sample set wrote into a file. Any of it may be wrong.
struct Markers {
    struct Loop {
        std::int64_t fromFrame = 0;
        std::int64_t toFrame = 0;
    };

    /// The MIDI note of its sounding pitch, with a fraction.
    std::optional<double> note{};
    /// From the earliest start of a loop to the latest end.
    std::optional<Loop> loop{};
    std::optional<std::int64_t> releaseFrame{};
};

/// From the `smpl` and `cue ` chunks of a WAV file, or of what WavPack keeps of one: the same without its samples.
/// Whatever is damaged, or lies beyond `frames`, is passed over.
Markers markersOf(std::string_view bytes, bool holdsSamples, std::int64_t frames);

} // namespace halfmoon
