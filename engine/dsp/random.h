#pragma once

#include <cstdint>

namespace halfmoon {

/// SplitMix64. The standard distributions differ between libraries, and a render must be the same everywhere.
class Random {
public:
    /// Each `stream` of one seed is an independent sequence.
    explicit Random(std::uint64_t seed, std::uint64_t stream = 0) : state_(scrambled(seed + scrambled(stream + 1))) {}

    std::uint64_t bits() { return scrambled(state_ += 0x9E3779B97F4A7C15U); }

    /// Uniform in [from, to).
    float between(float from, float to) { return from + (to - from) * static_cast<float>(bits() >> 40U) * 0x1p-24F; }

private:
    static std::uint64_t scrambled(std::uint64_t value) {
        value = (value ^ (value >> 30U)) * 0xBF58476D1CE4E5B9U;
        value = (value ^ (value >> 27U)) * 0x94D049BB133111EBU;
        return value ^ (value >> 31U);
    }

    std::uint64_t state_;
};

} // namespace halfmoon
