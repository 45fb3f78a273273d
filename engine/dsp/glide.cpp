#include "engine/dsp/glide.h"

#include "engine/dsp/units.h"

namespace halfmoon {

Glide::Glide(double sampleRate, float value, double timeConstantSeconds) {
    const double pole = decayPerStep(timeConstantSeconds, sampleRate);
    double power = 1;
    for (float& left : powers_) {
        left = static_cast<float>(power *= pole);
    }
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
    const int count = frame - filled_;
    if (count <= 0) {
        return;
    }
    // Two equal poles in closed form, which has no serial dependence in it.
    const float feed = (1 - powers_.front()) * firstGap_;
    const auto gapAfter = [&powers = powers_, feed, gap = secondGap_](int step) {
        return powers[step] * (gap + feed * static_cast<float>(step + 1));
    };
    const float target = target_;
    float* const frames = &frames_[filled_];
    for (int step = 0; step < count; ++step) {
        frames[step] = target + gapAfter(step);
    }
    secondGap_ = gapAfter(count - 1);
    firstGap_ *= powers_[count - 1];
    filled_ = frame;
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
