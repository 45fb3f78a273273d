#pragma once

#include "engine/live/frame_clock.h"

namespace halfmoon {

/// Lets one thread sleep until a device has input or another thread wants it.
class WakeEvent {
public:
    /// Throws std::system_error.
    WakeEvent();
    ~WakeEvent();
    WakeEvent(const WakeEvent&) = delete;
    WakeEvent& operator=(const WakeEvent&) = delete;

    /// Ends the wait that is under way, or else the next. From any thread.
    void signal() const;
    /// Also ends when `descriptor`, which may be -1, can be read, and at `until`.
    void wait(int descriptor, LiveClock::time_point until) const;
    /// It can be read from signal() until the next wait().
    int descriptor() const { return own_; }

private:
    int own_;
};

} // namespace halfmoon
