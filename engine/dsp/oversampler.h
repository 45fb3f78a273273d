#pragma once

#include "engine/dsp/tick_history.h"

#include <span>

namespace halfmoon {

/// Takes a tick up to at least 350 kHz and back, with linear phase, by doubling the rate up to three times. What would
/// fold to below 16 kHz is 90 dB down. The fast signal is kept as one Tick for each place between two frames, which
/// suits vector code.
class Oversampler {
public:
    explicit Oversampler(double sampleRate);

    void reset();

    /// Change the returned phases in place, then call down().
    std::span<Tick> up(const Tick& input);
    void down(Tick& output);

    /// Less than a tick.
    int latencyFrames() const;

    /// One doubling, of a signal that has `Phases` ticks before it. Its half-band filter passes every other frame as
    /// it is, and works out those between from `Taps` neighbours.
    template <int Phases, int Taps>
    struct Stage {
        std::array<TickHistory, Phases> slow{};
        std::array<TickHistory, 2 * Phases> fast{};
        /// From the outermost pair inward.
        std::array<float, Taps / 2> weights{};
    };
    /// The later stages have far more room between what they must keep and what they must stop.
    struct Stages {
        Stage<1, 24> first;
        Stage<2, 10> second;
        Stage<4, 8> third;
    };

private:
    Stages stages_;
    std::array<Tick, 8> phases_{};
    int factor_ = 2;
};

} // namespace halfmoon
