#include "src/midi/doorbell.h"

#include <poll.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <climits>
#include <system_error>

namespace halfmoon {

Doorbell::Doorbell() : own_(eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK)) {
    if (own_ < 0) {
        throw std::system_error(errno, std::generic_category(), "MIDI cannot be started");
    }
}

Doorbell::~Doorbell() {
    close(own_);
}

void Doorbell::ring() const {
    eventfd_write(own_, 1);
}

void Doorbell::wait(int descriptor, LiveClock::time_point until) const {
    const auto waitMs = std::chrono::ceil<std::chrono::milliseconds>(until - LiveClock::now()).count();
    std::array<pollfd, 2> watched{{{own_, POLLIN, 0}, {descriptor, POLLIN, 0}}};
    poll(watched.data(), watched.size(), static_cast<int>(std::clamp<std::int64_t>(waitMs, 0, INT_MAX)));
    if (eventfd_t rings = 0; watched[0].revents != 0) {
        eventfd_read(own_, &rings);
    }
}

} // namespace halfmoon
