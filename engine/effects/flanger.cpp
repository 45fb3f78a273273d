#include "engine/dsp/lag.h"
#include "engine/dsp/lfo.h"
#include "engine/dsp/moving_tap.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::flanger {
namespace {

enum Control { kDepth, kRate, kDelay, kSweep, kFeedback, kInverted, kWave };

constexpr Range kDelayMs{0.5F, 10};
constexpr float kWidestSweep = 0.8F;
constexpr double kLagSeconds = 0.08;

class Flanger final : public Effect {
public:
    explicit Flanger(const EffectSetup& setup)
        : framesPerMs_(setup.sampleRate / 1000), line_(framesPerMs_ * kDelayMs.maximum * (1 + kWidestSweep)),
          lfo_(setup.sampleRate), delayMs_(setup.sampleRate, kLagSeconds), sweep_(delayMs_), wave_(delayMs_) {}

    void reset(EffectControls controls) override {
        line_.reset();
        lfo_.reset();
        delayMs_.jumpTo(controls[kDelay].value());
        sweep_.jumpTo(controls[kSweep].value());
        wave_.jumpTo(controls[kWave].choice());
        tap_.jumpTo(delayFrames());
    }

    void process(const EffectTick& tick) override {
        lfo_.advance(tick.controls[kRate].value());
        delayMs_.follow(tick.controls[kDelay].value());
        sweep_.follow(tick.controls[kSweep].value());
        wave_.follow(tick.controls[kWave].choice());
        tap_.moveTo(delayFrames());

        const Tick& feedback = tick.controls[kFeedback].frames();
        const Tick delayed = circulate(tick.left, feedback);
        const Tick& depth = tick.controls[kDepth].frames();
        const Tick& inverted = tick.controls[kInverted].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            // The echoes add this much to the power of a wide-band sound.
            const float power = 1 + depth[t] * depth[t] / (1 - feedback[t] * feedback[t]);
            tick.left[t] = (tick.left[t] + depth[t] * (1 - 2 * inverted[t]) * delayed[t]) / std::sqrt(power);
        }
    }

private:
    Tick circulate(const Tick& input, const Tick& feedback) {
        Tick delayed;
        if (tap_.clearsTick()) {
            delayed = tap_.readAhead(line_);
            Tick sum = input;
            add(sum, delayed, feedback);
            line_.write(sum);
        } else {
            for (int t = 0; t < kTickFrames; ++t) {
                delayed[t] = line_.read(tap_.delayFrames(t) - 1);
                line_.write(input[t] + feedback[t] * delayed[t]);
            }
        }
        return delayed;
    }

    /// A change of wave passes through those between, since the delay must not jump.
    double delayFrames() const {
        const double sweep = sweep_.value();
        const double triangle = lfo_.triangle();
        double factor = 1 + sweep * std::lerp(lfo_.cosine(), triangle, std::min(wave_.value(), 1.0));
        if (wave_.value() > 1) {
            const double exponential = (1 - sweep) * std::pow((1 + sweep) / (1 - sweep), 0.5 * (1 + triangle));
            factor = std::lerp(factor, exponential, wave_.value() - 1);
        }
        return std::max(framesPerMs_ * delayMs_.value() * factor, double{DelayLine::kShortestFrames + 1});
    }

    double framesPerMs_;
    DelayLine line_;
    MovingTap tap_;
    Lfo lfo_;
    Lag delayMs_;
    Lag sweep_;
    Lag wave_;
};

} // namespace

EffectType effectType() {
    return {.name = "flanger",
            .summary = "Sweeps a comb of evenly spaced notches through the sound.",
            .controls = {amountControl("depth", "Depth", 1), rangeControl("rate", "Rate", {0.02F, 8}, 0.25F, "Hz"),
                         rangeControl("delay", "Mean delay", kDelayMs, 2.5F, "ms"),
                         rangeControl("sweep", "Sweep", {0, kWidestSweep}, 0.7F, {}),
                         rangeControl("feedback", "Feedback", {-0.9F, 0.9F}, 0, {}),
                         switchControl("inverted", "Inverted", false),
                         choiceControl("wave", "Wave", {"sine", "triangle", "exponential"}, 0)},
            .make = makeEffect<Flanger>};
}

} // namespace halfmoon::effects::flanger
