#include "src/ui/kiosk.h"

#include "src/instrument/registration_key.h"

#include <QCursor>
#include <QGuiApplication>
#include <QPasswordDigestor>
#include <QRandomGenerator>
#include <QRegularExpression>

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kKioskFormat = 1;
constexpr int kPinRounds = 100'000;
constexpr int kMostPinRounds = 5'000'000;
constexpr int kHashBytes = 32;
constexpr int kTriesBeforeWaiting = 5;
constexpr int kWaitSeconds = 30;
constexpr int kUsualIdleSeconds = 120;
constexpr int kLongestIdleSeconds = 86'400;
constexpr int kAwakeEverySeconds = 20;

std::string hashOf(const QString& pin, const std::string& salt, int rounds) {
    return QPasswordDigestor::deriveKeyPbkdf2(QCryptographicHash::Sha256, pin.toUtf8(),
                                              QByteArray::fromHex(QByteArray::fromStdString(salt)), rounds, kHashBytes)
        .toHex()
        .toStdString();
}

void hideCursor(bool hidden) {
    QGuiApplication::restoreOverrideCursor();
    if (hidden) {
        QGuiApplication::setOverrideCursor(Qt::BlankCursor);
    }
}

void checkKioskFile(const Node& file) {
    file.allowKeys({"format", "volume_cap_percent", "idle_seconds", "start", "pin"});
    file.wholeOr("volume_cap_percent", 0, 100, 100);
    file.wholeOr("idle_seconds", 0, kLongestIdleSeconds, 0);
    file.textOr("start", "");
    if (const Node* pin = file.find("pin")) {
        pin->allowKeys({"salt", "rounds", "pbkdf2_sha256"});
        pin->at("salt").text();
        pin->at("rounds").whole(1, kMostPinRounds);
        pin->at("pbkdf2_sha256").text();
    }
}

} // namespace

Kiosk::Kiosk(Session& session)
    : session_(session),
      file_(configPath("kiosk.toml"), kKioskFormat, checkKioskFile, session.notices(), session.policy()),
      startConsole_(session.instrument().console()->description->id) {
    if (active()) {
        hideCursor(true);
        recallStartingSound();
        session_.keepAwake();
        seconds_.callOnTimeout(this, &Kiosk::passSecond);
        seconds_.start(std::chrono::seconds(1));
    }
}

double Kiosk::volumeCap() const {
    return file_.content().wholeOr("volume_cap_percent", 0, 100, 100) / 100.0;
}

int Kiosk::idleSeconds() const {
    return file_.content().wholeOr("idle_seconds", 0, kLongestIdleSeconds, kUsualIdleSeconds);
}

QString Kiosk::startKey() const {
    return QString::fromStdString(file_.content().textOr("start", ""));
}

void Kiosk::setVolumeCap(double cap) {
    save("volume_cap_percent", Node::ofNumber(std::round(std::clamp(cap, 0.0, 1.0) * 100)));
}

void Kiosk::setIdleSeconds(int seconds) {
    save("idle_seconds", Node::ofNumber(std::clamp(seconds, 0, kLongestIdleSeconds)));
}

void Kiosk::setStartKey(const QString& key) {
    save("start", Node::ofText(key.toStdString()));
}

bool Kiosk::setPin(const QString& pin) {
    if (locked() || !QRegularExpression("\\A[0-9]{4,12}\\z").match(pin).hasMatch()) {
        return false;
    }
    QByteArray salt(16, 0);
    std::ranges::generate(salt, [] { return static_cast<char>(QRandomGenerator::system()->bounded(256)); });
    Node entry;
    entry.set("salt", Node::ofText(salt.toHex().toStdString()));
    entry.set("rounds", Node::ofNumber(kPinRounds));
    entry.set("pbkdf2_sha256", Node::ofText(hashOf(pin, entry.at("salt").text(), kPinRounds)));
    save("pin", entry);
    return true;
}

bool Kiosk::unlock(const QString& pin) {
    if (!hasPin() || waitSeconds_ > 0) {
        return false;
    }
    const Node& entry = file_.content().at("pin");
    if (hashOf(pin, entry.at("salt").text(), entry.at("rounds").whole(1, kMostPinRounds)) !=
        lowerCase(entry.at("pbkdf2_sha256").text())) {
        ++failures_;
        if (failures_ >= kTriesBeforeWaiting) {
            waitSeconds_ = kWaitSeconds;
            emit waitChanged();
        }
        return false;
    }
    failures_ = 0;
    used_ = true;
    setLocked(false);
    return true;
}

void Kiosk::setLocked(bool locked) {
    emit lockAboutToChange();
    session_.policy().isLocked = locked;
    hideCursor(locked);
    emit lockedChanged();
}

void Kiosk::lock() {
    if (!active()) {
        return;
    }
    setLocked(true);
    session_.panic();
    try {
        if (session_.instrument().console()->description->id != startConsole_) {
            session_.loadConsole(startConsole_);
        }
    } catch (const InputError& error) {
        session_.notices().post("description", QString::fromUtf8(error.what()));
    }
    recallStartingSound();
    emit wasReset();
    used_ = false;
}

void Kiosk::recallStartingSound() {
    session_.instrument().registrations().returnToStart();
    try {
        if (!startKey().isEmpty()) {
            session_.instrument().registrations().recall(keyFromText(startKey().toStdString()));
        }
    } catch (const InputError& error) {
        session_.notices().post("kiosk", QString::fromUtf8(error.what()));
    }
}

void Kiosk::noteActivity() {
    used_ = true;
    quietSeconds_ = 0;
}

void Kiosk::passSecond() {
    ++awakeSeconds_;
    if (awakeSeconds_ % kAwakeEverySeconds == 0) {
        session_.keepAwake();
    }
    if (waitSeconds_ > 0) {
        --waitSeconds_;
        emit waitChanged();
    }
    quietSeconds_ += used_ && idleSeconds() > 0 ? 1 : 0;
    if (idleSeconds() > 0 && quietSeconds_ >= idleSeconds()) {
        quietSeconds_ = 0;
        lock();
    }
}

void Kiosk::save(const std::string& key, const Node& value) {
    if (!locked()) {
        file_.change([key, value](Node& file) { file.set(key, value); });
        emit changed();
    }
}

} // namespace halfmoon
