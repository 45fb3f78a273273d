// The cost of each stage by itself, per frame at 48 kHz. In a chain they also compete for the cache.

#include "engine/dsp/denormals.h"
#include "engine/dsp/random.h"
#include "engine/engine.h"
#include "engine/mixer/effect_slot.h"
#include "src/formats/description/description.h"

#include <benchmark/benchmark.h>

#include <chrono>

using namespace halfmoon;

namespace {

constexpr double kRate = 48000;

void countFrames(benchmark::State& state, int framesPerRound) {
    state.counters["per_frame"] = {static_cast<double>(framesPerRound),
                                   benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

void runEffect(benchmark::State& state, const EffectType* type) {
    Random random(1);
    const auto noise = [&] { return random.between(-0.2F, 0.2F); };
    Settings settings(type->settings);
    for (const SettingSpec& setting : type->settings) {
        if (setting.kind == SettingKind::soundFile) {
            std::vector<float> response(static_cast<std::size_t>(4 * kRate));
            std::ranges::generate(response, [&] { return 0.01F * noise(); });
            settings.set(setting.key, std::make_shared<const SoundClip>(SoundClip{{response, response}}));
        }
    }
    std::vector<float> values;
    std::ranges::transform(slotControls(*type), std::back_inserter(values), &ControlSpec::initial);
    EffectSlot slot(*type, {kRate, 1, 1, settings}, values);
    Tick input;
    std::ranges::generate(input, noise);
    const FlushDenormals flush;
    while (state.KeepRunning()) {
        std::array signal{input, input};
        benchmark::DoNotOptimize(slot.process(signal[0], signal[1], 1));
    }
    countFrames(state, kTickFrames);
}

/// With `notes` down on each keyboard. An empty `source` is the whole console.
void runConsole(benchmark::State& state, const std::string& name, const std::string& source,
                const std::vector<int>& notes) {
    const ConsoleSpec console = loadDescription(name).spec;
    std::vector<Event> events;
    for (int keyboard = 0; keyboard < std::ssize(console.keyboards); ++keyboard) {
        for (const int note : notes) {
            events.push_back(Event::key(EventType::keyDown, keyboard, note, 0.8F));
        }
    }
    Engine engine(console, {.tap = source});
    EventList feed(events);
    std::vector<float> block(128 * engine.channelCount());
    // Until all that is silent has come to rest.
    for (int frame = 0; frame < 2 * kRate; frame += 128) {
        engine.render(block, feed);
    }
    while (state.KeepRunning()) {
        engine.render(block, feed);
    }
    countFrames(state, 128);
}

/// The slowest block of 128 frames in the quarter of a second after `burst`, which comes when `before` has sounded for
/// a second. Each block counts by its median over the rounds, so that an interrupt is not taken for the engine's work.
void runBurst(benchmark::State& state, const ConsoleSpec& console, std::vector<Event> before,
              const std::vector<Event>& burst) {
    constexpr int kBlockFrames = 128;
    constexpr int kBlocksBefore = 375;
    for (const Event& event : burst) {
        before.push_back(event.at(std::int64_t{kBlocksBefore} * kBlockFrames));
    }
    std::vector<std::vector<double>> microseconds(kBlocksBefore / 4);
    while (state.KeepRunning()) {
        Engine engine(console, {});
        EventList feed(before);
        std::vector<float> block(kBlockFrames * engine.channelCount());
        for (int count = 0; count < kBlocksBefore; ++count) {
            engine.render(block, feed);
        }
        for (std::vector<double>& times : microseconds) {
            const auto start = std::chrono::steady_clock::now();
            engine.render(block, feed);
            times.push_back(
                std::chrono::duration<double, std::micro>(std::chrono::steady_clock::now() - start).count());
        }
    }
    double worst = 0;
    for (std::vector<double>& times : microseconds) {
        std::ranges::sort(times);
        worst = std::max(worst, times[times.size() / 2]);
    }
    state.counters["worst_us"] = worst;
    state.counters["percent_of_block"] = worst * 1e-4 * kRate / kBlockFrames;
}

void runAllKeys(benchmark::State& state, const std::string& name) {
    const ConsoleSpec console = loadDescription(name).spec;
    std::vector<Event> keys;
    for (int keyboard = 0; keyboard < std::ssize(console.keyboards); ++keyboard) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (console.keyboards[keyboard].has(note)) {
                keys.push_back(Event::key(EventType::keyDown, keyboard, note, 0.8F));
            }
        }
    }
    runBurst(state, console, {}, keys);
}

/// Under ten keys of `manual` and two pedals.
void runTuttiPiston(benchmark::State& state, const std::string& name, const std::string& manual) {
    const ConsoleSpec console = loadDescription(name).spec;
    std::vector<Event> chord;
    const auto hold = [&](const std::string& id, const std::vector<int>& notes) {
        const auto keyboard = std::ranges::find(console.keyboards, id, &KeyboardSpec::id) - console.keyboards.begin();
        for (const int note : notes) {
            chord.push_back(Event::key(EventType::keyDown, static_cast<int>(keyboard), note, 0.8F));
        }
    };
    hold(manual, {48, 52, 55, 60, 64, 67, 72, 76, 79, 84});
    hold("pedal", {36, 43});
    runBurst(state, console, chord, {Event::set(console.controls.find("tutti").value(), 1)});
}

} // namespace

int main(int argc, char** argv) {
    const std::vector chord{43, 55, 62, 67, 71};
    benchmark::RegisterBenchmark("source/tonewheels", runConsole, "b3", "generator", chord);
    benchmark::RegisterBenchmark("source/additive", runConsole, "lite", "generator", chord);
    for (const EffectType& type : effectTypes()) {
        benchmark::RegisterBenchmark(("effect/" + type.name).c_str(), runEffect, &type);
    }
    for (const std::string& name : builtInConsoles().names()) {
        benchmark::RegisterBenchmark(("console/" + name).c_str(), runConsole, name, "", chord);
        benchmark::RegisterBenchmark(("silent/" + name).c_str(), runConsole, name, "", std::vector<int>{});
    }
    constexpr int kBurstRounds = 9;
    benchmark::RegisterBenchmark("worst/all-keys/b3", runAllKeys, "b3")->Iterations(kBurstRounds);
    benchmark::RegisterBenchmark("worst/tutti-piston/church", runTuttiPiston, "church", "great")
        ->Iterations(kBurstRounds);
    benchmark::RegisterBenchmark("worst/tutti-piston/theatre", runTuttiPiston, "theatre", "solo")
        ->Iterations(kBurstRounds);
    benchmark::Initialize(&argc, argv);
    benchmark::RunSpecifiedBenchmarks();
}
