#pragma once

#include "engine/dsp/peak_limiter.h"
#include "engine/dsp/tick_delay.h"
#include "engine/mixer/task.h"

#include <optional>

namespace halfmoon {

struct DeviceInput {
    Outlet outlet;
    std::vector<int> channels;
};

/// Lays the outputs onto a device's channels, lined up in time. With too few channels, all fold down to stereo.
class DeviceMix {
public:
    DeviceMix(const std::vector<DeviceInput>& inputs, int channelCount, double sampleRate);

    /// Writes one tick of interleaved frames.
    void mix(int tick, float* frames);

    int channelCount() const { return static_cast<int>(sums_.size()); }
    int latencyFrames() const { return latencyFrames_; }
    bool foldedDown() const { return foldedDown_; }
    LimiterWork limiterWork() const { return limiter_ ? limiter_->work() : LimiterWork{}; }

private:
    struct Route {
        Outlet outlet;
        int fromChannel;
        int toChannel;
        float gain;
        TickDelay delay;
    };

    void route(const DeviceInput& input);

    std::vector<Route> routes_;
    std::vector<Tick> sums_;
    std::vector<Tick*> sumPointers_;
    // Each output is limited already, but several on one channel can pass full scale together.
    std::optional<PeakLimiter> limiter_;
    int latencyFrames_ = 0;
    bool foldedDown_ = false;
};

} // namespace halfmoon
