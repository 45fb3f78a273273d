#pragma once

#include "engine/controls/control_table.h"
#include "engine/controls/settings.h"
#include "engine/dsp/glide.h"

#include <complex>
#include <span>

namespace halfmoon {

/// What the motor's field puts into the wiring at the pitch of the mains, and the rectifier's ripple an octave above.
/// It is there with or without keys.
class MainsHum {
public:
    struct Controls {
        int amount, mains;
    };
    static Controls declareControls(const std::string& sourceName, ControlTable& table);
    static std::vector<SettingSpec> settings();

    /// Here and below, `values` are all the console's controls. `settings` are all the generator's.
    MainsHum(const Controls& controls, const Settings& settings, std::span<const float> values, double sampleRate);

    void follow(std::span<const float> values, int frameInTick);
    /// Overwrites `sound`.
    void render(Tick& sound);

private:
    Controls controls_;
    double sampleRate_;
    float halfwayGain_;
    Glide gain_;
    std::complex<double> phasor_{1, 0};
    std::complex<double> turnPerFrame_;
};

} // namespace halfmoon
