#include "engine/dsp/convolver.h"
#include "engine/dsp/mixing.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::convolution {
namespace {

enum Control { kMix, kGain };

constexpr double kLongestSeconds = 12;

class Convolution final : public Effect {
public:
    explicit Convolution(const EffectSetup& setup) {
        const auto& responses = setup.settings.sound("file").channels;
        convolvers_.emplace_back(responses.at(0));
        if (setup.inputChannels == 2 || responses.size() > 1) {
            convolvers_.emplace_back(responses.back());
        }
    }

    void reset(EffectControls /*controls*/) override { std::ranges::for_each(convolvers_, &Convolver::reset); }

    void process(const EffectTick& tick) override {
        const Tick gain = gainsFromDb(tick.controls[kGain]);
        const Tick& mix = tick.controls[kMix].frames();
        const std::array channels{&tick.left, &tick.right};
        for (std::size_t channel = 0; channel < convolvers_.size(); ++channel) {
            Tick wet = *channels[channel];
            convolvers_[channel].process(wet);
            // Not blend(), whose rounding would leave a trace of the dry sound in a quiet response.
            Tick& sound = *channels[channel];
            for (int t = 0; t < kTickFrames; ++t) {
                sound[t] = (1 - mix[t]) * sound[t] + mix[t] * gain[t] * wet[t];
            }
        }
    }

    void workAhead(int tickCount) override {
        for (Convolver& convolver : convolvers_) {
            convolver.workAhead(tickCount);
        }
    }

    int outputChannels() const override { return static_cast<int>(convolvers_.size()); }

private:
    std::vector<Convolver> convolvers_;
};

} // namespace

EffectType effectType() {
    return {.name = "convolution",
            .summary = "Plays the sound through a recorded impulse response of a church, a cabinet or a spring.",
            .channels = Channels::together,
            .controls = {amountControl("mix", "Mix", 1), rangeControl("gain", "Response gain", {-48, 12}, 0, "dB")},
            .settings = {soundSetting("file", kLongestSeconds,
                                      "The impulse response, mono or stereo. It is used at its own level.")},
            .cost = 25,
            .costAhead = 20,
            .make = makeEffect<Convolution>};
}

} // namespace halfmoon::effects::convolution
