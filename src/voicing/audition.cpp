#include "src/voicing/audition.h"

#include "engine/pipes/chest.h"
#include "engine/pipes/pipe_design.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr int kKey = 60;
constexpr double kClosingSilenceSeconds = 0.05;

RankSpec rankOfOnePipe(std::string id, const RankVoice& voice, double hz) {
    // Hard left, the first channel has all of the pipe; its noise would lose 3 dB in a mix of two.
    return {.id = std::move(id),
            .label = voice.name,
            .voice = std::make_shared<const RankVoice>(voice),
            .finish = {.levelDb = -10 * std::log10(2.0), .pan = -1},
            .lowestNote = kKey,
            .pitches = {hz / hzOfNote(kKey)}};
}

std::vector<RankSpec> ranksOfKey(const CompoundVoice& compound, int key) {
    std::vector<RankSpec> ranks;
    for (const CompoundRank& rank : compound.ranks) {
        if (rank.hasKey(key)) {
            ranks.push_back(
                rankOfOnePipe(fmt::format("pipe-{}", ranks.size()), rank.voice, hzOfNote(key) * rank.pitchAt(key)));
        }
    }
    if (ranks.empty()) {
        throw InputError(fmt::format("'{}' has no pipe on key {}", compound.name, key));
    }
    return ranks;
}

} // namespace

Audition::Audition(const RankVoice& voice, double note, double heldSeconds, double sampleRate)
    : Audition({rankOfOnePipe("pipe", voice, hzOfNote(note))}, heldSeconds, sampleRate) {}

Audition::Audition(const CompoundVoice& compound, int key, double heldSeconds, double sampleRate)
    : Audition(ranksOfKey(compound, key), heldSeconds, sampleRate) {}

Audition::Audition(std::vector<RankSpec> ranks, double heldSeconds, double sampleRate) {
    console.keyboards.push_back({"key", "Key"});
    // An organ of one key and one stop. All its other controls are this first one, which stays at 0.
    console.controls.add(amountControl("still", "", 0));
    auto organ = std::make_shared<PipeOrganSpec>();
    organ->controls.pitch = console.controls.add(rangeControl("pitch", "", {440, 440}, 440, "Hz"));
    organ->temperaments = {{"equal"}};
    organ->chests = {{"pipe"}};
    organ->divisions = {{"pipe"}};
    organ->stops = {{.knob = {console.controls.add(switchControl("stop", "", true))}}};
    for (RankSpec& rank : ranks) {
        rank.firstPipe = organ->pipeCount();
        organ->stops.front().ranks.push_back(rank.firstPipe);
        organ->ranks.push_back(std::move(rank));
    }
    console.sources.push_back({"pipe", chestPlan(organ, 0)});
    // Mixing down to the one channel averages left and right.
    console.buses.push_back({.name = "out", .inputs = {{"pipe", 2}}});
    setup = {.sampleRate = sampleRate, .channels = 1, .tap = "out"};

    const std::int64_t held = std::llround(heldSeconds * sampleRate);
    events = {Event::key(EventType::keyDown, 0, kKey, 1), Event::key(EventType::keyUp, 0, kKey).at(held)};
    const HopClock clock = clockFor(*organ, 0, sampleRate);
    for (const RankSpec& rank : organ->ranks) {
        const std::int64_t dying = std::int64_t{PipeDesign(rank, 0, clock).hopsToDie} * clock.frames;
        frames = std::max(frames, rank.voice->kind == RankKind::struck ? std::max(held, dying) : held + dying);
    }
    frames += std::llround(kClosingSilenceSeconds * sampleRate);
}

std::vector<float> Audition::render() const {
    Engine engine(console, setup);
    EventList feed(events);
    std::vector<float> samples(frames + engine.latencyFrames());
    engine.render(samples, feed);
    samples.erase(samples.begin(), samples.begin() + engine.latencyFrames());
    return samples;
}

} // namespace halfmoon
