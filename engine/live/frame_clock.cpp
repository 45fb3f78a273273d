#include "engine/live/frame_clock.h"

#include "engine/dsp/tick.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {
namespace {

// Long enough to hold a prompt callback, short enough to follow the drift between the two clocks.
constexpr auto kWindow = std::chrono::milliseconds(400);
// A device that falls this far behind has stalled; waiting out the window would play everything as much too late.
constexpr double kStallSeconds = 0.2;

} // namespace

double FrameClock::framesSinceOrigin(LiveClock::time_point time) const {
    return std::chrono::duration<double>(time - origin_).count() * sampleRate_;
}

void FrameClock::blockRequested(LiveClock::time_point now, std::int64_t endFrame) {
    const auto lead = [&] { return static_cast<double>(endFrame) - framesSinceOrigin(now); };
    if (!started_ || lead() < leadFrames_ - kStallSeconds * sampleRate_) {
        started_ = true;
        origin_ = windowStart_ = now;
        leadFrames_ = windowLeadFrames_ = lead();
    }
    windowLeadFrames_ = std::max(windowLeadFrames_, lead());
    leadFrames_ = std::max(leadFrames_, lead());
    if (now - windowStart_ >= kWindow) {
        leadFrames_ = windowLeadFrames_;
        windowLeadFrames_ = lead();
        windowStart_ = now;
    }
}

void FrameClock::followServer(ServerFrame serverFrame, std::int64_t firstFrame, std::int64_t frameCount) {
    blockServerFrame_ = serverFrame;
    blockFirstFrame_ = firstFrame;
    blockFrames_ = frameCount;
}

std::int64_t FrameClock::frameAt(LiveClock::time_point time, ServerFrame serverFrame) const {
    if (serverFrame && blockServerFrame_) {
        const auto framesAhead = static_cast<std::int32_t>(*serverFrame - *blockServerFrame_);
        // Any farther apart, and they are the counts of two different clocks.
        if (std::abs(framesAhead) <= 4 * blockFrames_) {
            // An event of one cycle is ready for the next, and the engine reads up to a tick ahead.
            return blockFirstFrame_ + framesAhead + blockFrames_ + kTickFrames;
        }
    }
    return std::llround(framesSinceOrigin(time) + leadFrames_ + kTravelSeconds * sampleRate_);
}

} // namespace halfmoon
