#pragma once

#include "engine/controls/control_table.h"
#include "engine/dsp/glide.h"
#include "engine/tonewheel/busbar_network.h"
#include "engine/tonewheel/crosstalk.h"
#include "engine/tonewheel/harness.h"
#include "engine/tonewheel/motor.h"

namespace halfmoon {

/// The generator as a description gives it.
struct GeneratorPlan {
    /// Open-circuit output of each wheel; only the proportions matter.
    WheelValues millivolts{};
    WheelValues sourceOhms{};
    Settings settings{};

    struct Controls {
        int leakage, flutter, tuningHz, capacitors, condition, start, run;
    } controls{};

    void declareControls(const std::string& name, ControlTable& table);
};

/// Motor, wheels, filters and leakage: all that lies before the terminal strip.
class ToneGenerator {
public:
    static std::vector<SettingSpec> settings();

    /// Here and below, `values` are all the console's controls.
    ToneGenerator(const GeneratorPlan& plan, std::span<const float> values, double sampleRate);

    void follow(std::span<const float> values, int frameInTick);

    /// Output of each wheel, scaled to the console's line level.
    const WheelValues& levels() const { return capacitorsAreAged_ ? agedLevels_ : factoryLevels_; }
    float motorSpeed() const { return static_cast<float>(motor_.speed()); }

    /// A tick takes both, in this order. The first returns the leakage as it stands for the tick.
    const Crosstalk& beginTick();
    GeneratorSignals sound(const WantedSignals& wanted);

private:
    void reshapeWheels();

    GeneratorPlan::Controls controls_;
    std::vector<WheelShape> factoryShapes_;
    std::vector<WheelShape> cleanShapes_;
    std::vector<WheelShape> shapes_;
    WheelBank wheels_;
    Crosstalk crosstalk_;
    Harness harness_;
    Motor motor_;
    Glide leakGain_;
    /// 0 for the clean generator, and 1 for a real one.
    Glide impurity_;
    Glide flutter_;
    Glide tuningHz_;
    float levelFlutter_;
    float pitchFlutter_;
    WheelValues factoryLevels_{};
    WheelValues agedLevels_{};
    bool capacitorsAreAged_ = false;
    bool startIsOn_ = false;
    bool runIsOn_ = true;
};

/// The master tuning that every source with wheels has.
ControlSpec tuningControl(const std::string& sourceName);
inline constexpr float kStandardPitchHz = 440;

} // namespace halfmoon
