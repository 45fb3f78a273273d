#include "engine/tonewheel/crosstalk.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

constexpr double kFaintestLeakDb = -85;

/// What a wheel's resonant filter lets through of another wheel's pitch.
double filterGain(int wheel, int other, double q) {
    if (wheel < kFirstFilteredWheel) {
        return 1;
    }
    const double ratio = wheelHz(other) / wheelHz(wheel);
    return 1 / std::hypot(1, q * (ratio - 1 / ratio));
}

} // namespace

std::vector<SettingSpec> Crosstalk::settings() {
    const Bounds decibels{-120, -20};
    return {
        numberSetting("axle_leak_db", -48, decibels, "Leakage from the other wheel on the axle").estimated(),
        numberSetting("compartment_leak_db", -58, decibels, "Leakage from the other axle in the compartment")
            .estimated(),
        numberSetting("strip_leak_db", -54, decibels, "Leakage from the next terminals on the strip").estimated(),
        numberSetting("filter_leak_db", -60, decibels, "Leakage from the next filter transformers").estimated(),
        numberSetting("top_wheels_leak_db", -15, {-60, 0},
                      "Leakage of the fine-toothed wheels 85 to 91, against the rest"),
        numberSetting("harness_leak_db", -64, decibels, "Leakage from the harness that all wheels share"),
        numberSetting("filter_q", 4, {0.5, 20}, "Sharpness of the filters on wheels 49 to 91").estimated(),
    };
}

Crosstalk::Crosstalk(const Settings& settings) {
    struct Path {
        Neighbourhood neighbourhood;
        const char* setting;
        bool beforeFilter;
    };
    // Stray magnetism reaches the pickup, and so passes the wheel's filter; the rest joins after it.
    const std::array paths{
        Path{Neighbourhood::axle, "axle_leak_db", true}, Path{Neighbourhood::compartment, "compartment_leak_db", true},
        Path{Neighbourhood::strip, "strip_leak_db", false}, Path{Neighbourhood::filterRow, "filter_leak_db", false}};
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        std::map<int, double> powers;
        for (const Path& path : paths) {
            for (const int other : neighboursOf(wheel, path.neighbourhood)) {
                const double passed = path.beforeFilter ? filterGain(wheel, other, settings.number("filter_q")) : 1;
                const double sourceDb = other >= kFirstWheelOf192Teeth ? settings.number("top_wheels_leak_db") : 0;
                // The paths' phases are unknown, so their powers add.
                powers[other] += std::pow(passed * gainFromDb(sourceDb + settings.number(path.setting)), 2);
            }
        }
        Terminal& terminal = terminals_[wheel];
        terminal.nominal.push_back({wheel, 1});
        terminal.wheels.set(wheel);
        for (const auto& [other, power] : powers) {
            if (std::sqrt(power) > gainFromDb(kFaintestLeakDb)) {
                terminal.nominal.push_back({other, static_cast<float>(std::sqrt(power))});
                terminal.wheels.set(other);
            }
        }
        terminal.nominal.push_back({kHarnessSlot, gainFromDb(settings.single("harness_leak_db"))});
        terminal.wheels.set(kHarnessSlot);
        terminal.present = terminal.nominal;
    }
}

void Crosstalk::setGain(float gain) {
    if (gain == gain_) {
        return;
    }
    gain_ = gain;
    for (Terminal& terminal : terminals_) {
        for (std::size_t leak = 1; leak < terminal.nominal.size(); ++leak) {
            terminal.present[leak].gain = gain * terminal.nominal[leak].gain;
        }
    }
}

WheelSet Crosstalk::wheelsBehind(const WheelSet& terminals) const {
    WheelSet wheels = terminals;
    if (gain_ > 0) {
        for (const int terminal : terminals) {
            wheels |= terminals_[terminal].wheels;
        }
    }
    return wheels;
}

const WheelTicks& Crosstalk::mix(const WheelTicks& wheels, const WheelSet& wanted) {
    if (gain_ == 0) {
        return wheels;
    }
    for (const int terminal : wanted) {
        sumTerms(wheels.data(), terminals_[terminal].present, ticks_[terminal]);
    }
    return ticks_;
}

} // namespace halfmoon
