#include "engine/tonewheel/motor.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {
namespace {

constexpr double kLockSeconds = 0.2;
// Near half speed the run motor's poles catch every other cycle, and the organ plays an octave low.
constexpr double kHalfSpeedReach = 0.07;
// The share of the bearings' drag that does not ease as the shaft slows, and so brings it to a stop.
constexpr double kDryFriction = 0.4;

} // namespace

std::vector<SettingSpec> Motor::settings() {
    return {
        numberSetting("coast_semitones", 3, {0.1, 12}, "Fall in pitch during the first second with Run off")
            .estimated(),
        numberSetting("start_semitones", 1, {0, 2}, "How sharp the start motor alone runs the shaft").estimated(),
        numberSetting("start_seconds", 8, {0.1, 30}, "Time that Start needs to bring the shaft to speed"),
        numberSetting("pull_in_speed", 0.65, {0.6, 1}, "Lowest share of full speed from which Run recovers")
            .estimated(),
    };
}

Motor::Motor(const Settings& settings, double ticksPerSecond, bool runIsOn)
    : tickSeconds_(1 / ticksPerSecond), startSpeed_(std::exp2(settings.number("start_semitones") / 12)),
      startSeconds_(settings.number("start_seconds")), pullInSpeed_(settings.number("pull_in_speed")),
      speed_(runIsOn ? 1 : 0) {
    // The drag, dry + (1 - dry) * speed, decays exponentially with the speed; this fits it to the first second.
    const double speedAfterASecond = std::exp2(-settings.number("coast_semitones") / 12);
    frictionPerSecond_ = -std::log(kDryFriction + (1 - kDryFriction) * speedAfterASecond) / (1 - kDryFriction);
}

void Motor::approach(double goal, double timeConstantSeconds) {
    speed_ += (goal - speed_) * tickSeconds_ / timeConstantSeconds;
    if (std::abs(goal - speed_) < 1e-7) {
        speed_ = goal;
    }
}

void Motor::advance(bool startIsOn, bool runIsOn) {
    if (runIsOn && speed_ >= pullInSpeed_) {
        // With both on, the motors fight and the shaft settles between them.
        approach(startIsOn ? (1 + startSpeed_) / 2 : 1, kLockSeconds);
    } else if (startIsOn) {
        approach(startSpeed_, startSeconds_ / 3);
    } else if (runIsOn && std::abs(speed_ - 0.5) < kHalfSpeedReach) {
        approach(0.5, kLockSeconds);
    } else {
        const double drag = kDryFriction + (1 - kDryFriction) * speed_;
        speed_ = std::max(0.0, speed_ - frictionPerSecond_ * drag * tickSeconds_);
    }
}

} // namespace halfmoon
