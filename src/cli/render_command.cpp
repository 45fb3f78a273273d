#include "engine/dsp/simd.h"
#include "src/cli/offline.h"
#include "src/cli/offline_registrations.h"
#include "src/cli/render_report.h"
#include "src/formats/text/endings.h"
#include "src/formats/text/input_error.h"
#include "src/mapping/files/take_format.h"

#include <fmt/format.h>

#include <charconv>
#include <cmath>

namespace halfmoon {
namespace {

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

PartChoices partChoicesOf(const Arguments& arguments, const ConsoleSpec& console) {
    PartChoices choices;
    for (const std::string& text : arguments.all("map")) {
        if (const auto part = parsePartMapping(text, console)) {
            choices.parts[part->first] = part->second;
        } else {
            const auto [channel, keyboard] = parseChannelMapping(text, console);
            choices.channels[channel] = keyboard;
        }
    }
    const auto presetKeys = findWord({"off", "on", "auto"}, arguments.text("preset-keys", "auto"));
    if (!presetKeys) {
        throw UsageError(
            fmt::format("--preset-keys takes on, off or auto, not '{}'", arguments.text("preset-keys", "")));
    }
    choices.presetKeys = *presetKeys < 2 ? std::optional(*presetKeys == 1) : std::nullopt;
    return choices;
}

/// Gives the console its starting values: those of --registration, and over them those of --set.
PerformanceOptions prepare(const Arguments& arguments, ConsoleSpec& console, OfflineRegistrations& registrations) {
    PerformanceOptions options{.choices = partChoicesOf(arguments, console)};
    if (arguments.has("registration")) {
        for (const auto& [control, value] :
             registrations.recallNamed(arguments.required("registration"), options.splitTranspose)) {
            console.controls.setInitial(control, value);
            options.pinnedControls.insert(control);
        }
    }
    GivenControls given = applySettings(arguments, console);
    options.keepsTuning = console.pipeOrgan && given.all.contains(console.pipeOrgan->controls.temperament);
    options.pinnedControls.merge(given.all);
    options.pistonControls = std::move(given.byPiston);
    if (arguments.has("controller")) {
        const auto recall = [&registrations](const MidiOutcome::Request& request, SplitTranspose& splitTranspose) {
            return registrations.recall(request, splitTranspose);
        };
        options.controller = loadFileController(arguments.required("controller"), console, recall);
    }
    return options;
}

int render(const Arguments& arguments) {
    const std::string& input = arguments.operands.front();
    OfflineJob job = offlineJob(arguments, input);
    job.blockFrames = arguments.whole("block", job.blockFrames, 1, 1 << 16);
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
    OfflineRegistrations registrations(description);
    header.start(console);
    const PerformanceOptions options = prepare(arguments, console, registrations);
    setup.tap = tapOf(arguments, console);
    if (setup.channels == 0 && setup.tap.empty() && endsInOneOf(job.path, kLossySoundEndings)) {
        setup.channels = std::min(console.channelsWanted(), 2);
    }
    Performance performance(std::move(*file), console, options);
    reportParts(performance.parts(), console);

    Engine engine(withResponsesFor(job, console, setup.sampleRate), setup);
    if (engine.foldedDown()) {
        printError(fmt::format("the outputs want {} channels, and are mixed down", console.channelsWanted()));
    }
    job.frames = std::llround(performance.seconds() * setup.sampleRate);
    PerformanceFeed feed(performance, console, setup.sampleRate);
    const auto [times, frames, peak] = renderToFile(engine, feed, job);
    std::ranges::for_each(registrations.warnings(), printError);
    const bool sounded = reportSilence(performance.parts(), feed, console, peak);
    if (arguments.has("stats")) {
        fmt::print(R"({{"notes": {}, "audio_seconds": {:.6f}, "dsp_seconds": {:.6f}, "block_us_median": {:.3f}, )"
                   R"("block_us_p999": {:.3f}, "threads": {}, "simd": "{}"}})"
                   "\n",
                   engine.notesPlayed() - feed.doubledNoteCount(), static_cast<double>(frames) / setup.sampleRate,
                   times.totalSeconds(), times.microsecondsAt(0.5), times.microsecondsAt(0.999), engine.threadCount(),
                   simdName());
    }
    // A signal inside the console, such as its percussion, may rightly be silent.
    return sounded || !setup.tap.empty() ? 0 : 1;
}

} // namespace

Command renderCommand() {
    std::vector<Option> options = offlineOptions();
    options.insert(
        options.end(),
        {consoleOption(),
         {"controller", "NAME", "read the file's controllers by this profile: a name or a file"},
         {"map", "CHANNEL=KEYBOARD", "play a channel, or partN, on that keyboard, or 'off'; may be repeated"},
         {"preset-keys", "on|off", "whether notes 24 to 35 press the preset keys (the music decides)"},
         {"registration", "NAME", "start with this registration, your own or a supplied one"},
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
