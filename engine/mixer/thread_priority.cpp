#include "engine/mixer/thread_priority.h"

#include <pthread.h>
#include <sched.h>

namespace halfmoon {

int realTimePriority() {
    // pthread_getschedparam() would take a lock, and miss a priority that another program has granted.
    sched_param parameters{};
    return sched_getparam(0, &parameters) == 0 ? parameters.sched_priority : 0;
}

bool reachRealTimePriority(int priority) {
    if (realTimePriority() >= priority) {
        return true;
    }
    sched_param parameters{};
    parameters.sched_priority = priority;
    return pthread_setschedparam(pthread_self(), SCHED_FIFO, &parameters) == 0;
}

} // namespace halfmoon
