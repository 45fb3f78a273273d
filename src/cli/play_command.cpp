#include "src/cli/command.h"
#include "src/live/session.h"
#include "src/ui/window.h"

#include <QCoreApplication>

namespace halfmoon {
namespace {

int play(const Arguments& arguments) {
    int argc = 1;
    std::string name = "halfmoon";
    char* argv = name.data();
    const bool headless = arguments.has("headless");
    const auto application = headless ? std::make_unique<QCoreApplication>(argc, &argv) : makeWindowApplication();
    Session session({arguments.text("console", ""), arguments.text("audio", ""), !arguments.has("kiosk")});
    QObject::connect(&session.notices(), &Notices::posted, [](const QString& text) { tell(text.toStdString()); });
    std::optional<MainWindow> window;
    if (!headless) {
        window.emplace(session, WindowOptions{.kiosk = arguments.has("kiosk")});
    }
    session.start();
    if (arguments.has("play")) {
        if (headless) {
            QObject::connect(&session.player(), &Player::finished, &QCoreApplication::quit);
        }
        session.player().play(arguments.required("play"));
    }
    return QCoreApplication::exec();
}

} // namespace

Command playCommand() {
    return {"",
            "",
            "Halfmoon is a virtual organ console. Without a command it opens its window and plays.",
            {consoleOption(),
             {"kiosk", "", "full screen, for visitors; nothing is saved"},
             {"headless", "", "no window; takes lines of ID=VALUE on standard input"},
             {"audio", "NAME", "an audio device, as 'halfmoon devices' lists them"},
             {"play", "FILE.mid", "play a MIDI file, or 'demo'"}},
            play};
}

} // namespace halfmoon
