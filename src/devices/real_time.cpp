#include "src/devices/real_time.h"

#include <pthread.h>
#include <sys/resource.h>

#include <algorithm>

namespace halfmoon {

bool requestRealTime() {
    // Level with a JACK client's thread, and so below the server and the sound card's interrupt.
    constexpr int kPriority = 5;
    int policy = 0;
    sched_param parameters{};
    if (pthread_getschedparam(pthread_self(), &policy, &parameters) == 0 &&
        (policy == SCHED_FIFO || policy == SCHED_RR)) {
        return true;
    }
    rlimit limit{};
    const bool limited = getrlimit(RLIMIT_RTPRIO, &limit) == 0 && limit.rlim_cur > 0;
    parameters.sched_priority = limited ? static_cast<int>(std::min<rlim_t>(limit.rlim_cur, kPriority)) : kPriority;
    return pthread_setschedparam(pthread_self(), SCHED_FIFO, &parameters) == 0;
}

} // namespace halfmoon
