#include "src/ui/refresh_timer.h"

namespace halfmoon {
namespace {

constexpr auto kFrameTime = std::chrono::milliseconds(16);
/// Only what nothing announces is noticed this late.
constexpr auto kRestTime = std::chrono::milliseconds(250);
/// Long enough for an event to pass through the largest audio buffer and show.
constexpr int kFramesAfterAMove = 40;

} // namespace

RefreshTimer::RefreshTimer() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout(this, &RefreshTimer::tick);
    speedUp();
}

void RefreshTimer::speedUp() {
    if (isResting()) {
        timer_.start(kFrameTime);
    }
    framesLeft_ = kFramesAfterAMove;
}

void RefreshTimer::tick() {
    if (framesLeft_ == 1) {
        timer_.start(kRestTime);
    }
    framesLeft_ = std::max(framesLeft_ - 1, 0);
    emit ticked();
}

} // namespace halfmoon
