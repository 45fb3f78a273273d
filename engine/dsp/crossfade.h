#pragma once

#include "engine/dsp/tick.h"

namespace halfmoon {

/// Takes a value that cannot glide, such as a long delay, from one state to the next by fading between the two.
/// A change that comes during a fade waits for its end.
template <typename State>
class Crossfade {
public:
    Crossfade(double sampleRate, double seconds) : ticks_(static_cast<int>(seconds * sampleRate / kTickFrames) + 1) {}

    void jumpTo(const State& state) {
        from_ = to_ = state;
        tick_ = ticks_;
    }

    /// Once a tick. Returns whether a fade began.
    bool follow(const State& wanted) {
        if (fading() && ++tick_ < ticks_) {
            return false;
        }
        from_ = to_;
        if (wanted == to_) {
            return false;
        }
        to_ = wanted;
        tick_ = 0;
        return true;
    }

    bool fading() const { return tick_ < ticks_; }
    const State& from() const { return from_; }
    const State& to() const { return to_; }

    /// The share of from() at every frame of a fading tick.
    Tick oldShare() const {
        const auto ticks = static_cast<float>(ticks_);
        Tick share = ramp(static_cast<float>(ticks_ - tick_) / ticks, static_cast<float>(ticks_ - tick_ - 1) / ticks);
        for (float& value : share) {
            value *= value * (3 - 2 * value);
        }
        return share;
    }

private:
    int ticks_;
    int tick_ = ticks_;
    State from_{};
    State to_{};
};

} // namespace halfmoon
