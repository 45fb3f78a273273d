#pragma once

#include "engine/dsp/delay_line.h"

namespace halfmoon {

/// A read point on a DelayLine that is told its delay once a tick. It follows a quadratic spline, half a tick behind,
/// so that the pitch it makes has no steps.
class MovingTap {
public:
    void jumpTo(double delayFrames) { points_.fill(delayFrames); }
    /// Once a tick, before reading.
    void moveTo(double delayFrames) { points_ = {points_[1], points_[2], delayFrames}; }

    /// At one frame of this tick.
    float delayFrames(int frame) const;
    /// What the tap hears during the tick written last.
    Tick read(const DelayLine& line) const;

    /// Whether all that it will hear during the next tick has been written, so that feedback can go tick by tick.
    bool clearsTick() const { return std::ranges::min(points_) >= kTickFrames + DelayLine::kShortestFrames; }
    /// What it will hear during the next tick.
    Tick readAhead(const DelayLine& line) const;

private:
    std::array<double, 3> points_{};
};

/// How far a delay must swing each way, as a sine at `hz`, to raise the pitch by `cents` at most.
double dopplerSwingSeconds(double cents, double hz);

} // namespace halfmoon
