#include "engine/dsp/lag.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/mixing.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::swell {
namespace {

enum Control { kPosition };

/// A stretch of the spectrum over which the wall's loss grows by 6 dB an octave, as the mass law has it.
struct Slope {
    double fromHz;
    double toHz;
};

// Fitted to a box that loses 6 dB at 100 Hz, 15 dB at 1 kHz and 22 dB at 4 kHz.
constexpr std::array<Slope, 2> kWallSlopes{{{220, 700}, {2000, 12000}}};
constexpr double kShutterLagSeconds = 0.01;

Cascade wallOf(const EffectSetup& setup) {
    Cascade wall;
    double gain = gainFromDb(-setup.settings.number("bass_loss_db"));
    for (const Slope& slope : kWallSlopes) {
        wall.push_back(FilterShape::firstOrder(slope.fromHz, gain, gain * slope.fromHz / slope.toHz, setup.sampleRate));
        gain = 1;
    }
    return wall;
}

/// Sound leaves by two ways: whole through the gaps between the shutters, and muffled through the wood.
class Swell final : public Effect {
public:
    explicit Swell(const EffectSetup& setup)
        : wall_({wallOf(setup)}), stepPerTick_(kTickFrames / (setup.sampleRate * setup.settings.number("travel_s"))),
          shutters_(setup.sampleRate, kShutterLagSeconds) {}

    void reset(EffectControls controls) override {
        wall_.reset();
        linkage_ = controls[kPosition].value();
        shutters_.jumpTo(linkage_);
        covered_.jumpTo(coveredShare());
    }

    void process(const EffectTick& tick) override {
        linkage_ =
            std::clamp<double>(tick.controls[kPosition].value(), linkage_ - stepPerTick_, linkage_ + stepPerTick_);
        shutters_.follow(linkage_);
        Tick muffled = tick.left;
        wall_.process(muffled);
        blend(tick.left, muffled, covered_.rampTo(coveredShare()));
    }

private:
    /// The shutters turn through a right angle, and the gap is its sine.
    double coveredShare() const { return 1 - std::sin(kPi / 2 * shutters_.value()); }

    LinearSystem wall_;
    double stepPerTick_;
    double linkage_ = 1;
    Lag shutters_;
    RampedGain covered_;
};

} // namespace

EffectType effectType() {
    return {.name = "swell",
            .summary = "A swell box, which grows softer and darker as its shutters close.",
            .controls = {amountControl("position", "Swell", 1)},
            .settings =
                {numberSetting("bass_loss_db", 5.3, {0, 30},
                               "What the closed box takes from the lowest bass; a theatre organ's chamber "
                               "takes 5 to 10 dB more.")
                     .estimated(),
                 numberSetting("travel_s", 0.2, {0.01, 2}, "Time the shutters need from closed to open.").estimated()},
            .make = makeEffect<Swell>};
}

} // namespace halfmoon::effects::swell
