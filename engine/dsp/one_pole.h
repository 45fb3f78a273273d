#pragma once

#include <algorithm>
#include <array>

namespace halfmoon {

/// A one-pole low-pass laid out for one_pole-inl.h, which runs it along time as a prefix scan: each step adds what
/// lies twice as far back, so a vector of 16 frames takes four steps where the recursion would take sixteen.
struct alignas(64) OnePole {
    static constexpr int kSteps = 4;
    static constexpr int kLanes = 1 << kSteps;

    void setPole(double pole) {
        inputGain = static_cast<float>(1 - pole);
        double power = 1;
        for (float& gain : carryGains) {
            gain = static_cast<float>(power *= pole);
        }
        for (int step = 0; step < kSteps; ++step) {
            std::fill(stepGains[step].begin() + (1 << step), stepGains[step].end(), carryGains[(1 << step) - 1]);
        }
    }

    std::array<std::array<float, kLanes>, kSteps> stepGains{};
    std::array<float, kLanes> carryGains{};
    float inputGain = 1;
};

} // namespace halfmoon
