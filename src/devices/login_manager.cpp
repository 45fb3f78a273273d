#include "src/devices/login_manager.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>

namespace halfmoon {

QDBusPendingCall callLoginManager(const char* method, const QVariantList& arguments) {
    QDBusMessage message = QDBusMessage::createMethodCall("org.freedesktop.login1", "/org/freedesktop/login1",
                                                          "org.freedesktop.login1.Manager", method);
    message.setArguments(arguments);
    return QDBusConnection::systemBus().asyncCall(message);
}

void requestPowerOff(QObject* context, const std::function<void(const QString&)>& refused) {
    // There may be no screen to ask for a password on.
    constexpr bool kMayAskForPassword = false;
    auto* watcher = new QDBusPendingCallWatcher(callLoginManager("PowerOff", {kMayAskForPassword}), context);
    QObject::connect(watcher, &QDBusPendingCallWatcher::finished, context, [watcher, refused] {
        if (watcher->isError()) {
            refused(watcher->error().message());
        }
        watcher->deleteLater();
    });
}

} // namespace halfmoon
