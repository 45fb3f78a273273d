#include "src/mapping/files/part_survey.h"

#include "src/formats/text/encoding.h"
#include "src/formats/text/words.h"

#include <array>
#include <map>
#include <utility>

namespace halfmoon {
namespace {

constexpr int kDrumChannel = 10;
/// Bass drums, snares, hi-hats and the two usual cymbals.
constexpr std::array kCommonDrums{35, 36, 38, 40, 42, 44, 46, 49, 51};

/// One part so far.
class Tally {
public:
    Part part;

    void strike(int note, double seconds) {
        passTimeTo(seconds);
        part.firstSeconds = part.noteCount == 0 ? seconds : part.firstSeconds;
        ++part.noteCount;
        part.meanNote += (note - part.meanNote) / static_cast<double>(part.noteCount);
        part.lowestNote = std::min(part.lowestNote, note);
        part.highestNote = std::max(part.highestNote, note);
        part.lowNoteCount += isPresetNote(note) ? 1 : 0;
        commonDrumCount_ += std::ranges::count(kCommonDrums, note);
        pitches_.set(note);
        ++unreleased_[note];
        held_.set(note);
        lowestHeld_ = std::min(lowestHeld_, note);
    }

    void release(int note, double seconds) {
        passTimeTo(seconds);
        unreleased_[note] = std::max(unreleased_[note] - 1, 0);
        held_.reset(note);
        while (lowestHeld_ < std::ssize(held_) && !held_[lowestHeld_]) {
            ++lowestHeld_;
        }
    }

    void releaseAll(double seconds) {
        passTimeTo(seconds);
        held_.reset();
        lowestHeld_ = static_cast<int>(held_.size());
    }

    /// `part` must have its channel and its name.
    Part finish(double endSeconds) {
        passTimeTo(endSeconds);
        const bool sounds = part.soundingSeconds > 0;
        part.meanBassNote = sounds ? bassNoteSeconds_ / part.soundingSeconds : part.meanNote;
        part.meanVoices = sounds ? voiceSeconds_ / part.soundingSeconds : 1;
        // In legato every note begins before the last has ended, but no two begin together.
        const bool strikesChords = 10 * part.noteCount > 11 * part.onsetCount;
        part.isOneLine = 4 * chordSeconds_ <= part.soundingSeconds || (!strikesChords && part.meanVoices < 1.6);
        for (std::size_t note = 0; note < unreleased_.size(); ++note) {
            part.unbalanced[note] = unreleased_[note] > 0;
        }
        part.isDrums = part.channel == kDrumChannel && !playsTune();
        return part;
    }

private:
    void passTimeTo(double seconds) {
        const double passedSeconds = seconds - std::exchange(seconds_, seconds);
        if (held_.any()) {
            part.soundingSeconds += passedSeconds;
            part.lastSeconds = seconds;
            voiceSeconds_ += passedSeconds * static_cast<double>(held_.count());
            bassNoteSeconds_ += passedSeconds * lowestHeld_;
            chordSeconds_ += held_.count() > 1 ? passedSeconds : 0;
        }
    }

    /// Programs that give each voice the next channel reach the drums' too. A voice holds its notes, and has several.
    bool playsTune() const {
        const std::string name = lowerCase(part.name);
        const bool isNamedDrums = name.find("drum") != std::string::npos || name.find("perc") != std::string::npos;
        const bool holdsNotes = 2 * part.soundingSeconds > part.lastSeconds - part.firstSeconds &&
                                voiceSeconds_ > 0.15 * static_cast<double>(part.noteCount);
        return !isNamedDrums && holdsNotes && pitches_.count() >= 3 && 4 * commonDrumCount_ < 3 * part.noteCount;
    }

    std::array<int, 128> unreleased_{};
    std::bitset<128> held_;
    std::bitset<128> pitches_;
    int lowestHeld_ = 128;
    std::int64_t commonDrumCount_ = 0;
    double seconds_ = 0;
    double chordSeconds_ = 0;
    double voiceSeconds_ = 0;
    double bassNoteSeconds_ = 0;
};

class PartSurvey {
public:
    void take(const MidiFileEvent& event) {
        if (event.isMeta && event.meta == MetaType::trackName) {
            names_.emplace(event.track, decodeTrackName(event.text()));
        }
        if (event.isMeta || kindOf(event.bytes) == MidiKind::system) {
            return;
        }
        Tally& tally = tallies_[{event.track, channelOf(event.bytes)}];
        const MidiKind kind = kindOf(event.bytes);
        if (kind == MidiKind::noteOn) {
            strike(tally, event.bytes[1], event.seconds);
        } else if (kind == MidiKind::noteOff) {
            tally.release(event.bytes[1], event.seconds);
        } else if (kind == MidiKind::program) {
            tally.part.choosesProgram = true;
        } else if (endsAllNotes(event.bytes)) {
            tally.releaseAll(event.seconds);
        }
    }

    std::vector<Part> finish(double endSeconds) {
        closeOnset();
        std::erase_if(tallies_, [](const auto& entry) { return entry.second.part.noteCount == 0; });
        std::map<int, int> partsInTrack;
        for (const auto& [place, tally] : tallies_) {
            ++partsInTrack[place.first];
        }
        std::vector<Part> parts;
        for (auto& [place, tally] : tallies_) {
            std::tie(tally.part.track, tally.part.channel) = place;
            tally.part.name = partsInTrack[place.first] == 1 ? names_[place.first] : "";
            parts.push_back(tally.finish(endSeconds));
        }
        return parts;
    }

private:
    void strike(Tally& tally, int note, double seconds) {
        if (seconds - onsetSeconds_ > kTogetherSeconds) {
            closeOnset();
            onsetSeconds_ = seconds;
        }
        if (std::ranges::count(striking_, &tally.part) == 0) {
            striking_.push_back(&tally.part);
        }
        tally.strike(note, seconds);
    }

    void closeOnset() {
        for (Part* part : striking_) {
            ++part->onsetCount;
            part->sharedOnsetCount += striking_.size() > 1 ? 1 : 0;
        }
        striking_.clear();
    }

    /// By track and channel.
    std::map<std::pair<int, int>, Tally> tallies_;
    std::map<int, std::string> names_;
    double onsetSeconds_ = -1;
    std::vector<Part*> striking_;
};

} // namespace

std::vector<Part> surveyParts(const MidiFile& file) {
    PartSurvey survey;
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event);) {
        survey.take(event);
    }
    return survey.finish(file.seconds());
}

} // namespace halfmoon
