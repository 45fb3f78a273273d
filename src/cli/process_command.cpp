#include "src/audio/sound_file.h"
#include "src/cli/offline.h"
#include "src/files/input_error.h"

#include <fmt/core.h>

namespace halfmoon {
namespace {

constexpr double kDefaultTailSeconds = 2;

/// The part of the input that has been read and not yet played. Reading may throw, so it stays out of the engine.
class InputQueue {
public:
    explicit InputQueue(SoundReader& reader) : reader_(reader) {}

    int channelCount() const { return reader_.channelCount(); }

    /// Makes ready so many frames, and the tick that the engine may run ahead; past the end they are silence.
    void prepare(std::int64_t frames) {
        samples_.erase(samples_.begin(), samples_.begin() + std::exchange(played_, 0));
        const std::size_t had = samples_.size();
        samples_.resize(std::max<std::size_t>(had, (frames + kTickFrames) * channelCount()));
        reader_.read(std::span(samples_).subspan(had));
    }

    void play(std::span<Tick> channels) {
        for (int t = 0; t < kTickFrames; ++t) {
            for (Tick& channel : channels) {
                channel[t] = samples_[played_++];
            }
        }
    }

private:
    SoundReader& reader_;
    std::vector<float> samples_;
    std::ptrdiff_t played_ = 0;
};

class InputSource final : public Source, public SourcePlan {
public:
    explicit InputSource(InputQueue& queue) : queue_(queue) {}

    void handle(const Event& /*event*/, int /*frameInTick*/) override {}
    void render(std::span<Tick> channels) override { queue_.play(channels); }

    std::vector<PortSpec> ports() const override { return {{"sound", queue_.channelCount()}}; }
    int cost() const override { return 0; }
    std::unique_ptr<Source> build(const SourceSetup& /*setup*/) const override {
        return std::make_unique<InputSource>(queue_);
    }

private:
    InputQueue& queue_;
};

/// The second of one type is "eq2", and so on.
std::vector<EffectSpec> declareChain(const std::string& list, ControlTable& controls) {
    const Words types = wordsOf(effectTypes(), &EffectType::name);
    std::map<int, int> counts;
    std::vector<EffectSpec> chain;
    for (const std::string& name : split(list, ',')) {
        const auto index = findWord(types, name);
        if (!index) {
            throw InputError(fmt::format("there is no effect '{}'{}", name, suggestion(name, types)));
        }
        const int count = ++counts[*index];
        const std::string instance = types[*index] + (count > 1 ? std::to_string(count) : "");
        chain.push_back(declareEffect(effectTypes()[*index], instance, controls));
    }
    return chain;
}

int process(const Arguments& arguments) {
    const std::string& input = arguments.operands.front();
    OfflineJob job = offlineJob(arguments, input);
    const double tail = tailSeconds(arguments, kDefaultTailSeconds);
    ConsoleSpec console;
    console.buses.push_back({"chain", {{"input"}}, declareChain(arguments.required("chain"), console.controls)});
    applySettings(arguments, console);

    SoundReader reader(input);
    const int rate = reader.sampleRate();
    if (reader.channelCount() > 2) {
        throw InputError({input},
                         fmt::format("the sound must be mono or stereo, and has {} channels", reader.channelCount()));
    }
    if (rate < kLowestSampleRate || rate > kHighestSampleRate) {
        throw InputError({input}, fmt::format("the sample rate must be from {} to {} Hz, and is {}", kLowestSampleRate,
                                              kHighestSampleRate, rate));
    }
    InputQueue queue(reader);
    console.sources.push_back({"input", std::make_shared<InputSource>(queue)});
    Engine engine(withSoundsLoaded(console, rate), {.sampleRate = static_cast<double>(rate), .tap = "chain"});
    job.frames = reader.frameCount() + std::llround(tail * rate);
    job.blockFrames = 4096;
    job.beforeBlock = [&](std::int64_t frames) { queue.prepare(frames); };
    EventList noEvents;
    renderToFile(engine, noEvents, job);
    return 0;
}

} // namespace

Command processCommand() {
    std::vector<Option> options = offlineOptions(numberText(kDefaultTailSeconds));
    options.push_back({"chain", "EFFECT,...", "in order: " + listed(wordsOf(effectTypes(), &EffectType::name))});
    return {"process", "IN.wav", "Run a sound file through a chain of effects.", options, process};
}

} // namespace halfmoon
