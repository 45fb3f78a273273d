#pragma once

#include "engine/dsp/random.h"
#include "engine/dsp/tick.h"
#include "engine/dsp/units.h"

namespace halfmoon {

/// A slow oscillator that moves on once a tick. Its waves run from -1 to 1 and peak at 0 turns.
class Lfo {
public:
    explicit Lfo(double sampleRate) : tickSeconds_(kTickFrames / sampleRate) {}

    void reset(double turns = 0) { turns_ = turns; }

    /// Returns whether a new cycle began.
    bool advance(double hz) {
        turns_ += hz * tickSeconds_;
        const double whole = std::floor(turns_);
        turns_ -= whole;
        return whole != 0;
    }

    /// From 0 to 1.
    double turns() const { return turns_; }
    double cosine() const { return std::cos(kTwoPi * turns_); }
    double triangle() const { return 4 * std::abs(turns_ - 0.5) - 1; }

private:
    double tickSeconds_;
    double turns_ = 0;
};

/// A value between -1 and 1 that goes from one random point to the next along half a cosine. Its slope stays under
/// pi times the points per second.
class Wander {
public:
    Wander(double sampleRate, std::uint64_t seed) : clock_(sampleRate), random_(seed) {}

    void reset() {
        clock_.reset();
        from_ = 0;
        to_ = random_.between(-1, 1);
    }

    /// Once a tick.
    double advance(double pointsPerSecond) {
        if (clock_.advance(pointsPerSecond)) {
            from_ = to_;
            to_ = random_.between(-1, 1);
        }
        return from_ + (to_ - from_) * 0.5 * (1 - std::cos(kPi * clock_.turns()));
    }

private:
    Lfo clock_;
    Random random_;
    double from_ = 0;
    double to_ = 0;
};

} // namespace halfmoon
