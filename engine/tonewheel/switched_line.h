#pragma once

#include "engine/tonewheel/steady_mix.h"

namespace halfmoon {

/// A step from 0 to 1 with its corners taken off, so that a signal switched by it stays band-limited.
class Edge {
public:
    Edge(double seconds, double sampleRate);
    /// For a gain that is given a new value every tick.
    static Edge straightOverTick();

    /// Makes it take `quickShare` of its height in `quickSeconds`, and the rest in `seconds`. Neither time may be
    /// longer than the one that it was made with. Steps that are under way go on along the new curve.
    void reshape(double seconds, double quickShare, double quickSeconds);

    /// The curve for a tick in which the step starts at `frameInTick`. Later ticks follow on, up to end().
    const float* startingAt(int frameInTick) const { return &curve_[kTickFrames - frameInTick]; }
    const float* end() const { return &curve_[kTickFrames + risingFrames_]; }

private:
    double sampleRate_;
    std::size_t risingFrames_ = 0;
    std::vector<float> curve_;
};

/// A sum of terminals, each with a gain that can step at any frame. Its cost follows the number of wheels that sound,
/// however many keys are on them.
class SwitchedLine {
public:
    SwitchedLine();

    /// The edge must outlive its use.
    void setGain(int terminal, float gain, const Edge& edge, int frameInTick) {
        if (gain != targets_[terminal]) {
            beginStep(terminal, gain, edge, frameInTick);
        }
    }

    /// Comes before render(), and adds to `wanted` what that will read.
    void follow(const Crosstalk& crosstalk, WantedSignals& wanted);
    void render(const GeneratorSignals& sounds, Tick& sum);

private:
    void beginStep(int terminal, float gain, const Edge& edge, int frameInTick);
    void settle(int terminal, float step);

    std::array<float, kWheelSlots> targets_{};
    SteadyMix settled_;
    std::array<int, kWheelSlots> stepsUnderWay_{};
    WheelSet stepping_;
    // The first `stepCount_` of each are in use.
    std::vector<ShapedTerm> steps_;
    std::vector<const float*> stepEnds_;
    std::size_t stepCount_ = 0;
};

} // namespace halfmoon
