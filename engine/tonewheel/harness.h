#pragma once

#include "engine/controls/settings.h"
#include "engine/dsp/weighted_sum.h"
#include "engine/tonewheel/wheel_bank.h"

namespace halfmoon {

/// The wires of all wheels run in one bundle and return by one ground, so every terminal carries a little of every
/// wheel. That is the same signal for all of them: it is summed once, however many keys are down.
class Harness {
public:
    static std::vector<SettingSpec> settings();

    explicit Harness(const Settings& settings);

    /// Those that mix() reads.
    const WheelSet& wheels() const { return wheels_; }
    void mix(const WheelTicks& wheels, Tick& sum) const { sumTerms(wheels.data(), terms_, sum); }

private:
    std::vector<Term> terms_;
    WheelSet wheels_;
};

} // namespace halfmoon
