#include "engine/dsp/lag.h"
#include "engine/dsp/lfo.h"
#include "engine/dsp/mixing.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::phaser {
namespace {

enum Control { kDepth, kRate, kCentre, kSweep, kFeedback };

constexpr double kLagSeconds = 0.04;

class Phaser final : public Effect {
public:
    explicit Phaser(const EffectSetup& setup)
        : sampleRate_(setup.sampleRate), states_(2 * setup.settings.whole("notches")), lfo_(sampleRate_),
          centreOctaves_(sampleRate_, kLagSeconds), sweepOctaves_(centreOctaves_) {}

    void reset(EffectControls controls) override {
        std::ranges::fill(states_, 0.0F);
        lfo_.reset();
        centreOctaves_.jumpTo(std::log2(controls[kCentre].value()));
        sweepOctaves_.jumpTo(controls[kSweep].value());
        coefficient_.jumpTo(coefficient());
    }

    void process(const EffectTick& tick) override {
        lfo_.advance(tick.controls[kRate].value());
        centreOctaves_.follow(std::log2(tick.controls[kCentre].value()));
        sweepOctaves_.follow(tick.controls[kSweep].value());
        const Tick coefficients = coefficient_.rampTo(coefficient());
        const Tick& depth = tick.controls[kDepth].frames();
        const Tick& feedback = tick.controls[kFeedback].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            // Feedback gives peaks of 1 / (1 - |feedback|), which this keeps under 10 dB.
            const float wetGain = depth[t] * std::sqrt(1 - feedback[t] * feedback[t]);
            const float shifted = shift(tick.left[t], coefficients[t], feedback[t]);
            tick.left[t] = (tick.left[t] + wetGain * shifted) / std::sqrt(1 + depth[t] * depth[t]);
        }
    }

private:
    /// Trapezoidal all-pass sections. The feedback is solved within the frame, as in the circuit: a frame of delay
    /// in it would make the peaks depend on the sample rate.
    float shift(float input, float coefficient, float feedback) {
        float direct = 1;
        float stored = 0;
        for (const float state : states_) {
            direct *= coefficient;
            stored = coefficient * stored + (1 - coefficient) * state;
        }
        float sample = (input + feedback * stored) / (1 - feedback * direct);
        for (float& state : states_) {
            const float output = coefficient * sample + (1 - coefficient) * state;
            state = output + sample - state;
            sample = output;
        }
        return sample;
    }

    double coefficient() const {
        const double hz = std::exp2(centreOctaves_.value() + sweepOctaves_.value() * lfo_.cosine());
        const double warped = std::tan(kPi * std::min(hz / sampleRate_, 0.45));
        return (warped - 1) / (warped + 1);
    }

    double sampleRate_;
    std::vector<float> states_;
    Lfo lfo_;
    Lag centreOctaves_;
    Lag sweepOctaves_;
    RampedGain coefficient_;
};

} // namespace

EffectType effectType() {
    return {.name = "phaser",
            .summary = "Sweeps a few unevenly spaced notches through the sound.",
            .controls = {amountControl("depth", "Depth", 1), rangeControl("rate", "Rate", {0.02F, 8}, 0.5F, "Hz"),
                         rangeControl("centre", "Centre", {150, 3000}, 700, "Hz"),
                         rangeControl("sweep", "Sweep each way", {0, 2.5F}, 1.5F, "octaves"),
                         rangeControl("feedback", "Feedback", {-0.8F, 0.8F}, 0, {})},
            .settings = {wholeSetting("notches", 2, {1, 6}, "How many notches: one for every two all-pass sections.")},
            .cost = 6,
            .make = makeEffect<Phaser>};
}

} // namespace halfmoon::effects::phaser
