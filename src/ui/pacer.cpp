#include "src/ui/pacer.h"

namespace halfmoon {
namespace {

constexpr auto kFrameTime = std::chrono::milliseconds(16);
/// Only what nothing announces is noticed this late.
constexpr auto kRestTime = std::chrono::milliseconds(250);
/// Long enough for an event to pass through the largest audio buffer and show.
constexpr int kFramesAfterAMove = 40;

} // namespace

Pacer::Pacer() {
    timer_.setTimerType(Qt::PreciseTimer);
    timer_.callOnTimeout(this, &Pacer::tick);
    hurry();
}

void Pacer::hurry() {
    if (std::exchange(framesLeft_, kFramesAfterAMove) == 0) {
        timer_.start(kFrameTime);
    }
}

void Pacer::tick() {
    if (framesLeft_ > 0 && --framesLeft_ == 0) {
        timer_.start(kRestTime);
    }
    emit ticked();
}

} // namespace halfmoon
