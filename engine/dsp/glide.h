#pragma once

#include "engine/dsp/tick.h"

namespace halfmoon {

/// One step toward `goal`, for things that move at a limited speed.
inline float approached(float value, float goal, float longestStep) {
    return std::clamp(goal, value - longestStep, value + longestStep);
}

/// A value that a hand moves. It sets off at the very frame of a change and follows as two equal poles, so neither
/// it nor its slope ever jumps. Within a tick, call setTarget() in frame order, then advance(), then read.
class Glide {
public:
    /// Reaches 95 % of a step in 19 ms.
    static constexpr double kHandSeconds = 0.004;

    Glide(double sampleRate, float value, double timeConstantSeconds = kHandSeconds);

    void jumpTo(float value);
    void setTarget(float value, int frameInTick);

    void advance() {
        if (busy_) {
            advanceBusy();
        }
    }

    /// The value at every frame of this tick.
    const Tick& frames() const { return frames_; }
    /// The value at the first frame of this tick, for what is worked out once a tick.
    float value() const { return frames_.front(); }
    /// The target as this tick began, for controls that pick among choices.
    int choice() const { return static_cast<int>(targetAtStart_); }
    float target() const { return target_; }
    /// False when frames() holds the same one value as in the tick before.
    bool moving() const { return busy_; }
    bool restsAt(float value) const { return !busy_ && target_ == value; }

private:
    void fillTo(int frame);
    void advanceBusy();

    Tick frames_{};
    // What is left of a gap after each frame.
    Tick powers_{};
    float target_ = 0;
    float targetAtStart_ = 0;
    float targetAtEnd_ = 0;
    // Distances from the target: kept as values, they would stall short of it in single precision.
    float firstGap_ = 0;
    float secondGap_ = 0;
    float arrivedWithin_ = 0;
    int filled_ = 0;
    int restingTicks_ = 0;
    bool busy_ = false;
};

} // namespace halfmoon
