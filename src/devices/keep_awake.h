#pragma once

#include <QDBusPendingCall>
#include <QString>

#include <vector>

namespace halfmoon {

/// While it lives, the desktop neither blanks the screen nor suspends the machine for being idle. Closing the lid, and
/// asking for it, still do. Nothing here waits for an answer.
class IdleInhibitor {
public:
    /// Desktops show `reason` to the user.
    explicit IdleInhibitor(const QString& reason);
    ~IdleInhibitor();
    IdleInhibitor(const IdleInhibitor&) = delete;
    IdleInhibitor& operator=(const IdleInhibitor&) = delete;

private:
    /// Each desktop service answers with the number by which it is released.
    std::vector<QDBusPendingCall> cookies_;
    /// The login manager answers with an open file, and lets go when that is closed.
    QDBusPendingCall loginLock_;
};

/// For a bare X server, which takes no inhibition. Call it more often than once a minute.
void resetScreenSaver();

} // namespace halfmoon
