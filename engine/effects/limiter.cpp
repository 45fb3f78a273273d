#include "engine/dsp/peak_limiter.h"
#include "engine/effects/effect.h"

namespace halfmoon {
namespace {

enum Control { kCeiling, kRelease };

class Limiter final : public Effect {
public:
    explicit Limiter(const EffectSetup& setup)
        : channelCount_(setup.inputChannels), limiter_(setup.sampleRate, setup.inputChannels) {}

    void reset(EffectControls controls) override {
        limiter_.reset();
        follow(controls);
    }

    void process(const EffectTick& tick) override {
        if (tick.controls[kCeiling].moving() || tick.controls[kRelease].moving()) {
            follow(tick.controls);
        }
        const std::array channels{&tick.left, &tick.right};
        limiter_.process(std::span(channels).first(channelCount_));
    }

    int latencyFrames() const override { return PeakLimiter::kLatencyFrames; }
    int outputChannels() const override { return channelCount_; }

private:
    void follow(EffectControls controls) {
        limiter_.setCeilingDb(controls[kCeiling].value());
        limiter_.setReleaseSeconds(controls[kRelease].value());
    }

    int channelCount_;
    PeakLimiter limiter_;
};

} // namespace

EffectType limiterEffect() {
    return {.name = "limiter",
            .summary = "Holds peaks under a ceiling and leaves everything below it untouched.",
            .channels = Channels::together,
            .controls = {rangeControl("ceiling", "Ceiling", {-30, 0}, PeakLimiter::kDefaultCeilingDb, "dB"),
                         rangeControl("release", "Release", {0.02F, 2}, PeakLimiter::kDefaultReleaseSeconds, "s")},
            .make = makeEffect<Limiter>};
}

} // namespace halfmoon
