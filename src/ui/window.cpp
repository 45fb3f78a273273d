#include "src/ui/window.h"

#include "src/ui/app.h"
#include "src/ui/artwork.h"

#include <QGuiApplication>
#include <QIcon>
#include <QQmlApplicationEngine>
#include <QQmlExtensionPlugin>
#include <QScreen>

#include <cstdio>

Q_IMPORT_QML_PLUGIN(HalfmoonPlugin)

namespace halfmoon {
namespace {

constexpr const char* kWithoutDisplay = "Play without a window with --headless, or write a sound file with 'render'.";

/// Qt reports a display that it cannot open as a fatal message, and would abort after it.
void explainStartFailure(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type == QtFatalMsg) {
        std::fprintf(stderr, "halfmoon: the display cannot be opened. %s\n", kWithoutDisplay);
        std::_Exit(1);
    }
    if (type != QtInfoMsg) {
        std::fprintf(stderr, "%s\n", qPrintable(text));
    }
}

} // namespace

void deliverTouchesAtOnce() {
    qputenv("QML_NO_TOUCH_COMPRESSION", "1");
}

std::unique_ptr<QCoreApplication> makeWindowApplication() {
#ifdef Q_OS_LINUX
    if (std::ranges::all_of(std::array{"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"}, qEnvironmentVariableIsEmpty)) {
        throw InputError(std::string("there is no display to open the window on. ") + kWithoutDisplay);
    }
#endif
    deliverTouchesAtOnce();
    static int argc = 1;
    static std::string name = "halfmoon";
    static std::array<char*, 2> argv{name.data(), nullptr};
    const QtMessageHandler usual = qInstallMessageHandler(explainStartFailure);
    auto application = std::make_unique<QGuiApplication>(argc, argv.data());
    qInstallMessageHandler(usual);
    QGuiApplication::setApplicationDisplayName("Halfmoon");
    QGuiApplication::setWindowIcon(QPixmap::fromImage(drawArt("emblem", "000000", {128, 128})));
    return application;
}

std::shared_ptr<void> openWindow(Session& session) {
    struct Window {
        Window(Session& session, const QString& firstView) : app(session, firstView) {}

        App app;
        QQmlApplicationEngine engine;
    };
    const QScreen* screen = QGuiApplication::primaryScreen();
    auto window = std::make_shared<Window>(
        session, screen != nullptr ? viewThatSuits(screen->size(), screen->physicalSize()) : "console");
    window->app.attachTo(window->engine);
    window->engine.load("qrc:/qt/qml/Halfmoon/Main.qml");
    if (window->engine.rootObjects().empty()) {
        throw std::runtime_error("the window cannot be built; Qt's messages above name what is missing");
    }
    return window;
}

} // namespace halfmoon
