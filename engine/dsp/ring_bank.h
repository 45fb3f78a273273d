#pragma once

#include "engine/dsp/tick.h"

#include <vector>

namespace halfmoon {

/// Delays of whole frames that vector code reads and writes in place. They share one block of memory, so that the
/// places in all of them are one vector. None is longer than it has to be, since a reverb's speed depends on how much
/// of it stays in the cache.
template <int Lines>
class RingBank {
public:
    using Frames = std::array<int, Lines>;

    /// One tick of each line.
    template <typename Sample>
    struct Places {
        Sample* samples;
        Frames starts;

        Sample* operator[](int line) const { return samples + starts[line]; }
    };

    /// With a `ringCount` below Lines, the lines are taps that take turns on that many rings.
    explicit RingBank(const Frames& longestFrames, int ringCount = Lines) {
        int end = 0;
        for (int ring = 0; ring < ringCount; ++ring) {
            int length = 0;
            for (int line = ring; line < Lines; line += ringCount) {
                length = std::max(length, (longestFrames[line] / kTickFrames + 2) * kTickFrames);
            }
            for (int line = ring; line < Lines; line += ringCount) {
                starts_[line] = end;
                lengths_[line] = length;
            }
            end += length + kTickFrames;
        }
        ticks_.resize(end / kTickFrames);
    }

    void reset() { std::ranges::fill(ticks_, Tick{}); }

    /// Where the present tick goes. Fill it, then advance().
    Places<float> present() {
        Places<float> places{ticks_.front().data(), starts_};
        for (int line = 0; line < Lines; ++line) {
            places.starts[line] += present_[line];
        }
        return places;
    }

    /// The ticks that begin `frames` before the present one: a whole tick or more.
    Places<const float> past(const Frames& frames) const {
        Places<const float> places{ticks_.front().data(), starts_};
        for (int line = 0; line < Lines; ++line) {
            const int start = present_[line] - frames[line];
            places.starts[line] += start + (lengths_[line] & -static_cast<int>(start < 0));
        }
        return places;
    }

    void advance() {
        if (--ticksToNextStart_ < 0) {
            mirrorFirstTicks();
        }
        for (int line = 0; line < Lines; ++line) {
            const int next = present_[line] + kTickFrames;
            present_[line] = next & -static_cast<int>(next != lengths_[line]);
        }
    }

private:
    /// A ring's first tick stands again after its last, so that no read has to wrap.
    void mirrorFirstTicks() {
        ticksToNextStart_ = INT32_MAX;
        for (int line = 0; line < Lines; ++line) {
            if (present_[line] == 0) {
                ticks_[(starts_[line] + lengths_[line]) / kTickFrames] = ticks_[starts_[line] / kTickFrames];
            }
            ticksToNextStart_ = std::min(ticksToNextStart_, (lengths_[line] - present_[line]) / kTickFrames - 1);
        }
    }

    alignas(64) Frames starts_{};
    Frames lengths_{};
    Frames present_{};
    int ticksToNextStart_ = 0;
    std::vector<Tick> ticks_;
};

} // namespace halfmoon
