#include "src/devices/wake_event.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <system_error>

namespace halfmoon {

WakeEvent::WakeEvent() : own_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    if (own_ < 0) {
        throw std::system_error(errno, std::generic_category(), "a thread cannot be started");
    }
}

WakeEvent::~WakeEvent() {
    close(own_);
}

void WakeEvent::signal() const {
    eventfd_write(own_, 1);
}

void WakeEvent::wait(int descriptor, LiveClock::time_point until) const {
    const auto waitMs = std::chrono::ceil<std::chrono::milliseconds>(until - LiveClock::now()).count();
    std::array<pollfd, 2> watched{{{own_, POLLIN, 0}, {descriptor, POLLIN, 0}}};
    poll(watched.data(), watched.size(), static_cast<int>(std::clamp<std::int64_t>(waitMs, 0, INT_MAX)));
    if (eventfd_t count = 0; watched[0].revents != 0) {
        eventfd_read(own_, &count);
    }
}

} // namespace halfmoon
