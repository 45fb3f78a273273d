#include "src/app/practice/key_chart.h"

namespace halfmoon {
namespace {

/// Files shorten their notes a little, so one that follows within this still meets the one before.
constexpr double kMeetingSeconds = 0.1;

} // namespace

KeyChart::KeyChart(const Score& score, const ConsoleSpec& console, const PracticeSettings& settings) {
    std::map<std::tuple<int, int, bool>, std::size_t> lastOnKey;
    for (const Score::Note& written : score.notes) {
        const KeyboardSpec& keyboard = console.keyboards[written.press.keyboard];
        const std::optional<int> key = keyInCompass(keyboard, written.press.note + settings.semitones);
        if (!key) {
            continue;
        }
        const bool isOwn = settings.mutedParts.contains(written.part);
        const auto [last, isFirst] = lastOnKey.try_emplace({written.press.keyboard, *key, isOwn}, notes.size());
        if (!isFirst && written.startSeconds - notes[last->second].startSeconds < kTogetherSeconds) {
            Note& shared = notes[last->second];
            shared.endSeconds = std::max(shared.endSeconds, written.endSeconds);
            shared.part = shared.part == written.part ? shared.part : -1;
            continue;
        }
        last->second = notes.size();
        notes.push_back({written.startSeconds,
                         written.endSeconds,
                         {written.press.keyboard, *key, keyboard.kind == KeyboardKind::pedalboard},
                         written.part,
                         isOwn});
    }
    for (const Note& note : notes) {
        latestEndSeconds_.push_back(
            std::max(note.endSeconds, latestEndSeconds_.empty() ? 0 : latestEndSeconds_.back()));
    }
    findTies();
    findChords();
}

void KeyChart::findTies() {
    std::map<std::pair<bool, int>, const Note*> longestOnKey;
    for (Note& note : notes) {
        if (!note.isOwn) {
            continue;
        }
        const Note*& before = longestOnKey[{note.key.isPedal, note.key.note}];
        if (before != nullptr) {
            const double gapSeconds = note.startSeconds - before->endSeconds;
            note.mayBeTied = gapSeconds < (before->part != note.part ? kMeetingSeconds : -kMeetingSeconds);
        }
        before = before == nullptr || note.endSeconds >= before->endSeconds ? &note : before;
    }
}

void KeyChart::findChords() {
    for (int index = 0; index < std::ssize(notes); ++index) {
        if (!notes[index].isOwn) {
            continue;
        }
        const double earliestSeconds = notes[index].startSeconds - kTogetherSeconds;
        if (chords.empty() || notes[chords.back().notes.front()].startSeconds < earliestSeconds) {
            int first = index;
            while (first > 0 && !notes[first - 1].isOwn && notes[first - 1].startSeconds > earliestSeconds) {
                --first;
            }
            chords.push_back({notes[first].startSeconds, {}});
        }
        chords.back().notes.push_back(index);
    }
}

std::vector<int> KeyChart::notesBetween(double fromSeconds, double toSeconds) const {
    std::vector<int> found;
    for (auto index = std::ranges::lower_bound(latestEndSeconds_, fromSeconds) - latestEndSeconds_.begin();
         index < std::ssize(notes) && notes[index].startSeconds <= toSeconds; ++index) {
        if (notes[index].endSeconds >= fromSeconds) {
            found.push_back(static_cast<int>(index));
        }
    }
    return found;
}

std::size_t KeyChart::chordFrom(double seconds) const {
    const auto lastStartOf = [this](const Chord& chord) { return notes[chord.notes.back()].startSeconds; };
    return std::ranges::lower_bound(chords, seconds - kMomentSeconds, {}, lastStartOf) - chords.begin();
}

} // namespace halfmoon
