#include "src/mapping/files/written_notes.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <deque>
#include <map>

namespace halfmoon {
namespace {

constexpr int kLowestManualNote = kLowestPresetNote + kPresetNoteCount;
/// In legato, the note before is let go within this time.
constexpr double kOverlapSeconds = 0.1;
constexpr double kLongestTapSeconds = 0.5;
/// Two notes within an octave and within this time belong to one line.
constexpr double kSameLineSeconds = 2;
constexpr double kLongAgo = -1e9;

bool isNoteMessage(const MidiFileEvent& event) {
    return !event.isMeta && (kindOf(event.bytes) == MidiKind::noteOn || kindOf(event.bytes) == MidiKind::noteOff);
}

/// In order of their starts.
std::vector<WrittenNote> notesOf(const MidiFile& file, const Part& part) {
    std::vector<WrittenNote> notes;
    notes.reserve(part.noteCount);
    std::array<std::deque<std::size_t>, 128> held;
    const auto endOldest = [&](int number, double seconds) {
        if (!held[number].empty()) {
            notes[held[number].front()].endSeconds = seconds;
            held[number].pop_front();
        }
    };
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event);) {
        if (!isNoteMessage(event) || event.track != part.track || channelOf(event.bytes) != part.channel) {
            continue;
        }
        const int number = event.bytes[1];
        if (kindOf(event.bytes) == MidiKind::noteOff || part.unbalanced[number]) {
            endOldest(number, event.seconds);
        }
        if (kindOf(event.bytes) == MidiKind::noteOn) {
            held[number].push_back(notes.size());
            notes.push_back({event.seconds, file.seconds(), number});
        }
    }
    return notes;
}

/// Tells a hand that reaches for a preset key from a bass that dips below the manual.
class LowNoteWatch {
public:
    LowNoteWatch() { struckAt_.fill(kLongAgo); }

    /// The part's own, that have ended.
    std::vector<WrittenNote> lowNotes;

    void strike(int note, double seconds) {
        // Nobody presses Cancel and plays on.
        isMusic_ = isMusic_ || note < kLowestPresetNote || (isCancelled_ && !isPresetNote(note));
        isCancelled_ = note == kLowestPresetNote;
        if (isMusic_ || note >= std::ssize(struckAt_)) {
            return;
        }
        const int from = isPresetNote(note) ? kLowestManualNote : note - 12;
        const int to = isPresetNote(note) ? note + 12 : kLowestManualNote - 1;
        for (int other = from; other <= to; ++other) {
            isMusic_ = isMusic_ || seconds - struckAt_[other] < kSameLineSeconds;
        }
        struckAt_[note] = seconds;
    }

    void release(int note, double seconds) {
        if (isPresetNote(note) && !isMusic_ && struckAt_[note] > kLongAgo) {
            lowNotes.push_back({struckAt_[note], seconds, note});
        }
    }

    bool isMusic() const { return isMusic_; }

private:
    /// Up to an octave above the preset keys.
    std::array<double, kLowestManualNote + 12> struckAt_{};
    bool isCancelled_ = false;
    bool isMusic_ = false;
};

/// The times at which the notes above the preset keys begin and end, in all parts together.
struct Pulse {
    std::vector<float> starts;
    std::vector<float> ends;

    static bool hasOneNear(const std::vector<float>& times, double seconds) {
        const auto next = std::ranges::lower_bound(times, seconds - kTogetherSeconds);
        return next != times.end() && *next <= seconds + kTogetherSeconds;
    }

    bool hasChordWith(const WrittenNote& note) const {
        return note.endSeconds - note.startSeconds > kTogetherSeconds && hasOneNear(starts, note.startSeconds) &&
               hasOneNear(ends, note.endSeconds);
    }
};

LowNotes verdictOn(const Part& part, const LowNoteWatch& watch, const Pulse& pulse) {
    const auto inChords =
        std::ranges::count_if(watch.lowNotes, [&](const WrittenNote& note) { return pulse.hasChordWith(note); });
    // Among busy playing, a tap may fall in with other notes by chance.
    if (watch.isMusic() || part.highestNote < kLowestManualNote || 2 * inChords > part.lowNoteCount) {
        return LowNotes::music;
    }
    const auto tapCount = std::ranges::count_if(watch.lowNotes, [](const WrittenNote& note) {
        return note.endSeconds - note.startSeconds <= kLongestTapSeconds;
    });
    const bool areMany = part.lowNoteCount > kPresetNoteCount && 10 * part.lowNoteCount > part.noteCount;
    return areMany || tapCount < part.lowNoteCount ? LowNotes::unclear : LowNotes::taps;
}

} // namespace

std::vector<WrittenNote> bassLineOf(const MidiFile& file, const Part& part) {
    const std::vector<WrittenNote> notes = notesOf(file, part);
    std::vector<WrittenNote> line;
    std::array<double, 128> soundsUntil{};
    auto ahead = notes.begin();
    for (const WrittenNote& note : notes) {
        for (; ahead != notes.end() && ahead->startSeconds <= note.startSeconds + kTogetherSeconds; ++ahead) {
            soundsUntil[ahead->number] = std::max(soundsUntil[ahead->number], ahead->endSeconds);
        }
        const double settled = note.startSeconds + std::min(kOverlapSeconds, (note.endSeconds - note.startSeconds) / 2);
        const bool isLowest = std::all_of(soundsUntil.begin(), soundsUntil.begin() + note.number,
                                          [&](double until) { return until <= settled; });
        const bool isNew = line.empty() || note.startSeconds > line.back().startSeconds;
        if (isLowest && isNew && note.number <= part.meanBassNote + 12) {
            line.push_back(note);
        }
    }
    return line;
}

std::vector<LowNotes> judgeLowNotes(const MidiFile& file, const std::vector<Part>& parts) {
    std::vector<LowNotes> verdicts(parts.size(), LowNotes::music);
    std::map<int, LowNoteWatch> watches;
    for (int place = 0; place < std::ssize(parts); ++place) {
        if (parts[place].lowNoteCount > 0) {
            watches.try_emplace(place);
        }
    }
    Pulse pulse;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; !watches.empty() && reader.next(event);) {
        if (!isNoteMessage(event)) {
            continue;
        }
        const int note = event.bytes[1];
        const bool isStruck = kindOf(event.bytes) == MidiKind::noteOn;
        if (note >= kLowestManualNote) {
            (isStruck ? pulse.starts : pulse.ends).push_back(static_cast<float>(event.seconds));
        }
        if (const auto watch = watches.find(partOf(event, parts).value_or(-1)); watch != watches.end()) {
            isStruck ? watch->second.strike(note, event.seconds) : watch->second.release(note, event.seconds);
        }
    }
    for (const auto& [place, watch] : watches) {
        verdicts[place] = verdictOn(parts[place], watch, pulse);
    }
    return verdicts;
}

std::optional<int> partOf(const MidiFileEvent& event, const std::vector<Part>& parts) {
    // A bass line stands last, out of order.
    const std::span own(parts.data(), parts.size() - (!parts.empty() && parts.back().bassLineOf ? 1 : 0));
    const std::pair wanted(event.track, channelOf(event.bytes));
    const auto placeOf = [](const Part& part) { return std::pair(part.track, part.channel); };
    const auto found = std::ranges::lower_bound(own, wanted, {}, placeOf);
    return found != own.end() && placeOf(*found) == wanted ? std::optional(static_cast<int>(found - own.begin()))
                                                           : std::nullopt;
}

} // namespace halfmoon
