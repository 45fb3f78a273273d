#pragma once

#include "engine/dsp/limiter_work.h"
#include "engine/dsp/tick.h"

#include <cstdint>
#include <span>
#include <vector>

namespace halfmoon {

/// Keeps any number of channels under a ceiling with one shared gain. It looks one tick ahead, so the gain is already
/// down when a peak arrives, and below the ceiling the sound passes unchanged.
class PeakLimiter {
public:
    static constexpr int kLatencyFrames = kTickFrames;
    /// Leaves room for peaks between samples.
    static constexpr float kDefaultCeilingDb = -1;
    static constexpr float kDefaultReleaseSeconds = 0.15F;

    PeakLimiter(double sampleRate, int channelCount);

    void setCeilingDb(float db);
    void setReleaseSeconds(float seconds);
    void reset();
    /// Returns the peak that came in.
    float process(std::span<Tick* const> channels);
    /// Since it was built.
    /// It holds nothing down.
    bool hasRecovered() const { return gain_ == 1; }
    LimiterWork work() const;

private:
    double ticksPerSecond_;
    int holdTicks_;
    std::vector<Tick> waiting_;
    float ceiling_ = 1;
    float fallPerTick_ = 0;
    float waitingPeak_ = 0;
    /// The recent peak. The gain follows from it and the ceiling, so a moving ceiling moves the gain evenly.
    float level_ = 0;
    float gain_ = 1;
    int heldTicksLeft_ = 0;
    float lowestGain_ = 1;
    std::int64_t limitedTicks_ = 0;
};

} // namespace halfmoon
