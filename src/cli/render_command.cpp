#include "engine/dsp/simd.h"
#include "src/cli/offline.h"
#include "src/formats/description/description.h"
#include "src/formats/sound/sound_file.h"
#include "src/formats/text/input_error.h"
#include "src/mapping/files/performance.h"
#include "src/mapping/files/take_format.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace halfmoon {
namespace {

/// Feeds a performance straight to an engine. It allocates, so it is for rendering to a file and not to a device.
class PerformanceFeed final : public EventFeed {
public:
    PerformanceFeed(Performance& performance, double sampleRate) : performance_(performance), sampleRate_(sampleRate) {}

    bool next(std::int64_t endFrame, Event& event) override {
        if (endFrame <= nextFrame_) {
            return false;
        }
        const TimedEvent* timed = performance_.peek();
        nextFrame_ = timed != nullptr ? std::llround(timed->seconds * sampleRate_) : INT64_MAX;
        if (endFrame <= nextFrame_) {
            return false;
        }
        event = timed->event.at(nextFrame_);
        performance_.pop();
        return true;
    }

private:
    Performance& performance_;
    double sampleRate_;
    /// No event comes before it.
    std::int64_t nextFrame_ = 0;
};

std::uint64_t seedOf(const Arguments& arguments) {
    const std::string text = arguments.text("seed", "1");
    std::uint64_t seed = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), seed);
    if (error != std::errc() || end != text.data() + text.size()) {
        throw UsageError(fmt::format("--seed takes a whole number from 0 up, not '{}'", text));
    }
    return seed;
}

void chooseSimd(const Arguments& arguments) {
    const Words names = availableSimd();
    const auto found = findWord(names, arguments.text("simd", names.front()));
    if (!found) {
        throw UsageError(fmt::format("on this processor --simd takes {}", listed(names)));
    }
    confineSimd(names[*found]);
}

/// The one that is named, or else that a take was played on.
Description consoleOf(const Arguments& arguments, const std::string& recordedOn) {
    if (arguments.has("console") || recordedOn.empty()) {
        return loadDescription(arguments.has("console") ? arguments.required("console") : kDefaultConsole);
    }
    try {
        return loadDescription(recordedOn);
    } catch (const InputError& error) {
        throw InputError(fmt::format(
            "the console that this was recorded on cannot be loaded; name one with --console. {}", error.what()));
    }
}

std::string tapOf(const Arguments& arguments, const ConsoleSpec& console) {
    if (!arguments.has("tap")) {
        return {};
    }
    const std::string name = arguments.required("tap");
    const Words names = console.signalNames();
    const auto found = findWord(names, name);
    if (!found) {
        throw InputError(fmt::format("there is no signal '{}' to tap{}", name, suggestion(name, names)));
    }
    return names[*found];
}

PerformanceOptions performanceOptions(const Arguments& arguments, const ConsoleSpec& console) {
    PerformanceOptions options;
    if (arguments.has("controller")) {
        options.controller = loadFileController(arguments.required("controller"), console);
    }
    for (const std::string& text : arguments.all("map")) {
        if (const auto part = parsePartMapping(text, console)) {
            options.parts[part->first] = part->second;
        } else {
            const auto [channel, keyboard] = parseChannelMapping(text, console);
            options.channels[channel] = keyboard;
        }
    }
    return options;
}

/// Says where the parts go, unless each is on the keyboard of its channel or where it was sent.
void reportParts(const std::vector<Part>& parts, const ConsoleSpec& console, const PerformanceOptions& options) {
    ChannelMap channels;
    std::string byPart;
    bool splitsAChannel = false;
    bool surprising = false;
    bool drumsLeftOut = false;
    for (int place = 0; place < std::ssize(parts); ++place) {
        const Part& part = parts[place];
        const bool chosen = options.channels.contains(part.channel) || options.parts.contains(place);
        if (!part.keyboard) {
            drumsLeftOut = drumsLeftOut || !chosen;
            continue;
        }
        const KeyboardSpec& keyboard = console.keyboards[*part.keyboard];
        surprising = surprising || (keyboard.midiChannel != part.channel && !chosen);
        channels.emplace(part.channel, part.keyboard);
        splitsAChannel = splitsAChannel || channels.at(part.channel) != part.keyboard;
        byPart += fmt::format(" part{}={}", place + 1, keyboard.id);
    }
    if (surprising) {
        std::string byChannel;
        for (const auto& [channel, keyboard] : channels) {
            byChannel += fmt::format(" {}={}", channel, console.keyboards[keyboard.value_or(0)].id);
        }
        printError((splitsAChannel ? "tracks play" + byPart : "channels play" + byChannel) + "; --map changes that");
    }
    if (drumsLeftOut) {
        printError("the drums on channel 10 are left out");
    }
}

int render(const Arguments& arguments) {
    const std::string& input = arguments.operands.front();
    OfflineJob job = offlineJob(arguments, input);
    job.blockFrames = arguments.whole("block", job.blockFrames, 1, 1 << 16);
    const double tail = tailSeconds(arguments);
    EngineSetup setup{.sampleRate =
                          static_cast<double>(arguments.whole("rate", 48000, kLowestSampleRate, kHighestSampleRate)),
                      .channels = arguments.whole("channels", 0, 1, 64),
                      .threads = arguments.whole("threads", 0, 1, 256),
                      .seed = seedOf(arguments)};

    chooseSimd(arguments);
    std::optional<MidiFile> file;
    TakeHeader header;
    if (input != kDemoPiece) {
        header = TakeHeader(file.emplace(MidiFile::read(input)));
    }
    Description description = consoleOf(arguments, header.consoleId());
    ConsoleSpec& console = description.spec;
    if (!file) {
        header = TakeHeader(file.emplace(MidiFile::read(description.demo)));
    }
    header.start(console);
    std::set<int> given = applySettings(arguments, console);
    setup.tap = tapOf(arguments, console);
    PerformanceOptions options = performanceOptions(arguments, console);
    options.pinnedControls = std::move(given);
    Performance performance(std::move(*file), console, options);
    reportParts(performance.parts(), console, options);

    Engine engine(withSoundsLoaded(console, setup.sampleRate), setup);
    if (engine.foldedDown()) {
        printError(fmt::format("the outputs want {} channels, and are mixed down", console.channelsWanted()));
    }
    job.frames = std::llround((performance.seconds() + tail) * setup.sampleRate);
    PerformanceFeed feed(performance, setup.sampleRate);
    const BlockTimes times = renderToFile(engine, feed, job);
    if (arguments.has("stats")) {
        fmt::print(R"({{"notes": {}, "audio_seconds": {:.6f}, "dsp_seconds": {:.6f}, "block_us_median": {:.3f}, )"
                   R"("block_us_p999": {:.3f}, "threads": {}, "simd": "{}"}})"
                   "\n",
                   engine.notesPlayed(), static_cast<double>(job.frames) / setup.sampleRate, times.totalSeconds(),
                   times.microsecondsAt(0.5), times.microsecondsAt(0.999), engine.threadCount(), simdName());
    }
    return 0;
}

} // namespace

Command renderCommand() {
    std::vector<Option> options = offlineOptions();
    options.insert(
        options.end(),
        {consoleOption(),
         {"controller", "NAME", "read the file's controllers by this profile: a name or a file"},
         {"map", "CHANNEL=KEYBOARD", "play a channel, or partN, on that keyboard, or 'off'; may be repeated"},
         {"tap", "NAME", "write a signal inside the console, such as 'generator' or 'preamp'"},
         {"rate", "HZ", "44100 to 192000 (48000)"},
         {"channels", "N", "with too few, the outputs are mixed down (as many as the console wants)"},
         {"block", "FRAMES", "frames in each call of the engine (128)"},
         {"threads", "N", "at most so many (as many as the console keeps busy)"},
         {"seed", "N", "decides what is left to chance, such as contact bounce (1)"},
         {"simd", "NAME", "the instruction set, for comparing them (the best there is)"},
         {"stats", "", "print counts and timings as one line of JSON"}});
    return {"render", "IN.mid", "Play a MIDI file, or 'demo', into a sound file.", options, render};
}

} // namespace halfmoon
