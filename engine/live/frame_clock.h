#pragma once

#include <chrono>
#include <cstdint>
#include <optional>

namespace halfmoon {

using LiveClock = std::chrono::steady_clock;

/// A sound server's own count of frames, which wraps. Where both an event and the sound have one, it places the event
/// exactly.
using ServerFrame = std::optional<std::uint32_t>;

/// Turns the time at which something was played into a frame, with a delay that is the same for every event.
///
/// The device asks for sound early, unevenly, and sometimes in bursts. How far rendering runs ahead of the clock is at
/// its greatest just after the promptest callback, and a busy machine can only make it less. So the recent maximum of
/// that lead is steady, and it is the shortest delay at which no event comes too late for its frame.
class FrameClock {
public:
    /// MIDI is stamped in whole milliseconds, so an event can be that old when it reaches the queue.
    static constexpr double kTravelSeconds = 0.001;

    explicit FrameClock(double sampleRate) : sampleRate_(sampleRate) {}

    /// At `now`, the device has asked for everything before `endFrame`.
    void blockRequested(LiveClock::time_point now, std::int64_t endFrame);
    /// The same block by the server's count: its frame `serverFrame` is our `firstFrame`.
    void followServer(ServerFrame serverFrame, std::int64_t firstFrame, std::int64_t frameCount);
    /// Valid after the first block.
    std::int64_t frameAt(LiveClock::time_point time, ServerFrame serverFrame = {}) const;

private:
    double framesSinceOrigin(LiveClock::time_point time) const;

    double sampleRate_;
    bool started_ = false;
    LiveClock::time_point origin_;
    LiveClock::time_point windowStart_;
    double windowLeadFrames_ = 0;
    double leadFrames_ = 0;
    ServerFrame blockServerFrame_;
    std::int64_t blockFirstFrame_ = 0;
    std::int64_t blockFrames_ = 0;
};

} // namespace halfmoon
