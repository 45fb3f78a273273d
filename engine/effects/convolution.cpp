#include "engine/dsp/convolver.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/response_level.h"
#include "engine/dsp/units.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::convolution {
namespace {

enum Control { kMix, kGain };

constexpr double kLongestSeconds = 12;
/// A response that is any fainter is silence, and raising it would only bring up its rounding errors.
constexpr double kMostRaiseDb = 90;

class Convolution final : public Effect {
public:
    explicit Convolution(const EffectSetup& setup) {
        SoundClip clip = setup.settings.sound("file");
        auto& responses = clip.channels;
        if (setup.settings.text("normalise") == "on") {
            const auto gain =
                static_cast<float>(gainFromDb(std::min(-responseGainDb(clip, setup.sampleRate), kMostRaiseDb)));
            for (std::vector<float>& response : responses) {
                std::ranges::transform(response, response.begin(), [gain](float sample) { return gain * sample; });
            }
        }
        // True stereo comes as left to left, left to right, right to left and right to right.
        const bool crosses = responses.size() == 4;
        paths_.push_back({0, 0, Convolver(responses.at(0))});
        if (setup.inputChannels == 2 || responses.size() > 1) {
            paths_.push_back({1, 1, Convolver(responses.back())});
        }
        if (crosses) {
            paths_.push_back({0, 1, Convolver(responses[1])});
            paths_.push_back({1, 0, Convolver(responses[2])});
        }
    }

    void reset(EffectControls /*controls*/) override {
        std::ranges::for_each(paths_, &Convolver::reset, &Path::convolver);
    }

    void process(const EffectTick& tick) override {
        const std::array channels{&tick.left, &tick.right};
        std::array<Tick, 2> wet{};
        for (Path& path : paths_) {
            Tick sound = *channels[path.from];
            path.convolver.process(sound);
            add(wet[path.to], sound, 1.0F);
        }
        const Tick gain = gainsFromDb(tick.controls[kGain]);
        const Tick& mix = tick.controls[kMix].frames();
        for (int channel = 0; channel < outputChannels(); ++channel) {
            // Not blend(), whose rounding would leave a trace of the dry sound in a quiet response.
            Tick& sound = *channels[channel];
            for (int t = 0; t < kTickFrames; ++t) {
                sound[t] = (1 - mix[t]) * sound[t] + mix[t] * gain[t] * wet[channel][t];
            }
        }
    }

    void workAhead(int tickCount) override {
        for (Path& path : paths_) {
            path.convolver.workAhead(tickCount);
        }
    }

    int outputChannels() const override { return paths_.size() > 1 ? 2 : 1; }

private:
    /// From one channel of the input to one of the output.
    struct Path {
        int from;
        int to;
        Convolver convolver;
    };

    std::vector<Path> paths_;
};

} // namespace

EffectType effectType() {
    return {.name = "convolution",
            .summary = "Plays the sound through a recorded impulse response of a church, a cabinet or a spring.",
            .channels = Channels::together,
            .controls = {amountControl("mix", "Mix", 1), rangeControl("gain", "Response gain", {-48, 12}, 0, "dB")},
            .settings = {soundSetting("file", kLongestSeconds,
                                      "The impulse response: mono, stereo, true stereo or B-format."),
                         choiceSetting(
                             "normalise", {"off", "on"},
                             "On, the sound comes out as loud as it went in. Off, the response has its own level."),
                         choiceSetting("layout", {"auto", "true-stereo", "b-format"},
                                       "What four channels are, if the file does not make it plain.")},
            .cost = 25,
            .costAhead = 20,
            .make = makeEffect<Convolution>};
}

} // namespace halfmoon::effects::convolution
