#include "engine/dsp/peak_limiter.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::limiter {
namespace {

enum Control { kCeiling, kRelease };

// The gain has a corner where limiting sets in, which would click if the ceiling swept past it any faster.
constexpr double kCeilingDbPerSecond = 300;

class Limiter final : public Effect {
public:
    explicit Limiter(const EffectSetup& setup)
        : channelCount_(setup.inputChannels), limiter_(setup.sampleRate, setup.inputChannels),
          dbPerTick_(static_cast<float>(kCeilingDbPerSecond * kTickFrames / setup.sampleRate)) {}

    void reset(EffectControls controls) override {
        limiter_.reset();
        ceilingDb_ = controls[kCeiling].value();
        follow(controls);
    }

    void process(const EffectTick& tick) override {
        if (tick.controls[kCeiling].value() != ceilingDb_ || tick.controls[kRelease].moving()) {
            follow(tick.controls);
        }
        const std::array channels{&tick.left, &tick.right};
        limiter_.process(std::span(channels).first(channelCount_));
    }

    bool rest(const EffectTick& /*tick*/) override { return limiter_.hasRecovered(); }

    int latencyFrames() const override { return PeakLimiter::kLatencyFrames; }
    int outputChannels() const override { return channelCount_; }
    LimiterWork limiterWork() const override { return limiter_.work(); }

private:
    void follow(EffectControls controls) {
        ceilingDb_ = approached(ceilingDb_, controls[kCeiling].value(), dbPerTick_);
        limiter_.setCeilingDb(ceilingDb_);
        limiter_.setReleaseSeconds(controls[kRelease].value());
    }

    int channelCount_;
    PeakLimiter limiter_;
    float dbPerTick_;
    float ceilingDb_ = 0;
};

} // namespace

EffectType effectType() {
    return {.name = "limiter",
            .summary = "Holds peaks under a ceiling and leaves everything below it untouched.",
            .channels = Channels::together,
            .controls = {rangeControl("ceiling", "Ceiling", {-30, 0}, PeakLimiter::kDefaultCeilingDb, "dB"),
                         rangeControl("release", "Release", {0.02F, 2}, PeakLimiter::kDefaultReleaseSeconds, "s")},
            .make = makeEffect<Limiter>};
}

} // namespace halfmoon::effects::limiter
