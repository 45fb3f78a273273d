#include "src/devices/keep_awake.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QGuiApplication>

#include <xcb/xcb.h>

namespace halfmoon {

void keepScreenAwake() {
    if (qGuiApp == nullptr) {
        return;
    }
    // A bare X server, as most kiosks have. This holds off the monitor's power saving too.
    if (QGuiApplication::platformName() == "xcb") {
        const auto* x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
        xcb_force_screen_saver(x11->connection(), XCB_SCREEN_SAVER_RESET);
        xcb_flush(x11->connection());
    }
    // A desktop, on X11 or Wayland. It lifts the inhibition by itself when the program ends.
    static bool inhibited = false;
    if (!inhibited && QGuiApplication::platformName() != "offscreen") {
        inhibited = true;
        QDBusMessage call = QDBusMessage::createMethodCall(
            "org.freedesktop.ScreenSaver", "/org/freedesktop/ScreenSaver", "org.freedesktop.ScreenSaver", "Inhibit");
        QDBusConnection::sessionBus().send(call << "Halfmoon"
                                                << "Kiosk");
    }
}

} // namespace halfmoon
