#pragma once

#include "engine/action/event.h"
#include "engine/live/frame_clock.h"

#include <algorithm>
#include <mutex>
#include <vector>

namespace halfmoon {

/// The player's key events on their way between threads, in order of time. It has a lock of its own, so that the MIDI
/// thread never waits for a piece to be laid out or judged.
class KeyQueue {
public:
    struct Entry {
        LiveClock::time_point time;
        Event event;
    };

    void add(LiveClock::time_point time, const Event& event) {
        const std::lock_guard lock(mutex_);
        entries_.insert(firstAfter(time), {time, event});
    }

    std::vector<Entry> takeUntil(LiveClock::time_point time) {
        const std::lock_guard lock(mutex_);
        std::vector<Entry> taken(entries_.cbegin(), firstAfter(time));
        entries_.erase(entries_.begin(), firstAfter(time));
        return taken;
    }

    bool hasAnyBy(LiveClock::time_point time) const {
        const std::lock_guard lock(mutex_);
        return firstAfter(time) != entries_.begin();
    }

    bool isEmpty() const { return !hasAnyBy(LiveClock::time_point::max()); }

private:
    std::vector<Entry>::const_iterator firstAfter(LiveClock::time_point time) const {
        return std::ranges::upper_bound(entries_, time, {}, &Entry::time);
    }

    mutable std::mutex mutex_;
    std::vector<Entry> entries_;
};

} // namespace halfmoon
