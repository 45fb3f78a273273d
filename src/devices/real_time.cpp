#include "src/devices/real_time.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusVariant>
#include <sched.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>

namespace halfmoon {
namespace {

/// Level with a JACK client's thread, and so below the server and the sound card's interrupt.
constexpr int kOwnPriority = 5;
constexpr int kRtkitTimeoutMs = 2000;
constexpr const char* kRtkit = "org.freedesktop.RealtimeKit1";

bool raiseByOwnRight(int threadId) {
    rlimit limit{};
    const bool limited = getrlimit(RLIMIT_RTPRIO, &limit) == 0 && limit.rlim_cur > 0;
    const sched_param parameters{limited ? static_cast<int>(std::min<rlim_t>(limit.rlim_cur, kOwnPriority))
                                         : kOwnPriority};
    return sched_setscheduler(threadId, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters) == 0;
}

QDBusMessage callRtkit(const char* interfaceName, const char* method, const QVariantList& arguments) {
    QDBusMessage call = QDBusMessage::createMethodCall(kRtkit, "/org/freedesktop/RealtimeKit1", interfaceName, method);
    call.setArguments(arguments);
    return QDBusConnection::systemBus().call(call, QDBus::Block, kRtkitTimeoutMs);
}

/// 0 if there is no rtkit.
qint64 rtkitProperty(const char* name) {
    const QDBusMessage reply = callRtkit("org.freedesktop.DBus.Properties", "Get", {kRtkit, name});
    return reply.arguments().value(0).value<QDBusVariant>().variant().toLongLong();
}

/// rtkit serves only programs that the kernel would kill if a real-time thread ran this long without a rest, which a
/// console that is too heavy for the machine does. So the kernel's warning comes at half that time, and the thread
/// that gets it, which is the one at fault, goes back to ordinary scheduling.
bool limitRealTimeRuns(rlim_t microseconds) {
    std::signal(SIGXCPU, [](int) {
        const sched_param ordinary{};
        sched_setscheduler(0, SCHED_OTHER | SCHED_RESET_ON_FORK, &ordinary);
    });
    rlimit limit{};
    getrlimit(RLIMIT_RTTIME, &limit);
    limit.rlim_max = std::min(limit.rlim_max, microseconds);
    limit.rlim_cur = limit.rlim_max / 2;
    return setrlimit(RLIMIT_RTTIME, &limit) == 0;
}

bool raiseThroughRtkit(int threadId) {
    // PipeWire asks for as much for its own threads, and the workers must stand no lower than the audio thread.
    const qint64 priority = rtkitProperty("MaxRealtimePriority");
    if (priority <= 0 || !limitRealTimeRuns(rtkitProperty("RTTimeUSecMax"))) {
        return false;
    }
    const QVariantList arguments{static_cast<quint64>(threadId), static_cast<quint32>(priority)};
    return callRtkit(kRtkit, "MakeThreadRealtime", arguments).type() == QDBusMessage::ReplyMessage;
}

} // namespace

int currentThreadId() {
    return gettid();
}

bool isRealTimeThread(int threadId) {
    const int policy = sched_getscheduler(threadId) & ~SCHED_RESET_ON_FORK;
    return policy == SCHED_FIFO || policy == SCHED_RR;
}

bool requestRealTimeFor(int threadId) {
    return isRealTimeThread(threadId) || raiseByOwnRight(threadId) || raiseThroughRtkit(threadId);
}

} // namespace halfmoon
