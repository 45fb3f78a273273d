#pragma once

#include "engine/dsp/tick.h"

#include <vector>

namespace halfmoon {

/// A delay of whole frames that vector code reads and writes in place. It is no longer than it has to be, since a
/// reverb's speed depends on how much of it stays in the cache.
class TickRing {
public:
    explicit TickRing(int longestFrames = 0)
        : frames_((longestFrames / kTickFrames + 2) * kTickFrames), ticks_(frames_ / kTickFrames + 1) {}

    void reset() { std::ranges::fill(ticks_, Tick{}); }

    /// Where the present tick goes. Fill it, then advance().
    float* present() { return ticks_.front().data() + present_; }

    void advance() {
        // The first tick stands again after the last, so that no read has to wrap.
        if (present_ == 0) {
            ticks_.back() = ticks_.front();
        }
        present_ = present_ + kTickFrames == frames_ ? 0 : present_ + kTickFrames;
    }

    /// The tick that begins `frames` before the present one: a whole tick or more.
    const float* past(int frames) const {
        const int start = present_ - frames;
        return ticks_.front().data() + (start < 0 ? start + frames_ : start);
    }

private:
    int frames_;
    int present_ = 0;
    std::vector<Tick> ticks_;
};

} // namespace halfmoon
