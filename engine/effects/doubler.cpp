#include "engine/dsp/crossfade.h"
#include "engine/dsp/lag.h"
#include "engine/dsp/lfo.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/moving_tap.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::doubler {
namespace {

enum Control { kDouble, kDelay, kDrift, kSlap, kSlapDelay, kPan };

constexpr Range kSlapDelayMs{40, 250};
constexpr double kDriftPointsPerSecond = 2;
constexpr double kLagSeconds = 0.15;
constexpr double kSlapFadeSeconds = 0.04;

class Doubler final : public Effect {
public:
    explicit Doubler(const EffectSetup& setup)
        : framesPerMs_(setup.sampleRate / 1000), line_(framesPerMs_ * kSlapDelayMs.maximum),
          drift_(setup.sampleRate, setup.seed), delayMs_(setup.sampleRate, kLagSeconds), driftCents_(delayMs_),
          slapFrames_(setup.sampleRate, kSlapFadeSeconds) {}

    void reset(EffectControls controls) override {
        line_.reset();
        drift_.reset();
        delayMs_.jumpTo(controls[kDelay].value());
        driftCents_.jumpTo(controls[kDrift].value());
        tap_.jumpTo(framesPerMs_ * delayMs_.value());
        slapFrames_.jumpTo(wantedSlapFrames(controls));
        doublePanner_.jumpTo(controls[kPan].value(), controls[kDouble].value());
        slapPanner_.jumpTo(-controls[kPan].value(), controls[kSlap].value());
    }

    void process(const EffectTick& tick) override {
        const EffectControls controls = tick.controls;
        line_.write(average(tick.left, tick.right));
        const double pan = controls[kPan].value();
        doublePanner_.addTo(tick.left, tick.right, secondPlayer(controls), pan, controls[kDouble].value());
        slapPanner_.addTo(tick.left, tick.right, slapBack(controls), -pan, controls[kSlap].value());

        Tick level;
        for (int t = 0; t < kTickFrames; ++t) {
            const float second = controls[kDouble].frames()[t];
            const float slap = controls[kSlap].frames()[t];
            level[t] = 1 / std::sqrt(1 + second * second + slap * slap);
        }
        scale(tick.left, level);
        scale(tick.right, level);
    }

private:
    Tick secondPlayer(EffectControls controls) {
        // From one point to the next is half a cycle.
        const double swingMs =
            1000 * dopplerSwingSeconds(driftCents_.follow(controls[kDrift].value()), kDriftPointsPerSecond / 2);
        const double driftMs = swingMs * drift_.advance(kDriftPointsPerSecond);
        tap_.moveTo(framesPerMs_ * (delayMs_.follow(controls[kDelay].value()) + driftMs));
        return tap_.read(line_);
    }

    Tick slapBack(EffectControls controls) {
        slapFrames_.follow(wantedSlapFrames(controls));
        Tick echo;
        line_.readWhole(slapFrames_.to(), echo);
        if (slapFrames_.fading()) {
            Tick old;
            line_.readWhole(slapFrames_.from(), old);
            blend(echo, old, slapFrames_.oldShare());
        }
        return echo;
    }

    int wantedSlapFrames(EffectControls controls) const {
        return static_cast<int>(std::lround(framesPerMs_ * controls[kSlapDelay].value()));
    }

    double framesPerMs_;
    DelayLine line_;
    Wander drift_;
    Lag delayMs_;
    Lag driftCents_;
    MovingTap tap_;
    Crossfade<int> slapFrames_;
    Panner doublePanner_;
    Panner slapPanner_;
};

} // namespace

EffectType effectType() {
    return {.name = "doubler",
            .summary = "Adds a second player who is never quite in time, and a single slap-back echo.",
            .channels = Channels::together,
            .controls = {amountControl("double", "Double", 0.7F),
                         rangeControl("delay", "Double's delay", {10, 50}, 22, "ms"),
                         rangeControl("drift", "Drift", {0, 30}, 12, "cents"), amountControl("slap", "Slap-back", 0),
                         rangeControl("slap_delay", "Slap-back's delay", kSlapDelayMs, 90, "ms"),
                         rangeControl("pan", "Pan", {-1, 1}, 0.6F, {})},
            .make = makeEffect<Doubler>};
}

} // namespace halfmoon::effects::doubler
