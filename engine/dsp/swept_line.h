#pragma once

#include "engine/dsp/delay_line.h"
#include "engine/dsp/tick_history.h"

namespace halfmoon {

/// Up to sixteen Sweeps side by side, each as a whole delay and a small way from there.
struct alignas(64) SweepSet {
    static constexpr int kSize = 16;
    using Values = std::array<float, kSize>;

    /// The delay must be no shorter than DelayLine::kShortestFrames.
    void set(int index, const Sweep& sweep) {
        wholeFrames[index] = static_cast<int>(sweep.fromFrames + sweep.toFrames + 1) / 2;
        lateFrames[index] = static_cast<float>(wholeFrames[index]) - sweep.fromFrames;
        lateBends[index] = -0.5F * sweep.bendFrames;
        lateSlopes[index] = sweep.fromFrames - sweep.toFrames - lateBends[index];
    }

    std::array<int, kSize> wholeFrames{};
    /// A parabola over the share of the tick that has passed.
    Values lateFrames{}, lateSlopes{}, lateBends{};
};

/// A GainRamp for each sweep of a set.
struct alignas(64) GainRampSet {
    void moveTo(int index, float gain) {
        from[index] = to[index];
        to[index] = gain;
        rise[index] = gain - from[index];
    }

    SweepSet::Values from{}, rise{}, to{};
};

/// A delay line for many moving read points, as exact as DelayLine. It stores each frame as the polynomial that
/// interpolates around it (Farrow's structure), which makes writing dearer and every read far cheaper.
class SweptLine {
public:
    static constexpr int kTerms = 5;

    explicit SweptLine(double longestFrames);

    void reset();
    void write(const Tick& signal);
    /// Adds what the sweeps from `first` to before `end` hear during the tick written last.
    void addSweeps(const SweepSet& sweeps, const GainRampSet& gains, int first, int end, Tick& sum) const;

    /// One ring for each term, with its first tick standing again after its last.
    struct Rings {
        int frames;
        int present = 0;
        std::vector<Tick> ticks;

        int stride() const { return frames + kTickFrames; }
    };

private:
    TickHistory input_{};
    Rings rings_;
};

} // namespace halfmoon
