#include "src/mapping/files/score.h"

#include <deque>

namespace halfmoon {
namespace {

constexpr std::size_t kMostBeats = 1'000'000;
/// Some files run on for minutes after their last note.
constexpr double kLongestClosingSilenceSeconds = 4;

struct Metre {
    int beatsPerBar = 4;
    double quartersPerBeat = 1;
};

Metre metreOf(MidiBytes signature) {
    const int count = std::max<int>(signature[0], 1);
    const double quarters = 4.0 / (1 << std::min<int>(signature[1], 6));
    // Six-eight is counted in two.
    const bool compound = count > 3 && count % 3 == 0 && quarters < 1;
    return compound ? Metre{count / 3, 3 * quarters} : Metre{count, quarters};
}

std::vector<Score::Beat> beatsOf(const MidiFile& file) {
    std::vector<Score::Beat> beats;
    Metre metre;
    int beatInBar = 0;
    int bar = 0;
    double nextQuarters = 0;
    MidiFileEvent last;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event); last = event) {
        // The tempo is steady from one event to the next.
        for (; nextQuarters < event.quarters - 1e-9 && beats.size() < kMostBeats;
             nextQuarters += metre.quartersPerBeat) {
            const double share = (nextQuarters - last.quarters) / (event.quarters - last.quarters);
            bar += beatInBar == 0 ? 1 : 0;
            beats.push_back({last.seconds + share * (event.seconds - last.seconds), bar, beatInBar == 0});
            beatInBar = (beatInBar + 1) % metre.beatsPerBar;
        }
        if (event.isMeta && event.meta == MetaType::timeSignature && event.bytes.size() >= 2) {
            metre = metreOf(event.bytes);
            nextQuarters = event.quarters;
            beatInBar = 0;
        }
    }
    if (beats.empty()) {
        beats.push_back({0, 1, true});
    }
    return beats;
}

} // namespace

Score::Score(const MidiFile& file, const ConsoleSpec& console, PerformanceOptions options)
    : seconds(file.seconds()), beats(beatsOf(file)), lyrics(lyricsOf(file)) {
    // The player's voicing and tuning are saved, so an old recording must not put back its own.
    for (int control = 0; control < console.controls.size(); ++control) {
        if (console.controls[control].setUp &&
            !(console.pipeOrgan && control == console.pipeOrgan->controls.transposer)) {
            options.pinnedControls.insert(control);
        }
    }
    Performance performance(file, console, std::move(options));
    parts = performance.parts();
    std::map<std::pair<int, int>, std::deque<int>> sounding;
    for (const TimedEvent* next = performance.peek(); next != nullptr; performance.pop(), next = performance.peek()) {
        Step& step = steps.emplace_back(Step{next->seconds, next->event});
        if (next->part < 0) {
            continue;
        }
        std::deque<int>& same = sounding[{next->part, step.event.note}];
        if (step.event.type == EventType::keyDown) {
            step.note = static_cast<int>(notes.size());
            same.push_back(step.note);
            notes.push_back({step.seconds, seconds, next->part, step.event});
            continue;
        }
        step.note = same.front();
        if (step.event.type == EventType::keyUp) {
            notes[step.note].endSeconds = step.seconds;
            same.pop_front();
        }
    }
}

void Score::dropClosingSilence() {
    if (!steps.empty() && seconds > steps.back().seconds + kLongestClosingSilenceSeconds) {
        const int lastBar = barAt(steps.back().seconds - 2 * kMomentSeconds);
        seconds = std::max(secondsOfBar(lastBar + 1), steps.back().seconds);
        std::erase_if(beats, [&](const Beat& beat) { return beat.bar > lastBar; });
    }
}

double Score::secondsOfBar(int bar) const {
    const auto first = std::ranges::lower_bound(beats, bar, {}, &Beat::bar);
    return first != beats.end() ? first->seconds : seconds;
}

int Score::barAt(double time) const {
    const auto next = std::ranges::upper_bound(beats, time + kMomentSeconds, {}, &Beat::seconds);
    return next == beats.begin() ? 1 : std::prev(next)->bar;
}

} // namespace halfmoon
