#pragma once

#include "engine/controls/settings.h"

namespace halfmoon {

/// The half-moon's positions, in the order of its control.
enum class RotorSpeed { slow, stop, fast };

/// What the player asks of one rotor. The factors are on the speeds and times of its settings.
struct RotorDrive {
    RotorSpeed speed = RotorSpeed::slow;
    double slowFactor = 1, fastFactor = 1, upTimeFactor = 1, downTimeFactor = 1;
};

/// A horn or a drum on its belt: two motors to turn it, its own inertia, and a brake.
class MotorisedRotor {
public:
    struct Defaults {
        double slowRpm, fastRpm, upSeconds, downSeconds, brakeSeconds;
    };
    /// Keys begin with `name`.
    static std::vector<SettingSpec> settings(const std::string& name, const Defaults& defaults);

    /// A rotor that `parks` creeps on under the brake until it faces the front, so that Stop always sounds the same.
    MotorisedRotor(const std::string& name, const Settings& settings, double ticksPerSecond, bool parks);

    /// As if it had long been at that speed.
    void settleAt(const RotorDrive& drive);
    /// One tick.
    void advance(const RotorDrive& drive);

    /// From facing the front, 0 to 1.
    double turns() const { return turns_; }

private:
    double goalHz(const RotorDrive& drive) const;
    void brake();

    double tickSeconds_;
    double slowHz_;
    double fastHz_;
    double upShare_;
    double downShare_;
    double brakeShare_;
    bool parks_;
    bool parking_ = false;
    double hz_ = 0;
    double turns_ = 0;
};

} // namespace halfmoon
