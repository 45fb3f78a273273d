#pragma once

#include "engine/action/event.h"

#include <array>
#include <atomic>
#include <climits>
#include <memory>

namespace halfmoon {

/// What the live engine played, for one other thread to collect. The audio thread never waits for that thread: what
/// finds no room is lost, and the loss shows.
class Journal {
public:
    struct Entry {
        int console = 0;
        /// Otherwise it says only that the console has been rendered up to the event's frame.
        bool isChange = false;
        Event event;
    };
    struct Sound {
        int console = 0;
        /// Counted over all channels, from the console's start.
        std::int64_t firstSample = 0;
        std::size_t count = 0;
        std::array<float, 256> samples;
    };

    Journal();
    ~Journal();
    Journal(const Journal&) = delete;
    Journal& operator=(const Journal&) = delete;

    /// Sound is kept from this console on, or not at all. From any thread.
    void keepSoundFrom(int console = INT_MAX) { soundFrom_ = console; }

    // From the audio thread.
    void write(const Entry& entry);
    void write(int console, std::int64_t firstSample, std::span<const float> samples);

    // From the collecting thread. What is peeked stays the next until it is popped.
    const Entry* peekEntry() const;
    void popEntry();
    const Sound* peekSound() const;
    void popSound();
    /// Whether anything was lost since the last call.
    bool takeLoss() { return lost_.exchange(false); }

private:
    struct Queues;
    std::unique_ptr<Queues> queues_;
    std::atomic<int> soundFrom_ = INT_MAX;
    std::atomic<bool> lost_ = false;
};

} // namespace halfmoon
