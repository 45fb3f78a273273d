#pragma once

#include "engine/dsp/lag.h"
#include "engine/dsp/moving_tap.h"

namespace halfmoon {

/// Vibrato by the Doppler shift of a swinging delay. The pitch is highest at 0 turns.
class PitchShaker {
public:
    /// The delay with no vibrato.
    static constexpr int kLatencyFrames = static_cast<int>(DelayLine::kShortestFrames);

    PitchShaker(double sampleRate, double deepestCents, double slowestHz)
        : sampleRate_(sampleRate), line_(kLatencyFrames + 2 * swingFor(deepestCents, slowestHz) + 1),
          swingFrames_(sampleRate, kSwingLagSeconds) {}

    void reset(double turns, double cents, double hz) {
        line_.reset();
        swingFrames_.jumpTo(swingFor(cents, hz));
        tap_.jumpTo(delayFrames(turns));
    }

    /// `turns` is the phase at the end of the tick.
    void process(Tick& signal, double turns, double cents, double hz) {
        swingFrames_.follow(swingFor(cents, hz));
        tap_.moveTo(delayFrames(turns));
        line_.write(signal);
        signal = tap_.read(line_);
    }

private:
    static constexpr double kSwingLagSeconds = 0.08;

    double swingFor(double cents, double hz) const { return sampleRate_ * dopplerSwingSeconds(cents, hz); }
    double delayFrames(double turns) const {
        return kLatencyFrames + swingFrames_.value() * (1 - std::sin(kTwoPi * turns));
    }

    double sampleRate_;
    DelayLine line_;
    Lag swingFrames_;
    MovingTap tap_;
};

} // namespace halfmoon
