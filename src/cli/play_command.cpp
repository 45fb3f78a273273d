#include "src/app/session.h"
#include "src/cli/command.h"
#include "src/cli/pairing.h"
#include "src/cli/plain_application.h"
#include "src/cli/terminal.h"
#include "src/devices/quitting.h"
#include "src/instrument/window_messages.h"

#include <QCoreApplication>

#include <unistd.h>

namespace halfmoon {
namespace {

constexpr auto kTailStep = std::chrono::milliseconds(400);
/// A cathedral's, and a little more.
constexpr int kMostTailSteps = 35;
constexpr float kSilentPeak = 0.001F;

void quitAfterTail(Instrument& instrument) {
    auto* timer = new QTimer(QCoreApplication::instance());
    timer->callOnTimeout([&instrument, steps = 0]() mutable {
        float peak = 0;
        for (ConsoleState::Meter& meter : instrument.console()->state->meters) {
            peak = std::max(peak, meter.peak.exchange(0));
        }
        ++steps;
        if (peak < kSilentPeak || steps > kMostTailSteps) {
            QCoreApplication::exit();
        }
    });
    timer->start(kTailStep);
}

void printNotice(const QString& text) {
    printError(text.toStdString());
}

/// Waits for the devices, so that neither the first bar nor the first line is played into the void.
void begin(Session& session, bool headless, std::optional<Terminal>& terminal, const std::string& piece) {
    for (const Notices::Notice& notice : session.notices().all()) {
        printNotice(notice.text);
    }
    QObject::connect(&session.notices(), &Notices::posted, printNotice);
    if (headless) {
        session.commands().add({"remote", "[revoke]", "print the page's URL; 'revoke' unpairs every tablet",
                                std::bind_front(pairAgain, std::ref(session.remote())), false});
        terminal.emplace(session.commands());
    }
    if (piece.empty()) {
        return;
    }
    if (headless) {
        QObject::connect(&session.player(), &Player::finished, [&] { quitAfterTail(session.instrument()); });
    }
    try {
        session.player().play(piece);
    } catch (const InputError& error) {
        printError(error.what());
        QCoreApplication::exit(1);
    }
}

/// What a flag asks for must work, where a saved setting that does not is only a notice.
void announceRemote(Session& session, const Arguments& arguments) {
    RemoteAccess& access = session.remote();
    for (const Notices::Notice& notice : session.notices().all()) {
        // These notices have the flags' names as their topics.
        if ((notice.topic == "remote" || notice.topic == "osc") && arguments.has(notice.topic.toStdString())) {
            throw InputError(notice.text.toStdString());
        }
    }
    if (arguments.has("remote")) {
        std::puts(pairAgain(access, "").c_str());
        std::fflush(stdout);
    }
    if (const auto& osc = access.listening(RemoteAccess::Service::osc); osc && arguments.has("osc")) {
        printError("OSC listens on " + osc->reachableText().toStdString());
    }
}

int runPluginWindow(const Fronts& fronts) {
    Session session({.console = kDefaultConsole, .pluginSocket = STDIN_FILENO});
    const std::shared_ptr<void> window = fronts.openWindow(session);
    session.start();
    return QCoreApplication::exec();
}

int runSession(const Arguments& arguments, const Fronts& fronts) {
    const std::string piece = arguments.has("play")        ? arguments.required("play")
                              : arguments.operands.empty() ? ""
                                                           : arguments.operands.front();
    Session session({.console = arguments.text("console", ""),
                     .audio = arguments.text("audio", ""),
                     .kiosk = arguments.has("kiosk"),
                     .scansAudioEarly = true});
    const bool headless = arguments.has("headless");
    applyRemoteFlags(arguments, session.remote());
    const std::shared_ptr<void> window = headless ? nullptr : fronts.openWindow(session);
    const std::shared_ptr<void> remote = fronts.openRemote(session);
    announceRemote(session, arguments);
    std::optional<Terminal> terminal;
    QObject::connect(&session, &Session::ready, [&] { begin(session, headless, terminal, piece); });
    session.start();
    return QCoreApplication::exec();
}

int play(const Fronts& fronts, const Arguments& arguments) {
    const auto application = arguments.has("headless") && !arguments.has(kPluginWindowOption)
                                 ? makePlainApplication()
                                 : fronts.makeWindowApplication();
    quitOnSignals();
    try {
        endProgram(arguments.has(kPluginWindowOption) ? runPluginWindow(fronts) : runSession(arguments, fronts));
    } catch (const std::exception& error) {
        printError(error.what());
        endProgram(dynamic_cast<const UsageError*>(&error) != nullptr ? 2 : 1);
    }
}

} // namespace

Command playCommand(const Fronts& fronts) {
    return {"",
            "[FILE.mid]",
            "Halfmoon is a virtual organ console. Without a command it opens its window and plays.",
            {consoleOption(),
             {"kiosk", "", "full screen, for visitors; nothing is saved"},
             {"headless", "", "no window; takes lines of ID=VALUE on standard input"},
             {"audio", "NAME", "an audio device, as 'halfmoon devices' lists them, or 'none'"},
             {"play", "FILE.mid", "play a MIDI file, or 'demo'"},
             {"remote", "[ADDRESS:]PORT", "serve the page for tablets; 0.0.0.0:PORT opens it to the network"},
             {"osc", "[ADDRESS:]PORT", "take OSC, which has no password"},
             {kPluginWindowOption, "", "how the LV2 plug-in starts its console"}},
            std::bind_front(play, fronts)};
}

} // namespace halfmoon
