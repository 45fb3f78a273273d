#pragma once

#include "engine/dsp/tick.h"
#include "engine/dsp/units.h"

namespace halfmoon {

/// Follows a value through two equal poles, a tick at a time. For what must move more slowly than a Glide: a delay,
/// whose speed is heard as pitch, or a shape that is worked out only once a tick.
class Lag {
public:
    Lag(double sampleRate, double timeConstantSeconds)
        : pole_(decayPerStep(timeConstantSeconds, sampleRate / kTickFrames)) {}

    void jumpTo(double value) {
        first_ = second_ = value;
        moving_ = false;
    }

    /// Once a tick. Returns the new value(), which in the end is exactly `target`.
    double follow(double target) {
        moving_ = first_ != target || second_ != target;
        first_ = target + pole_ * (first_ - target);
        second_ = first_ + pole_ * (second_ - first_);
        if (std::abs(first_ - target) + std::abs(second_ - target) < kArrivedWithin) {
            first_ = second_ = target;
        }
        return second_;
    }

    double value() const { return second_; }
    /// Whether the last follow() had anywhere to go.
    bool moving() const { return moving_; }

private:
    static constexpr double kArrivedWithin = 1e-6;

    double pole_;
    double first_ = 0;
    double second_ = 0;
    bool moving_ = false;
};

} // namespace halfmoon
