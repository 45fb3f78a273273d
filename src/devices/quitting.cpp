#include "src/devices/quitting.h"

#include "src/devices/audio/backends.h"

#include <QCoreApplication>
#include <QSocketNotifier>
#include <fcntl.h>
#include <unistd.h>

#include <csignal>

namespace halfmoon {
namespace {

constexpr auto kLeaveJackTimeout = std::chrono::milliseconds(1500);

std::array<int, 2> signalPipe{};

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

void endProgram(int status) {
    const bool outputIsWhole = std::fflush(stdout) == 0;
    leaveJack().wait_for(kLeaveJackTimeout);
    std::_Exit(outputIsWhole ? status : 1);
}

} // namespace halfmoon
