#pragma once

#include "engine/dsp/tick.h"

#include <vector>

namespace halfmoon {

/// A read point that moves during one tick. Its delay may change by up to a frame in that time, which is a pitch
/// shift of 3 %; anything faster goes through DelayLine::read().
struct Sweep {
    float fromFrames = 0; ///< at the first frame of the tick
    float toFrames = 0;   ///< at the first frame of the next
    float bendFrames = 0; ///< second difference of the delay from tick to tick, which rounds the path's corners off
};

/// A gain that moves in a straight line during one tick.
struct GainRamp {
    float from = 0;
    float to = 0;
};

/// The interpolating delay line that every delay effect shares: sixth-order Lagrange, within -65 dB up to an eighth
/// of the sample rate. Delays are in frames, and a delay of 0 is what was written last.
class DelayLine {
public:
    /// Interpolation looks this far ahead, so a fractional delay is at least this long.
    static constexpr float kShortestFrames = 3;

    explicit DelayLine(double longestFrames);

    void reset();

    // Frame by frame, for feedback.
    void write(float sample) {
        samples_[next_] = sample;
        if (next_ < kMirrorFrames) {
            samples_[next_ + mask_ + 1] = sample;
        }
        next_ = (next_ + 1) & mask_;
    }
    float readWhole(int delayFrames) const { return samples_[(next_ - 1 - delayFrames) & mask_]; }
    float read(float delayFrames) const;

    // Tick by tick, in vector code. Each frame's delay counts from its own place in the tick written last.
    void write(const Tick& signal) {
        if (next_ % kTickFrames != 0) {
            writeSingly(signal);
            return;
        }
        copyTick(signal.data(), &samples_[next_]);
        if (next_ < kMirrorFrames) {
            copyTick(signal.data(), &samples_[next_ + mask_ + 1]);
        }
        next_ = (next_ + kTickFrames) & mask_;
    }
    void readWhole(int delayFrames, Tick& signal) const { copyTick(run(delayFrames), signal.data()); }
    void readSweep(const Sweep& sweep, Tick& signal) const;

private:
    // The start of the ring stands again after its end, so that no read has to wrap.
    static constexpr int kMirrorFrames = 2 * kTickFrames;

    void writeSingly(const Tick& signal);
    const float* run(int delayFrames) const { return &samples_[(next_ - kTickFrames - delayFrames) & mask_]; }

    int mask_;
    int next_ = 0;
    std::vector<float> samples_;
};

} // namespace halfmoon
