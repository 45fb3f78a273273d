#include "engine/dsp/glide.h"

#include "engine/dsp/units.h"

namespace halfmoon {

Glide::Glide(double sampleRate, float value, double timeConstantSeconds)
    : pole_(static_cast<float>(decayPerStep(timeConstantSeconds, sampleRate))) {
    jumpTo(value);
}

void Glide::jumpTo(float value) {
    target_ = targetAtStart_ = targetAtEnd_ = value;
    firstGap_ = secondGap_ = 0;
    filled_ = 0;
    busy_ = false;
    frames_.fill(value);
}

void Glide::setTarget(float value, int frameInTick) {
    if (value == target_) {
        return;
    }
    fillTo(frameInTick);
    firstGap_ += target_ - value;
    secondGap_ += target_ - value;
    arrivedWithin_ = 1e-6F * std::max(std::abs(target_), std::abs(value));
    target_ = value;
    if (frameInTick == 0) {
        targetAtEnd_ = value;
    }
    restingTicks_ = 0;
    busy_ = true;
}

void Glide::fillTo(int frame) {
    for (; filled_ < frame; ++filled_) {
        firstGap_ *= pole_;
        secondGap_ = firstGap_ + pole_ * (secondGap_ - firstGap_);
        frames_[filled_] = target_ + secondGap_;
    }
}

void Glide::advanceBusy() {
    if (filled_ == 0 && std::abs(firstGap_) + std::abs(secondGap_) <= arrivedWithin_) {
        firstGap_ = secondGap_ = 0;
        // One whole tick on the target still counts as moving, so that readers of value() see the exact end.
        busy_ = ++restingTicks_ < 2;
    }
    fillTo(kTickFrames);
    filled_ = 0;
    targetAtStart_ = targetAtEnd_;
    targetAtEnd_ = target_;
}

} // namespace halfmoon
