#pragma once

#include "engine/action/event.h"
#include "engine/dsp/tick.h"

#include <vector>

namespace halfmoon {

/// The most ticks that tasks take in one go.
inline constexpr int kSliceTicks = 16;

/// A run of ticks, with the changes that fall in it.
struct Slice {
    std::int64_t firstFrame = 0;
    int tickCount = 0;
    std::span<const Event> changes;

    /// Calls `onChange(event, frameInTick)` for each change of a tick and then `onTick(tick)`, tick after tick.
    template <typename OnChange, typename OnTick>
    void walk(OnChange onChange, OnTick onTick) const {
        auto change = changes.begin();
        for (int tick = 0; tick < tickCount; ++tick) {
            const std::int64_t start = firstFrame + tick * kTickFrames;
            for (; change != changes.end() && change->frame < start + kTickFrames; ++change) {
                onChange(*change, static_cast<int>(change->frame - start));
            }
            onTick(tick);
        }
    }
};

/// A source or a bus: the unit of work that a thread takes.
class Task {
public:
    Task() = default;
    Task(const Task&) = delete;
    Task& operator=(const Task&) = delete;
    virtual ~Task() = default;

    virtual void run(const Slice& slice) = 0;
};

/// Where a task leaves a mono or stereo signal for the tasks after it.
struct Outlet {
    const Tick* ticks = nullptr;
    int ticksApart = 1;
    int channels = 1;
    int latencyFrames = 0;
    /// One for each tick, from the source that the signal began in.
    const float* motorSpeeds = nullptr;

    /// A mono signal answers for both channels.
    const Tick& at(int tick, int channel) const { return ticks[tick * ticksApart + std::min(channel, channels - 1)]; }
};

} // namespace halfmoon
