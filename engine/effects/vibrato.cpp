#include "engine/dsp/lfo.h"
#include "engine/dsp/pitch_shaker.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::vibrato {
namespace {

enum Control { kDepth, kRate, kUnsteadiness };

constexpr Range kDepthCents{0, 100};
constexpr Range kRateHz{1, 12};
// At its most unsteady the rate strays by this share, toward a new value every other cycle.
constexpr double kWidestStray = 0.25;
constexpr double kStraysPerCycle = 0.5;

class Vibrato final : public Effect {
public:
    explicit Vibrato(const EffectSetup& setup)
        : shaker_(setup.sampleRate, kDepthCents.maximum, kRateHz.minimum), lfo_(setup.sampleRate),
          stray_(setup.sampleRate, setup.seed) {}

    void reset(EffectControls controls) override {
        lfo_.reset();
        stray_.reset();
        shaker_.reset(lfo_.turns(), controls[kDepth].value(), controls[kRate].value());
    }

    void process(const EffectTick& tick) override {
        const double hz = tick.controls[kRate].value();
        const double stray = tick.controls[kUnsteadiness].value() * stray_.advance(kStraysPerCycle * hz);
        lfo_.advance(hz * (1 + kWidestStray * stray));
        shaker_.process(tick.left, lfo_.turns(), tick.controls[kDepth].value(), hz);
    }

    int latencyFrames() const override { return PitchShaker::kLatencyFrames; }

private:
    PitchShaker shaker_;
    Lfo lfo_;
    Wander stray_;
};

} // namespace

EffectType effectType() {
    return {.name = "vibrato",
            .summary = "Swings the pitch and leaves the loudness alone.",
            .controls = {rangeControl("depth", "Depth", kDepthCents, 17, "cents"),
                         rangeControl("rate", "Rate", kRateHz, 6, "Hz"),
                         amountControl("unsteadiness", "Unsteadiness", 0)},
            .make = makeEffect<Vibrato>};
}

} // namespace halfmoon::effects::vibrato
