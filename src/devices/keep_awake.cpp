#include "src/devices/keep_awake.h"

#include "src/devices/login_manager.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusPendingCallWatcher>
#include <QGuiApplication>

#include <array>

#include <xcb/xcb.h>

namespace halfmoon {
namespace {

struct BusService {
    const char* name;
    const char* path;
    const char* interfaceName;

    QDBusMessage call(const char* method, const QVariantList& arguments) const {
        QDBusMessage message = QDBusMessage::createMethodCall(name, path, interfaceName, method);
        message.setArguments(arguments);
        return message;
    }
};

// GNOME heeds the first for both screen and sleep; KDE and Xfce keep the second for sleep.
constexpr std::array<BusService, 2> kDesktopServices{
    {{"org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver", "org.freedesktop.ScreenSaver"},
     {"org.freedesktop.PowerManagement", "/org/freedesktop/PowerManagement/Inhibit",
      "org.freedesktop.PowerManagement.Inhibit"}}};

void releaseWhenAnswered(const BusService& service, const QDBusPendingCall& inhibition) {
    auto* watcher = new QDBusPendingCallWatcher(inhibition, QCoreApplication::instance());
    QObject::connect(watcher, &QDBusPendingCallWatcher::finished, [watcher, service] {
        if (!watcher->isError()) {
            QDBusConnection::sessionBus().send(service.call("UnInhibit", watcher->reply().arguments()));
        }
        watcher->deleteLater();
    });
}

} // namespace

IdleInhibitor::IdleInhibitor(const QString& reason)
    : loginLock_(callLoginManager("Inhibit", {"idle", "Halfmoon", reason, "block"})) {
    for (const BusService& service : kDesktopServices) {
        cookies_.push_back(QDBusConnection::sessionBus().asyncCall(service.call("Inhibit", {"Halfmoon", reason})));
    }
}

IdleInhibitor::~IdleInhibitor() {
    for (std::size_t index = 0; index < cookies_.size(); ++index) {
        releaseWhenAnswered(kDesktopServices[index], cookies_[index]);
    }
}

void resetScreenSaver() {
    // This holds off the monitor's power saving too.
    if (const auto* application = qobject_cast<QGuiApplication*>(QCoreApplication::instance());
        application != nullptr && QGuiApplication::platformName() == "xcb") {
        const auto* x11 = application->nativeInterface<QNativeInterface::QX11Application>();
        xcb_force_screen_saver(x11->connection(), XCB_SCREEN_SAVER_RESET);
        xcb_flush(x11->connection());
    }
}

} // namespace halfmoon
