#pragma once

#include <cstdint>
#include <functional>
#include <string>

namespace halfmoon {

inline constexpr int kLowestSampleRate = 44100;
inline constexpr int kHighestSampleRate = 192000;

struct EngineSetup {
    double sampleRate = 48000;
    /// Channels of the device or file. With 0, as many as the console wants.
    int channels = 0;
    /// With 0, as many as the console can keep busy. The sound is the same bit for bit with any number.
    int threads = 1;
    /// Decides everything left to chance, such as the bounce of each key stroke.
    std::uint64_t seed = 1;
    /// A source, port or bus to render in place of the outputs.
    std::string tap{};
    std::function<void()> onWorkerStart{};
};

} // namespace halfmoon
