#include "src/cli/command.h"
#include "src/cli/plain_application.h"
#include "src/live/quitting.h"
#include "src/live/session.h"
#include "src/live/terminal.h"
#include "src/ui/window.h"

#include <QCoreApplication>

namespace halfmoon {
namespace {

void tellText(const QString& text) {
    tell(text.toStdString());
}

/// Waits for the devices, so that neither the first bar nor the first line is played into the void.
void begin(Session& session, Terminal* terminal, const std::string& piece) {
    for (const Notices::Notice& notice : session.notices().all()) {
        tellText(notice.text);
    }
    QObject::connect(&session.notices(), &Notices::posted, tellText);
    if (terminal != nullptr) {
        QObject::connect(terminal, &Terminal::refused, tellText);
        QObject::connect(terminal, &Terminal::quitRequested, &QCoreApplication::quit);
        terminal->listen();
    }
    if (piece.empty()) {
        return;
    }
    if (terminal != nullptr) {
        QObject::connect(&session.player(), &Player::finished, [&] { quitAfterTail(session.organ()); });
    }
    try {
        session.player().play(piece);
    } catch (const InputError& error) {
        tell(error.what());
        QCoreApplication::exit(1);
    }
}

int runSession(const Arguments& arguments) {
    const std::string piece = arguments.has("play")        ? arguments.required("play")
                              : arguments.operands.empty() ? ""
                                                           : arguments.operands.front();
    Session session({.console = arguments.text("console", ""),
                     .audio = arguments.text("audio", ""),
                     .saves = !arguments.has("kiosk"),
                     .looksAhead = true});
    std::optional<MainWindow> window;
    std::optional<Terminal> terminal;
    if (arguments.has("headless")) {
        terminal.emplace(session);
    } else {
        window.emplace(session, WindowOptions{.kiosk = arguments.has("kiosk")});
    }
    QObject::connect(&session, &Session::ready, [&] { begin(session, terminal ? &*terminal : nullptr, piece); });
    session.start();
    return QCoreApplication::exec();
}

int play(const Arguments& arguments) {
    const auto application = arguments.has("headless") ? makePlainApplication() : makeWindowApplication();
    quitOnSignals();
    try {
        endProgram(runSession(arguments));
    } catch (const std::exception& error) {
        tell(error.what());
        endProgram(1);
    }
}

} // namespace

Command playCommand() {
    return {"",
            "[FILE.mid]",
            "Halfmoon is a virtual organ console. Without a command it opens its window and plays.",
            {consoleOption(),
             {"kiosk", "", "full screen, for visitors; nothing is saved"},
             {"headless", "", "no window; takes lines of ID=VALUE on standard input"},
             {"audio", "NAME", "an audio device, as 'halfmoon devices' lists them, or 'none'"},
             {"play", "FILE.mid", "play a MIDI file, or 'demo'"}},
            play};
}

} // namespace halfmoon
