#pragma once

#include "engine/controls/settings.h"
#include "engine/dsp/weighted_sum.h"
#include "engine/tonewheel/wheel_bank.h"

namespace halfmoon {

/// What is to be worked out of the generator's tick: wheels by themselves, and terminals with their leakage.
struct WantedSignals {
    WheelSet wheels;
    WheelSet terminals;
};

/// Only what was wanted is up to date.
struct GeneratorSignals {
    const WheelTicks& wheels;
    const WheelTicks& terminals;
};

/// The signals at the generator's terminals: each wheel with what leaks into it from its neighbours, and from the
/// harness. A key that closes on a terminal takes the leakage with it, so the more keys are down, the more there is.
class Crosstalk {
public:
    static std::vector<SettingSpec> settings();

    explicit Crosstalk(const Settings& settings);

    /// Against the levels of the settings.
    void setGain(float gain);
    float gain() const { return gain_; }
    /// What a terminal hears of other wheels, at the levels of the settings.
    std::span<const Term> leaksInto(int terminal) const { return std::span(terminals_[terminal].nominal).subspan(1); }

    /// The wheels that are heard at the given terminals. The harness counts as one.
    WheelSet wheelsBehind(const WheelSet& terminals) const;
    /// Returns all terminals, of which the wanted ones are up to date.
    const WheelTicks& mix(const WheelTicks& wheels, const WheelSet& wanted);

private:
    struct Terminal {
        // The terminal's own wheel comes first.
        std::vector<Term> nominal;
        std::vector<Term> present;
        WheelSet wheels;
    };

    WheelTicks ticks_{};
    std::array<Terminal, kWheelSlots> terminals_;
    float gain_ = 1;
};

} // namespace halfmoon
