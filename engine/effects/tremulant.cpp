#include "engine/dsp/lfo.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/pitch_shaker.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/effects/widened.h"

namespace halfmoon::effects::tremulant {
namespace {

enum Control { kDepth, kRate, kWave, kPitch, kTreble };

constexpr Range kRateHz{2, 10};
constexpr Range kPitchCents{0, 60};

class Tremulant : public Effect {
public:
    explicit Tremulant(const EffectSetup& setup)
        : camSlope_(1 / (1 - setup.settings.number("cam_dwell"))), lfo_(setup.sampleRate),
          shaker_(setup.sampleRate, kPitchCents.maximum, kRateHz.minimum),
          bassFilter_(setup.settings.number("treble_hz"), 1, 0, setup.sampleRate) {}

    void reset(EffectControls controls) override {
        lfo_.reset();
        shaker_.reset(lfo_.turns(), controls[kPitch].value(), controls[kRate].value());
        bassFilter_.reset();
        sine_.jumpTo(1);
        cam_.jumpTo(1);
    }

    void process(const EffectTick& tick) override {
        const double hz = tick.controls[kRate].value();
        // The Model A's cam turns with the generator.
        lfo_.advance(hz * tick.motorSpeed);
        shaker_.process(tick.left, lfo_.turns(), tick.controls[kPitch].value(), hz);
        Tick bass = tick.left;
        bassFilter_.process(bass);

        Tick wave = sine_.rampTo(lfo_.cosine());
        const Tick cam = cam_.rampTo(std::clamp(camSlope_ * lfo_.triangle(), -1.0, 1.0));
        blend(wave, cam, tick.controls[kWave].frames());
        const Tick& depth = tick.controls[kDepth].frames();
        const Tick& treble = tick.controls[kTreble].frames();
        Tick shaken;
        for (int t = 0; t < kTickFrames; ++t) {
            const float swing = depth[t] * wave[t] * (tick.left[t] - treble[t] * bass[t]);
            // The side bands of a sine add depth^2 / 2 to the power.
            shaken[t] = (tick.left[t] + swing) / std::sqrt(1 + 0.5F * depth[t] * depth[t]);
        }
        tick.left = shaken;
    }

    int latencyFrames() const override { return PitchShaker::kLatencyFrames; }

private:
    double camSlope_;
    Lfo lfo_;
    PitchShaker shaker_;
    ShelfFilter bassFilter_;
    RampedGain sine_;
    RampedGain cam_;
};

} // namespace

EffectType effectType() {
    return {.name = "tremulant",
            .summary = "Shakes the loudness, as the Model A's cam does, or loudness and pitch, as a pipe organ's wind.",
            .controls = {amountControl("depth", "Depth", 0.3F), rangeControl("rate", "Rate", kRateHz, 5, "Hz"),
                         choiceControl("wave", "Wave", {"sine", "cam"}, 0),
                         rangeControl("pitch", "Pitch depth", kPitchCents, 0, "cents"),
                         amountControl("treble", "Favour treble", 0)},
            .settings = {numberSetting("cam_dwell", 0.4, {0, 0.8},
                                       "Share of each cycle for which the cam rests at its loudest or softest.")
                             .estimated(),
                         numberSetting("treble_hz", 500, {100, 4000},
                                       "Below this the tremulant weakens when it favours the treble.")
                             .estimated()},
            .cost = 2,
            .make = makeEffect<Widened<Tremulant>>};
}

} // namespace halfmoon::effects::tremulant
