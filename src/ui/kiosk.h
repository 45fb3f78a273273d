#pragma once

#include "src/app/session.h"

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
    explicit Kiosk(Session& session);

    bool active() const { return session_.policy().isKiosk; }
    bool locked() const { return session_.policy().isLocked; }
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

    /// Holding a key down does not count, so the reset silences one that is stuck or weighted.
    void noteActivity();
    /// A timer calls this once a second while the kiosk is active.
    void passSecond();

signals:
    void changed();
    void lockAboutToChange();
    void lockedChanged();
    void waitChanged();
    /// The screen should go back to how it started.
    void wasReset();

private:
    void save(const std::string& key, const Node& value);
    void setLocked(bool locked);
    void recallStartingSound();

    Session& session_;
    StoredFile file_;
    std::string startConsole_;
    /// Something has moved since the last reset. The reset's own moves count too, and cost one more, idle, reset.
    bool used_ = false;
    int quietSeconds_ = 0;
    int awakeSeconds_ = 0;
    int failures_ = 0;
    int waitSeconds_ = 0;
    QTimer seconds_;
};

} // namespace halfmoon
