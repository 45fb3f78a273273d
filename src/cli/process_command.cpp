#include "src/cli/offline.h"
#include "src/formats/sound/resampler.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/input_error.h"
#include "src/instrument/input_source.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr int kBlockFrames = 4096;
constexpr int kLowestFileRate = 4000;
constexpr int kHighestFileRate = 768000;

/// The file's own, or as few octaves from it as the effects need.
double engineRateFor(double fileRate) {
    double rate = fileRate;
    while (rate < kLowestSampleRate) {
        rate *= 2;
    }
    while (rate > kHighestSampleRate) {
        rate /= 2;
    }
    return rate;
}

/// The part of the input that has been read and not yet played. Reading may throw, so it stays out of the engine.
class InputQueue {
public:
    InputQueue(SoundReader& reader, double engineRate)
        : reader_(reader), resampler_(reader.sampleRate(), engineRate, reader.channelCount()),
          block_(static_cast<std::size_t>(kBlockFrames) * reader.channelCount()) {}

    int channelCount() const { return reader_.channelCount(); }

    /// Makes ready so many frames, and the tick that the engine may run ahead; past the end they are silence.
    void prepare(std::int64_t frames) {
        samples_.erase(samples_.begin(), samples_.begin() + std::exchange(played_, 0));
        while (std::ssize(samples_) < (frames + kTickFrames) * channelCount()) {
            std::ranges::fill(block_, 0.0F);
            reader_.read(block_);
            std::ranges::copy(resampler_.take(block_, false), std::back_inserter(samples_));
        }
    }

    void read(std::span<Tick> channels) {
        for (int t = 0; t < kTickFrames; ++t) {
            for (Tick& channel : channels) {
                channel[t] = samples_[played_++];
            }
        }
    }

private:
    SoundReader& reader_;
    Resampler resampler_;
    std::vector<float> block_;
    std::vector<float> samples_;
    std::ptrdiff_t played_ = 0;
};

/// The second of one type is "eq2", and so on.
std::vector<EffectSpec> declareChain(const std::string& list, ControlTable& controls) {
    const Words types = wordsOf(effectTypes(), &EffectType::name);
    std::map<int, int> counts;
    std::vector<EffectSpec> chain;
    for (const std::string& name : split(list, ',')) {
        const int index = requireWord(types, name, "effect");
        const int count = ++counts[index];
        const std::string instance = types[index] + (count > 1 ? std::to_string(count) : "");
        chain.push_back(declareEffect(effectTypes()[index], instance, controls));
    }
    return chain;
}

int process(const Arguments& arguments) {
    const std::string& input = arguments.operands.front();
    OfflineJob job = offlineJob(arguments, input);
    ConsoleSpec console;
    console.buses.push_back({"chain", {{"input"}}, declareChain(arguments.required("chain"), console.controls)});
    applySettings(arguments, console);

    SoundReader reader(input);
    const int rate = reader.sampleRate();
    if (reader.channelCount() > 2) {
        throw InputError({input},
                         fmt::format("the sound must be mono or stereo, and has {} channels", reader.channelCount()));
    }
    if (rate < kLowestFileRate || rate > kHighestFileRate) {
        throw InputError({input}, fmt::format("the sample rate must be from {} to {} Hz, and is {}", kLowestFileRate,
                                              kHighestFileRate, rate));
    }
    const double engineRate = engineRateFor(rate);
    InputQueue queue(reader, engineRate);
    console.sources.push_back({"input", std::make_shared<InputSource<InputQueue>>(queue)});
    Engine engine(withResponsesFor(job, console, engineRate), {.sampleRate = engineRate, .tap = "chain"});
    job.frames = reader.frameCount();
    job.sampleRate = rate;
    job.blockFrames = kBlockFrames;
    job.beforeBlock = [&](std::int64_t frames) { queue.prepare(frames); };
    EventList noEvents;
    renderToFile(engine, noEvents, job);
    return 0;
}

} // namespace

Command processCommand() {
    std::vector<Option> options = offlineOptions();
    options.push_back({"chain", "EFFECT,...", "in order: " + listed(wordsOf(effectTypes(), &EffectType::name))});
    return {"process", "IN.wav", "Run a sound file through a chain of effects.", options, process};
}

} // namespace halfmoon
