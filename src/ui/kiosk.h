#pragma once

#include "src/live/session.h"
#include "src/state/registrations.h"

#include <QtQml/qqmlregistration.h>

namespace halfmoon {

/// The lock, the volume cap and the idle reset of a console that is left to visitors. Its settings, in kiosk.toml,
/// can also be made while it is not active.
class Kiosk : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// The program was started as a kiosk.
    Q_PROPERTY(bool active READ active CONSTANT)
    Q_PROPERTY(bool locked READ locked NOTIFY lockedChanged)
    Q_PROPERTY(bool hasPin READ hasPin NOTIFY changed)
    /// From 0 to 1, of the volume slider's travel.
    Q_PROPERTY(double volumeCap READ volumeCap WRITE setVolumeCap NOTIFY changed)
    /// 0 is never.
    Q_PROPERTY(int idleSeconds READ idleSeconds WRITE setIdleSeconds NOTIFY changed)
    /// A registration's key. Empty for the console's own starting sound.
    Q_PROPERTY(QString startKey READ startKey WRITE setStartKey NOTIFY changed)
    /// Until the next PIN may be tried.
    Q_PROPERTY(int waitSeconds MEMBER waitSeconds_ NOTIFY waitChanged)

public:
    Kiosk(Session& session, Registrations& registrations, bool active);

    bool active() const { return active_; }
    bool locked() const { return locked_; }
    bool hasPin() const { return file_.content().find("pin") != nullptr; }
    double volumeCap() const;
    int idleSeconds() const;
    QString startKey() const;

    // These do nothing while it is locked.
    void setVolumeCap(double cap);
    void setIdleSeconds(int seconds);
    void setStartKey(const QString& key);
    /// False unless it is 4 to 12 digits.
    Q_INVOKABLE bool setPin(const QString& pin);

    Q_INVOKABLE bool unlock(const QString& pin);
    /// Locks, and returns to the starting console and sound.
    Q_INVOKABLE void lock();

    /// A key that merely stays down is none, so a stuck or weighted one is silenced by the reset.
    void noteActivity();
    /// A timer calls this once a second while the kiosk is active.
    void passSecond();

signals:
    void changed();
    void lockedChanged();
    void waitChanged();
    /// The screen should go back to how it started.
    void wasReset();

private:
    void save(const std::string& key, const Node& value);
    void recallStartingSound();

    Session& session_;
    Registrations& registrations_;
    StoredFile file_;
    std::string startConsole_;
    bool active_;
    bool locked_;
    /// Something has moved since the last reset. A reset that moved controls is thus followed by one that does not.
    bool used_ = false;
    int quietSeconds_ = 0;
    int awakeSeconds_ = 0;
    int failures_ = 0;
    int waitSeconds_ = 0;
    QTimer seconds_;
};

} // namespace halfmoon
