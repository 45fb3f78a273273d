#include "engine/dsp/lag.h"
#include "engine/dsp/lfo.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/moving_tap.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::chorus {
namespace {

enum Control { kMix, kRate, kDepth, kDelay, kWidth };

constexpr Range kRateHz{0.2F, 6};
constexpr Range kDepthCents{0, 25};
constexpr Range kDelayMs{5, 30};
// The voices' rates and delays range this far to either side of the controls.
constexpr double kRateSpread = 0.25;
constexpr double kDelaySpread = 0.5;
constexpr double kLagSeconds = 0.15;

struct Voice {
    double place;
    double rateFactor;
    double delayFactor;
    double startTurns;
    Lfo lfo;
    MovingTap tap{};
    Panner panner{};
};

/// Steps of an irrational size: spread evenly from 0 to 1, with no two in a simple ratio.
double scattered(int voice, double step) {
    return std::fmod(0.5 + voice * step, 1.0);
}

class Chorus final : public Effect {
public:
    explicit Chorus(const EffectSetup& setup)
        : sampleRate_(setup.sampleRate),
          line_(sampleRate_ * ((1 + kDelaySpread) * kDelayMs.maximum / 1000 +
                               2 * dopplerSwingSeconds(kDepthCents.maximum, (1 - kRateSpread) * kRateHz.minimum))),
          delayFrames_(sampleRate_, kLagSeconds), swingFrames_(delayFrames_) {
        const int count = setup.settings.whole("voices");
        for (int voice = 0; voice < count; ++voice) {
            voices_.push_back({2.0 * voice / (count - 1) - 1,
                               1 + kRateSpread * (2 * scattered(voice, std::numbers::phi) - 1),
                               1 + kDelaySpread * (2 * scattered(voice, std::numbers::sqrt2) - 1),
                               static_cast<double>(voice) / count, Lfo(sampleRate_)});
        }
        voiceGain_ = 1 / std::sqrt(count);
    }

    void reset(EffectControls controls) override {
        line_.reset();
        delayFrames_.jumpTo(wantedDelay(controls));
        swingFrames_.jumpTo(wantedSwing(controls));
        for (Voice& voice : voices_) {
            voice.lfo.reset(voice.startTurns);
            voice.tap.jumpTo(delayOf(voice));
            voice.panner.jumpTo(voice.place * controls[kWidth].value(), voiceGain_);
        }
    }

    void process(const EffectTick& tick) override {
        delayFrames_.follow(wantedDelay(tick.controls));
        swingFrames_.follow(wantedSwing(tick.controls));
        line_.write(average(tick.left, tick.right));
        Tick left{};
        Tick right{};
        for (Voice& voice : voices_) {
            voice.lfo.advance(voice.rateFactor * tick.controls[kRate].value());
            voice.tap.moveTo(delayOf(voice));
            const double place = voice.place * tick.controls[kWidth].value();
            voice.panner.addTo(left, right, voice.tap.read(line_), place, voiceGain_);
        }
        mixAtEvenPower(tick.left, left, tick.controls[kMix].frames());
        mixAtEvenPower(tick.right, right, tick.controls[kMix].frames());
    }

private:
    double wantedDelay(EffectControls controls) const { return sampleRate_ * controls[kDelay].value() / 1000; }

    double wantedSwing(EffectControls controls) const {
        return sampleRate_ * dopplerSwingSeconds(controls[kDepth].value(), controls[kRate].value());
    }

    /// A faster voice swings less, so that all are detuned alike.
    double delayOf(const Voice& voice) const {
        return voice.delayFactor * delayFrames_.value() +
               swingFrames_.value() / voice.rateFactor * (1 + voice.lfo.cosine());
    }

    double sampleRate_;
    DelayLine line_;
    Lag delayFrames_;
    Lag swingFrames_;
    std::vector<Voice> voices_;
    double voiceGain_ = 0;
};

} // namespace

EffectType effectType() {
    return {.name = "chorus",
            .summary = "Adds copies of the sound that drift in pitch, each from its own place between the speakers.",
            .channels = Channels::together,
            .controls = {amountControl("mix", "Mix", 0.5F), rangeControl("rate", "Rate", kRateHz, 0.8F, "Hz"),
                         rangeControl("depth", "Depth", kDepthCents, 9, "cents"),
                         rangeControl("delay", "Delay", kDelayMs, 14, "ms"), amountControl("width", "Width", 1)},
            .settings = {wholeSetting("voices", 4, {2, 8}, "How many copies.")},
            .cost = 4,
            .make = makeEffect<Chorus>};
}

} // namespace halfmoon::effects::chorus
