#include "engine/dsp/lfo.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/mixing.h"
#include "engine/effects/widened.h"

// Pekonen, Pihlajamäki and Välimäki, "Computationally Efficient Hammond Organ Synthesis", section 3.
namespace halfmoon::effects::rotary_lite {
namespace {

enum Control { kSpeed, kThrob };
enum Speed { kSlow, kStop, kFast };
enum Reading { kHorn, kDrum };

/// A column of the paper's Table 1.
struct SpectralDelay {
    int sections;
    double scaler;
    double bias;
};

constexpr SpectralDelay kTreble{4, 0.2, -0.75};
constexpr SpectralDelay kBass{3, 0.04, -0.92};
constexpr double kTableRate = 44100;
constexpr double kCrossoverHz = 800;
constexpr std::array kFourthOrderQs{0.54119610014619698, 1.30656296487637653};

Cascade crossoverBranch(FilterShape (*shape)(double, double, double), double sampleRate) {
    return {shape(kCrossoverHz, kFourthOrderQs[0], sampleRate), shape(kCrossoverHz, kFourthOrderQs[1], sampleRate)};
}

/// One rotor and its modulator, which is highest, loudest and least delayed at 0 turns.
class Rotor {
public:
    Rotor(const EffectSetup& setup, const SpectralDelay& delay, double leadHz, const std::vector<double>& inertia)
        : delay_(delay),
          rateRatio_(setup.sampleRate / kTableRate), speedsHz_{setup.settings.number("slow_hz") + leadHz, 0,
                                                               setup.settings.number("fast_hz") + leadHz},
          risePole_(decayPerStep(inertia[0], setup.sampleRate / kTickFrames)),
          fallPole_(decayPerStep(inertia[1], setup.sampleRate / kTickFrames)), angle_(setup.sampleRate) {}

    void reset(EffectControls controls) {
        hz_ = speedsHz_[controls[kSpeed].choice()];
        angle_.reset();
        coefficient_.jumpTo(coefficientAt(1));
        gain_.jumpTo(1);
    }

    void advance(EffectControls controls, Tick& coefficients, Tick& gains) {
        const double wantedHz = speedsHz_[controls[kSpeed].choice()];
        hz_ = wantedHz + (hz_ - wantedHz) * (wantedHz > hz_ ? risePole_ : fallPole_);
        angle_.advance(hz_);
        const double modulator = angle_.cosine();
        coefficients = coefficient_.rampTo(coefficientAt(modulator));
        gains = gain_.rampTo(1 - 0.5 * controls[kThrob].value() * (1 - modulator));
    }

    double turns() const { return angle_.turns(); }

private:
    /// Equation 5, moved to this sample rate: a section delays low frequencies by (1 - a) / (1 + a) frames.
    double coefficientAt(double modulator) const {
        const double published = delay_.scaler * modulator + delay_.bias;
        const double stretched = rateRatio_ * (1 - published);
        return (1 + published - stretched) / (1 + published + stretched);
    }

    SpectralDelay delay_;
    double rateRatio_;
    std::array<double, 3> speedsHz_;
    double risePole_;
    double fallPole_;
    double hz_ = 0;
    Lfo angle_;
    RampedGain coefficient_;
    RampedGain gain_;
};

/// Equation 4, for sections in series. Each one's last output is the next one's last input.
template <std::size_t kSize>
float throughSections(std::array<float, kSize>& last, float coefficient, float sample) {
    for (std::size_t section = 0; section + 1 < kSize; ++section) {
        const float output = coefficient * (sample - last[section + 1]) + last[section];
        last[section] = sample;
        sample = output;
    }
    return last.back() = sample;
}

class RotaryLite : public Effect {
public:
    explicit RotaryLite(const EffectSetup& setup)
        : crossover_({crossoverBranch(FilterShape::highPass, setup.sampleRate),
                      crossoverBranch(FilterShape::lowPass, setup.sampleRate)}),
          rotors_{
              Rotor(setup, kTreble, setup.settings.number("horn_lead_hz"), setup.settings.numbers("horn_inertia_s")),
              Rotor(setup, kBass, 0, setup.settings.numbers("drum_inertia_s"))} {}

    void reset(EffectControls controls) override {
        crossover_.reset();
        for (Rotor& rotor : rotors_) {
            rotor.reset(controls);
        }
        treble_ = {};
        bass_ = {};
    }

    void process(const EffectTick& tick) override {
        std::array<Tick, 2> bands;
        std::array<Tick, 2> coefficients;
        std::array<Tick, 2> gains;
        crossover_.feed(tick.left);
        for (const Reading rotor : {kHorn, kDrum}) {
            crossover_.read(rotor, bands[rotor]);
            rotors_[rotor].advance(tick.controls, coefficients[rotor], gains[rotor]);
        }
        // Both chains in one loop and in registers, so that each fills the other's waits.
        auto treble = treble_;
        auto bass = bass_;
        for (int t = 0; t < kTickFrames; ++t) {
            tick.left[t] = gains[kHorn][t] * throughSections(treble, coefficients[kHorn][t], bands[kHorn][t]) +
                           gains[kDrum][t] * throughSections(bass, coefficients[kDrum][t], bands[kDrum][t]);
        }
        treble_ = treble;
        bass_ = bass;
    }

    /// The drum turns the other way.
    float reading(int index) const override {
        const double turns = rotors_[index].turns();
        return std::fmod(static_cast<float>(index == kDrum ? 1 - turns : turns), 1.0F);
    }

private:
    LinearSystem crossover_;
    std::array<Rotor, 2> rotors_;
    std::array<float, kTreble.sections + 1> treble_{};
    std::array<float, kBass.sections + 1> bass_{};
};

} // namespace

EffectType effectType() {
    return {.name = "rotary-lite",
            .summary = "A rotating speaker for the smallest computers, made of two spectral delay filters.",
            .controls = {choiceControl("speed", "Speed", {"slow", "stop", "fast"}, kSlow),
                         amountControl("throb", "Throb", 0.1F)},
            .settings = {numberSetting("slow_hz", 2, {0.1, 10}, "The drum's slow speed."),
                         numberSetting("fast_hz", 6, {0.1, 10}, "The drum's fast speed."),
                         numberSetting("horn_lead_hz", 0.1, {0, 2}, "How much faster than the drum the horn turns."),
                         numbersSetting("horn_inertia_s", {0.3, 0.5}, {0.05, 10},
                                        "Time constants of the horn's speeding up and slowing down.")
                             .estimated(),
                         numbersSetting("drum_inertia_s", {2.5, 2}, {0.05, 10},
                                        "Time constants of the drum's speeding up and slowing down.")
                             .estimated()},
            .readings = {"horn", "drum"},
            .cost = 2,
            .make = makeEffect<Widened<RotaryLite>>};
}

} // namespace halfmoon::effects::rotary_lite
