#pragma once

#include "src/app/remote_access.h"

namespace halfmoon {

/// The piston that is bound to `power.off`, for an organ whose computer has neither screen nor switch within reach.
class PowerButton : public QObject {
    Q_OBJECT

public:
    PowerButton(const RemoteAccess& access, Notices& notices);

    /// Held for three seconds, it powers the computer off, if the owner has allowed that.
    void setHeld(bool held);

signals:
    /// What is unsaved must be saved now.
    void aboutToPowerOff();

private:
    void act();

    const RemoteAccess& access_;
    Notices& notices_;
    QTimer hold_;
};

} // namespace halfmoon
