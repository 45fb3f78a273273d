#pragma once

#include "engine/controls/settings.h"

namespace halfmoon {

/// The generator's two motors. The synchronous run motor holds the shaft to the mains but cannot start it; the
/// induction start motor can, and left on it runs the shaft a little too fast.
class Motor {
public:
    static std::vector<SettingSpec> settings();

    /// With Run on it begins at speed, as if started long ago.
    Motor(const Settings& settings, double ticksPerSecond, bool runIsOn);

    /// One tick.
    void advance(bool startIsOn, bool runIsOn);

    /// 1 when locked to the mains.
    double speed() const { return speed_; }

private:
    void approach(double goal, double timeConstantSeconds);

    double tickSeconds_;
    double frictionPerSecond_;
    double startSpeed_;
    double startSeconds_;
    double pullInSpeed_;
    double speed_;
};

} // namespace halfmoon
