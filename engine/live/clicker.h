#pragma once

#include "engine/live/frame_clock.h"

#include <atomic>
#include <memory>
#include <span>

namespace halfmoon {

/// The metronome's voice. It joins after the console, so it passes no effect and is in no recording.
class Clicker {
public:
    Clicker();
    ~Clicker();
    Clicker(const Clicker&) = delete;
    Clicker& operator=(const Clicker&) = delete;

    /// From one thread. Times must not decrease.
    void click(LiveClock::time_point time, bool accented);
    /// It sounds on `firstChannel`, from 0, and the next; or on the first two, if the device has no such channel.
    /// From any thread.
    void setOutput(int firstChannel, float gain);

    struct Block {
        std::span<float> frames;
        int channelCount;
        double sampleRate;
        /// The frame of `clock` that is heard first in this block.
        std::int64_t firstFrame;
        const FrameClock& clock;
    };
    /// From the audio thread.
    void addTo(const Block& block);

private:
    struct Queue;
    std::unique_ptr<Queue> queue_;
    std::atomic<int> firstChannel_ = 0;
    std::atomic<float> gain_ = 0.5F;
    bool accented_ = false;
    double ageSeconds_;
};

} // namespace halfmoon
