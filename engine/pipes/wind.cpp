#include "engine/pipes/wind.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// Estimates: flexible wind loses a tenth of its pressure under full organ, and recovers within half a second.
constexpr double kDeepestSagPercent = 10;
constexpr double kBounceHz = 4.5;
constexpr double kBounceDamping = 0.25;

constexpr double kTremulantStartSeconds = 0.15;
constexpr double kLevelLagTurns = 0.06;

/// The valve dumps wind faster than the regulator makes it up.
double beatShape(double turns) {
    return 0.97 * std::sin(kTwoPi * turns) - 0.12 * std::sin(2 * kTwoPi * turns);
}

} // namespace

double Regulator::advance(double load, double give) {
    constexpr double kRadiansPerSecond = kTwoPi * kBounceHz;
    // However many keys are down, the blower holds half as much again as the sag of a full chord.
    const double goal = -kDeepestSagPercent * give * 1.5 * load / (load + 0.5);
    percentPerSecond_ += hopSeconds_ * kRadiansPerSecond *
                         (kRadiansPerSecond * (goal - percent_) - 2 * kBounceDamping * percentPerSecond_);
    percent_ += hopSeconds_ * percentPerSecond_;
    return percent_;
}

WindTremulant::WindTremulant(double hopSeconds, Random random, double depth)
    : hopSeconds_(hopSeconds), random_(random), turns_(random_.between(0, 1)), strength_(depth) {}

void WindTremulant::advance(double depth, double hz) {
    turns_ += hz * beatSpeed_ * hopSeconds_;
    if (turns_ >= 1) {
        turns_ -= 1;
        beatSpeed_ = random_.between(0.99F, 1.01F);
        beatStrength_ = random_.between(0.9F, 1.1F);
    }
    strength_ += (depth * beatStrength_ - strength_) * hopSeconds_ / kTremulantStartSeconds;
    const bool still = depth == 0 && strength_ < 1e-4;
    pitchSwing_ = still ? 0 : strength_ * beatShape(turns_);
    levelSwing_ = still ? 0 : strength_ * beatShape(turns_ - kLevelLagTurns);
}

} // namespace halfmoon
