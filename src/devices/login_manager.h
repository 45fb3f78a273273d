#pragma once

#include <QDBusPendingCall>

#include <functional>

namespace halfmoon {

/// Calls a method of systemd-logind, without waiting for it.
QDBusPendingCall callLoginManager(const char* method, const QVariantList& arguments);

/// Asks for an orderly shutdown. If that is refused while `context` lives, `refused` gets the cause.
void requestPowerOff(QObject* context, const std::function<void(const QString&)>& refused);

} // namespace halfmoon
