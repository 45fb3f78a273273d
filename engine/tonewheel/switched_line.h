#pragma once

#include "engine/dsp/weighted_sum.h"
#include "engine/tonewheel/wheel_bank.h"

namespace halfmoon {

/// A step from 0 to 1 with its corners taken off, so that a signal switched by it stays band-limited.
class Edge {
public:
    Edge(double seconds, double sampleRate);

    /// The curve for a tick in which the step starts at `frameInTick`. Later ticks follow on, up to end().
    const float* startingAt(int frameInTick) const { return &curve_[kTickFrames - frameInTick]; }
    const float* end() const { return &curve_[curve_.size() - kTickFrames]; }

private:
    std::vector<float> curve_;
};

/// A sum of wheels, each with a gain that can step at any frame. Its cost follows the number of wheels that sound,
/// however many keys are on them.
class SwitchedLine {
public:
    SwitchedLine();

    /// The edge must outlive its use.
    void setGain(int wheel, float gain, const Edge& edge, int frameInTick);

    /// The wheels that render() will read.
    const WheelSet& wheels() const { return wheels_; }
    void render(const WheelTicks& ticks, Tick& sum);

private:
    void settle(int wheel, float step);

    std::array<float, kWheelSlots> targets_{};
    std::array<float, kWheelSlots> settled_{};
    std::array<int, kWheelSlots> stepsUnderWay_{};
    WheelSet wheels_;
    std::vector<Term> terms_;
    bool termsAreStale_ = false;
    std::vector<ShapedTerm> steps_;
    std::vector<const float*> stepEnds_;
};

} // namespace halfmoon
