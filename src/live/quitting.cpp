#include "src/live/quitting.h"

#include "src/audio/backends.h"

#include <QCoreApplication>
#include <QSocketNotifier>
#include <fcntl.h>
#include <unistd.h>

#include <csignal>

namespace halfmoon {
namespace {

constexpr auto kTailStep = std::chrono::milliseconds(400);
/// A cathedral's, and a little more.
constexpr int kMostTailSteps = 35;
constexpr auto kLeavingPatience = std::chrono::milliseconds(1500);
constexpr float kSilentPeak = 0.001F;

std::array<int, 2> signalPipe{};
volatile std::sig_atomic_t exitStatus = 0;

} // namespace

void quitOnSignals() {
    if (pipe2(signalPipe.data(), O_CLOEXEC | O_NONBLOCK) != 0) {
        return;
    }
    auto* notifier = new QSocketNotifier(signalPipe[0], QSocketNotifier::Read, QCoreApplication::instance());
    QObject::connect(notifier, &QSocketNotifier::activated, [notifier] {
        notifier->setEnabled(false);
        QCoreApplication::exit();
    });
    struct sigaction action {};
    action.sa_handler = [](int) { std::ignore = write(signalPipe[1], "", 1); };
    action.sa_flags = static_cast<int>(SA_RESTART | SA_RESETHAND);
    for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
        // Under nohup, or in a script's background, some are meant to be ignored.
        if (struct sigaction old{}; sigaction(signal, nullptr, &old) == 0 && old.sa_handler != SIG_IGN) {
            sigaction(signal, &action, nullptr);
        }
    }
}

void quitAfterTail(Organ& organ) {
    auto* timer = new QTimer(&organ);
    timer->callOnTimeout([&organ, steps = 0]() mutable {
        float peak = 0;
        for (ConsoleState::Meter& meter : organ.console()->state->meters) {
            peak = std::max(peak, meter.peak.exchange(0));
        }
        if (peak < kSilentPeak || ++steps > kMostTailSteps) {
            QCoreApplication::exit();
        }
    });
    timer->start(kTailStep);
}

void endProgram(int status) {
    exitStatus = std::fflush(stdout) == 0 ? status : 1;
    // All is saved and said. PortAudio's assertion about a dead server, or its fault in a stream that was just being
    // opened, is no failure of this run.
    dup2(open("/dev/null", O_WRONLY | O_CLOEXEC), STDERR_FILENO);
    for (const int signal : {SIGABRT, SIGSEGV}) {
        std::signal(signal, [](int) { std::_Exit(exitStatus); });
    }
    leaveJack().wait_for(kLeavingPatience);
    std::_Exit(exitStatus);
}

} // namespace halfmoon
