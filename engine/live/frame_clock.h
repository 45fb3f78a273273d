#pragma once

#include <chrono>
#include <cstdint>

namespace halfmoon {

using LiveClock = std::chrono::steady_clock;

/// Turns the time at which something was played into a frame, with a delay that is the same for every event.
///
/// The device asks for sound early, unevenly, and sometimes in bursts. How far rendering runs ahead of the clock is at
/// its greatest just after the promptest callback, and a busy machine can only make it less. So the recent maximum of
/// that lead is steady, and it is the shortest delay at which no event comes too late for its frame.
class FrameClock {
public:
    explicit FrameClock(double sampleRate) : sampleRate_(sampleRate) {}

    /// At `now`, the device has asked for everything before `endFrame`.
    void blockRequested(LiveClock::time_point now, std::int64_t endFrame);
    /// Valid after the first block.
    std::int64_t frameAt(LiveClock::time_point time) const;

private:
    double framesSinceOrigin(LiveClock::time_point time) const;

    double sampleRate_;
    bool started_ = false;
    LiveClock::time_point origin_;
    LiveClock::time_point windowStart_;
    double windowLeadFrames_ = 0;
    double leadFrames_ = 0;
};

} // namespace halfmoon
