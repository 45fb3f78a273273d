#pragma once

#include "engine/dsp/tick.h"

#include <span>
#include <vector>

namespace halfmoon {

/// Takes a tick up to at least 350 kHz and back, with linear phase. What would fold to below 16 kHz is 90 dB down.
/// The fast signal is kept as one Tick for each place between two frames, which suits vector code.
class Oversampler {
public:
    static constexpr int kTapsPerPhase = 24;
    static constexpr int kLatencyFrames = kTapsPerPhase - 1;

    explicit Oversampler(double sampleRate);

    void reset();

    /// Change the returned phases in place, then call down().
    std::span<Tick> up(const Tick& input);
    void down(Tick& output);

    /// The tick before, then this one.
    struct alignas(64) History : std::array<float, 2 * kTickFrames> {};
    using Taps = std::array<float, kTapsPerPhase>;

private:
    std::vector<Taps> taps_;
    History input_{};
    std::vector<Tick> phases_;
    std::vector<History> shaped_;
};

} // namespace halfmoon
