#pragma once

#include "engine/live/frame_clock.h"
#include "src/devices/real_time.h"

#include <algorithm>
#include <atomic>
#include <functional>
#include <span>
#include <thread>

namespace halfmoon {

/// Stands between a driver's thread and the organ. A driver that has hung cannot be stopped, but its gate can be shut:
/// should it ever wake, it gets silence, and never reaches an organ that another device is playing.
class RenderGate {
public:
    using Render = std::function<void(std::span<float>, ServerFrame)>;

    explicit RenderGate(int channels) : channels_(channels) {}

    // From the one thread that owns the organ.

    /// At most once.
    void open(Render render) {
        render_ = std::move(render);
        open_ = true;
    }
    /// Waits for a block that is being rendered.
    void shut() {
        open_ = false;
        while (inside_) {
            std::this_thread::sleep_for(std::chrono::microseconds(200));
        }
    }

    // From the driver's thread.

    void pull(float* interleaved, std::size_t frameCount, ServerFrame serverFrame = {}) {
        if (threadId == 0) {
            threadId = currentThreadId();
        }
        const std::span frames(interleaved, frameCount * channels_);
        inside_ = true;
        if (open_) {
            render_(frames, serverFrame);
        } else {
            std::ranges::fill(frames, 0.0F);
        }
        inside_ = false;
        blockFrames = static_cast<int>(frameCount);
        framesPulled += static_cast<std::int64_t>(frameCount);
    }

    std::atomic<std::int64_t> framesPulled = 0;
    std::atomic<int> blockFrames = 0;
    std::atomic<int> dropouts = 0;
    /// Of the driver's thread, once it has pulled.
    std::atomic<int> threadId = 0;
    /// What a server adds while it plays, beyond the stream's own latency.
    std::atomic<double> serverLatencySeconds = 0;
    /// The driver has said that it will play no more.
    std::atomic<bool> ended = false;

private:
    int channels_;
    Render render_;
    std::atomic<bool> open_ = false;
    std::atomic<bool> inside_ = false;
};

} // namespace halfmoon
