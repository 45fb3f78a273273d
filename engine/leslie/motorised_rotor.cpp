#include "engine/leslie/motorised_rotor.h"

#include "engine/dsp/units.h"

#include <algorithm>

namespace halfmoon {
namespace {

constexpr double kFastestRpm = 540;
constexpr double kCreepHz = 0.4;
constexpr double kParkingSeconds = 0.15;

} // namespace

std::vector<SettingSpec> MotorisedRotor::settings(const std::string& name, const Defaults& defaults) {
    const Bounds seconds{0.01, 20};
    return {
        numberSetting(name + "_slow_rpm", defaults.slowRpm, {5, 120}, "Chorale"),
        numberSetting(name + "_fast_rpm", defaults.fastRpm, {120, kFastestRpm}, "Tremolo"),
        numberSetting(name + "_up_seconds", defaults.upSeconds, seconds, "Time constant of speeding up").estimated(),
        numberSetting(name + "_down_seconds", defaults.downSeconds, seconds, "Time constant of slowing down")
            .estimated(),
        numberSetting(name + "_brake_seconds", defaults.brakeSeconds, seconds, "Time constant of the brake")
            .estimated(),
    };
}

MotorisedRotor::MotorisedRotor(const std::string& name, const Settings& settings, double ticksPerSecond, bool parks)
    : tickSeconds_(1 / ticksPerSecond), slowHz_(settings.number(name + "_slow_rpm") / 60),
      fastHz_(settings.number(name + "_fast_rpm") / 60),
      upShare_(1 - decayPerStep(settings.number(name + "_up_seconds"), ticksPerSecond)),
      downShare_(1 - decayPerStep(settings.number(name + "_down_seconds"), ticksPerSecond)),
      brakeShare_(1 - decayPerStep(settings.number(name + "_brake_seconds"), ticksPerSecond)), parks_(parks) {}

double MotorisedRotor::goalHz(const RotorDrive& drive) const {
    return drive.speed == RotorSpeed::fast ? std::min(fastHz_ * drive.fastFactor, kFastestRpm / 60)
                                           : slowHz_ * drive.slowFactor;
}

void MotorisedRotor::settleAt(const RotorDrive& drive) {
    parking_ = drive.speed == RotorSpeed::stop;
    hz_ = parking_ ? 0 : goalHz(drive);
    turns_ = 0;
}

void MotorisedRotor::advance(const RotorDrive& drive) {
    if (drive.speed == RotorSpeed::stop) {
        brake();
    } else {
        parking_ = false;
        const double gapHz = goalHz(drive) - hz_;
        hz_ += gapHz * (gapHz > 0 ? upShare_ / drive.upTimeFactor : downShare_ / drive.downTimeFactor);
    }
    turns_ += hz_ * tickSeconds_;
    turns_ -= turns_ >= 1 ? 1 : 0;
}

void MotorisedRotor::brake() {
    const double turnsLeft = turns_ > 0 ? 1 - turns_ : 0;
    const double parkingHz = turnsLeft / kParkingSeconds;
    // It is caught only while it is slower than the approach, so that its speed never jumps.
    parking_ = parking_ || (parks_ && hz_ < 3 * kCreepHz && hz_ <= parkingHz);
    hz_ += ((parks_ ? kCreepHz : 0) - hz_) * brakeShare_;
    if (parking_) {
        hz_ = std::min(hz_, parkingHz);
    }
}

} // namespace halfmoon
