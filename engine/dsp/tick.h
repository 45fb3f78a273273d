#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <cstdint>
#include <cstring>

namespace halfmoon {

/// The engine works in ticks counted from frame 0, so that the caller's block size cannot change the sound.
inline constexpr int kTickFrames = 32;

/// One channel of one tick, aligned for the widest vectors.
struct alignas(64) Tick : std::array<float, kTickFrames> {};

/// From memory that need not be aligned. With its size known, this is two or four moves and no call.
inline void copyTick(const float* from, float* to) {
    std::memcpy(to, from, sizeof(Tick));
}

inline void add(Tick& sum, const Tick& signal, float gain = 1.0F) {
    for (int t = 0; t < kTickFrames; ++t) {
        sum[t] += gain * signal[t];
    }
}

inline void add(Tick& sum, const Tick& signal, const Tick& gain) {
    for (int t = 0; t < kTickFrames; ++t) {
        sum[t] += gain[t] * signal[t];
    }
}

inline void scale(Tick& signal, float gain) {
    for (float& sample : signal) {
        sample *= gain;
    }
}

inline void scale(Tick& signal, const Tick& gain) {
    for (int t = 0; t < kTickFrames; ++t) {
        signal[t] *= gain[t];
    }
}

/// Moves `signal` toward `other`: an amount of 0 leaves it, 1 replaces it.
inline void blend(Tick& signal, const Tick& other, const Tick& amount) {
    for (int t = 0; t < kTickFrames; ++t) {
        signal[t] += amount[t] * (other[t] - signal[t]);
    }
}

/// A straight line that starts on `from` and would reach `to` on the first frame of the next tick.
inline Tick ramp(float from, float to) {
    Tick line;
    const float step = (to - from) / kTickFrames;
    for (int t = 0; t < kTickFrames; ++t) {
        line[t] = from + step * static_cast<float>(t);
    }
    return line;
}

inline Tick average(const Tick& left, const Tick& right) {
    Tick middle;
    for (int t = 0; t < kTickFrames; ++t) {
        middle[t] = 0.5F * (left[t] + right[t]);
    }
    return middle;
}

/// The largest magnitude. A NaN or an infinity in the tick comes back as one.
inline float peak(const Tick& signal) {
    // Magnitudes order like their bit patterns, with infinity and NaN on top; a float maximum would drop a NaN.
    std::int32_t largest = 0;
#pragma GCC unroll 2
    for (const float sample : signal) {
        largest = std::max(largest, std::bit_cast<std::int32_t>(sample) & INT32_MAX);
    }
    return std::bit_cast<float>(largest);
}

} // namespace halfmoon
