#pragma once

#include "src/devices/keep_awake.h"

#include <QTimer>

#include <optional>

namespace halfmoon {

/// Keeps the screen on and the machine awake during activity that the desktop cannot see, such as playing from MIDI.
class IdleGuard {
public:
    /// It lets go when there has been no activity for `linger`.
    IdleGuard(QString reason, std::chrono::milliseconds linger) : reason_(std::move(reason)) {
        release_.setSingleShot(true);
        release_.setInterval(linger);
        release_.callOnTimeout([this] { inhibitor_.reset(); });
    }

    void noteActivity() {
        // A run of notes need not wake the X server for each.
        constexpr int kRenewAfterMs = 1000;
        if (inhibitor_ && release_.interval() - release_.remainingTime() < kRenewAfterMs) {
            return;
        }
        if (!inhibitor_) {
            inhibitor_.emplace(reason_);
        }
        resetScreenSaver();
        release_.start();
    }

private:
    QString reason_;
    std::optional<IdleInhibitor> inhibitor_;
    QTimer release_;
};

} // namespace halfmoon
