#pragma once

#include "engine/live/frame_clock.h"

namespace halfmoon {

/// Lets one thread sleep until a device has input or another thread wants it.
class Doorbell {
public:
    /// Throws std::system_error.
    Doorbell();
    ~Doorbell();
    Doorbell(const Doorbell&) = delete;
    Doorbell& operator=(const Doorbell&) = delete;

    /// Ends the wait that is under way, or else the next. From any thread.
    void ring() const;
    /// Also ends when `descriptor`, which may be -1, can be read, and at `until`.
    void wait(int descriptor, LiveClock::time_point until) const;

private:
    int own_;
};

} // namespace halfmoon
