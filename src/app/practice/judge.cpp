#include "src/app/practice/judge.h"

#include "src/app/practice/pairing.h"

namespace halfmoon {
namespace {

// All of these are on the clock, whatever the tempo.
constexpr double kInTimeSeconds = 0.1;
/// Legato overlaps its notes a little.
constexpr double kLongestOverlapSeconds = 0.2;
/// A note may be shortened by a share of its length, within these bounds. Before it is repeated, organists halve it.
constexpr double kShorteningShare = 0.35;
constexpr double kRepeatedShorteningShare = 0.55;
constexpr double kLeastShorteningSeconds = 0.15;
constexpr double kMostShorteningSeconds = 0.6;
/// A wrong key as near as this to a note that was not played was meant for it.
constexpr double kMeantForSeconds = 0.25;
constexpr int kMeantForSemitones = 12;

/// A note of the chart, on the clock.
struct Due {
    enum class Role {
        own,
        allowed,   ///< the console's, or held from before the pass: playing it is neither right nor wrong
        following, ///< of the next pass, whose strokes are left to that
    };

    const KeyChart::Note* note = nullptr;
    Role role = Role::own;
    double startSeconds = 0;
    double endSeconds = 0;
    Stroke* stroke = nullptr;
    /// Its stroke is that of an earlier note, held on.
    bool isTied = false;
    /// The player's next note on this key.
    const Due* next = nullptr;
    /// Until when it or an earlier note has the key.
    double keyEndSeconds = 0;
};

class Judge {
public:
    Judge(const Pass& pass, std::span<Stroke> strokes, double latencySeconds)
        : pass_(pass), strokes_(strokes), latencySeconds_(latencySeconds), beginSeconds_(pass.beginClockSeconds()),
          endSeconds_(pass.endClockSeconds) {}

    std::optional<RunResult> run(const Pass* following) {
        for (Stroke& stroke : strokes_) {
            if (stroke.downSeconds > beginSeconds_ - kReachSeconds && !stroke.isSpent && !stroke.wasAwaited) {
                loose_.push_back(&stroke);
            }
        }
        addDues(pass_, pass_.toSeconds, Due::Role::own);
        if (following != nullptr) {
            addDues(*following, following->secondsAt(endSeconds_ + kReachSeconds), Due::Role::following);
        }
        pass_.waits ? judgeWaiting() : judgeInTime();
        if (result_.rightCount == 0 &&
            std::ranges::count(result_.marks, Mistake::missed, &Mark::mistake) == std::ssize(result_.marks)) {
            return std::nullopt;
        }
        std::ranges::stable_sort(result_.marks, {}, &Mark::startSeconds);
        return result_;
    }

private:
    void addDues(const Pass& pass, double toSeconds, Due::Role role) {
        for (const int index :
             pass.chart->notesBetween(pass.fromSeconds + kMomentSeconds, toSeconds - kMomentSeconds)) {
            const KeyChart::Note& note = pass.chart->notes[index];
            const bool isOwn = note.isOwn && note.startSeconds > pass.fromSeconds - kMomentSeconds;
            if (isOwn || role == Due::Role::own) {
                dues_.push_back({&note, isOwn ? role : Due::Role::allowed,
                                 pass.clockSecondsOf(std::max(note.startSeconds, pass.fromSeconds)),
                                 pass.clockSecondsOf(std::min(note.endSeconds, pass.toSeconds))});
            }
        }
    }

    void judgeWaiting() {
        const auto noteCount = static_cast<int>(std::ranges::count(dues_, Due::Role::own, &Due::role));
        // The piece takes a note that may be tied as played while its key is down, though it may yet be struck again.
        for (Due& due : dues_) {
            due.role = due.note->mayBeTied ? Due::Role::allowed : due.role;
        }
        pairUp(true, false);
        markWrongNotes({});
        const auto isPlayed = [&](const Stroke& stroke) { return stroke.isSpent && stroke.upSeconds > beginSeconds_; };
        result_.rightCount = std::ranges::any_of(strokes_, isPlayed) ? noteCount : 0;
    }

    void judgeInTime() {
        if (pass_.isBrokenOff) {
            // A hand leaves the keys some time before it stops the piece.
            const auto isInside = [&](const Stroke* stroke) { return stroke->downSeconds < endSeconds_; };
            const auto last = std::find_if(loose_.rbegin(), loose_.rend(), isInside);
            endSeconds_ =
                last != loose_.rend() ? std::min((*last)->downSeconds + kInTimeSeconds, endSeconds_) : beginSeconds_;
        }
        pairUp(false, true);
        pairUp(false, false);
        pairUp(true, false);
        followKeys();
        std::vector<const Due*> unplayed;
        for (const Due& due : dues_) {
            if (due.role != Due::Role::own) {
                continue;
            }
            if (due.stroke == nullptr) {
                if (!isSudden(due) && due.startSeconds < endSeconds_) {
                    unplayed.push_back(&due);
                }
            } else if (const std::optional<Mistake> mistake = mistakeIn(due)) {
                mark(*mistake, &due, due.stroke);
            } else {
                ++result_.rightCount;
            }
        }
        markWrongNotes(unplayed);
    }

    /// Gives loose strokes to the notes that have none: the allowed ones or the player's, and on their own keyboards or
    /// on any that will do.
    void pairUp(bool allowedNotes, bool onOwnKeyboard) {
        struct Group {
            std::vector<Due*> dues;
            std::vector<Stroke*> strokes;
        };
        std::map<std::tuple<int, bool, int>, Group> groups;
        const auto groupOf = [&](const ChartKey& key) -> Group& {
            return groups[{key.note, key.isPedal, onOwnKeyboard ? key.keyboard : 0}];
        };
        for (Due& due : dues_) {
            if (due.stroke == nullptr && (due.role == Due::Role::allowed) == allowedNotes) {
                groupOf(due.note->key).dues.push_back(&due);
            }
        }
        for (Stroke* stroke : std::exchange(loose_, {})) {
            groupOf(stroke->key).strokes.push_back(stroke);
        }
        const auto middleOf = [&](const Due* due) { return due->startSeconds + latencySeconds_ / 2; };
        for (auto& [key, group] : groups) {
            for (const auto& [due, stroke] :
                 pairInOrder(transformed<std::vector<double>>(group.dues, middleOf),
                             transformed<std::vector<double>>(group.strokes, &Stroke::downSeconds),
                             kReachSeconds + latencySeconds_ / 2)) {
                group.strokes[stroke]->isSpent = group.dues[due]->role != Due::Role::following;
                group.dues[due]->stroke = std::exchange(group.strokes[stroke], nullptr);
            }
            std::ranges::remove_copy(group.strokes, std::back_inserter(loose_), nullptr);
        }
        std::ranges::sort(loose_);
    }

    /// Links the player's notes on each key, and lets one stroke serve those that were tied or in unison.
    void followKeys() {
        std::map<std::pair<bool, int>, Due*> lastOnKey;
        for (Due& due : dues_) {
            if (due.role == Due::Role::allowed) {
                continue;
            }
            due.keyEndSeconds = due.endSeconds;
            Due* before = std::exchange(lastOnKey[{due.note->key.isPedal, due.note->key.note}], &due);
            if (before == nullptr) {
                continue;
            }
            before->next = &due;
            due.keyEndSeconds = std::max(due.endSeconds, before->keyEndSeconds);
            const bool isUnison =
                due.note->startSeconds - before->note->startSeconds < kTogetherSeconds && due.role == before->role;
            if (isUnison && before->stroke == nullptr) {
                before->stroke = std::exchange(due.stroke, nullptr);
            }
            if (due.stroke == nullptr && before->stroke != nullptr && due.note->mayBeTied &&
                (isUnison || before->stroke->upSeconds > due.startSeconds + kInTimeSeconds + latencySeconds_)) {
                due.stroke = before->stroke;
                due.isTied = true;
            }
        }
    }

    bool isSudden(const Due& due) const {
        return pass_.beginsUnannounced && due.startSeconds < beginSeconds_ + kReachSeconds;
    }

    std::optional<Mistake> mistakeIn(const Due& due) const {
        if (isSudden(due)) {
            return std::nullopt;
        }
        const double lateSeconds = due.isTied ? 0 : due.stroke->downSeconds - due.startSeconds;
        if (lateSeconds < -kInTimeSeconds) {
            return Mistake::early;
        }
        if (lateSeconds > kInTimeSeconds + latencySeconds_) {
            return Mistake::late;
        }
        // Where notes are tied, the last of them answers for the release.
        if ((due.next != nullptr && due.next->isTied) || (pass_.isBrokenOff && due.endSeconds > endSeconds_)) {
            return std::nullopt;
        }
        const double nextSeconds = due.next != nullptr ? due.next->startSeconds : HUGE_VAL;
        const bool isUnison = nextSeconds < due.startSeconds + kInTimeSeconds;
        const double liftSeconds = isUnison ? due.endSeconds : std::min(due.endSeconds, nextSeconds);
        const double share = nextSeconds < liftSeconds + kInTimeSeconds ? kRepeatedShorteningShare : kShorteningShare;
        const double shorteningSeconds =
            std::clamp(share * (liftSeconds - due.startSeconds), kLeastShorteningSeconds, kMostShorteningSeconds);
        if (due.stroke->upSeconds < liftSeconds - shorteningSeconds) {
            return Mistake::letGoTooSoon;
        }
        // The last chord may be held for as long as the player likes.
        const bool isLast = due.note->endSeconds > pass_.chart->notes.back().startSeconds + kTogetherSeconds ||
                            (!pass_.isBrokenOff && due.note->endSeconds > pass_.toSeconds - kLongestOverlapSeconds);
        if (!isLast && due.stroke->upSeconds > due.keyEndSeconds + kLongestOverlapSeconds + latencySeconds_) {
            return Mistake::heldTooLong;
        }
        return std::nullopt;
    }

    /// Marks the strokes that are left as wrong, and of `unplayed` those as missed that none was meant for.
    void markWrongNotes(const std::vector<const Due*>& unplayed) {
        std::set<const Due*> replaced;
        for (Stroke* stroke : loose_) {
            if (isDoubling(*stroke)) {
                continue;
            }
            const Due* meant = nullptr;
            int nearestSemitones = kMeantForSemitones + 1;
            for (auto due = std::ranges::lower_bound(unplayed, stroke->downSeconds - kMeantForSeconds - latencySeconds_,
                                                     {}, &Due::startSeconds);
                 due != unplayed.end() && (*due)->startSeconds < stroke->downSeconds + kMeantForSeconds; ++due) {
                const ChartKey& key = (*due)->note->key;
                const int semitones = std::abs(key.note - stroke->key.note);
                if (key.isPedal == stroke->key.isPedal && semitones < nearestSemitones && !replaced.contains(*due)) {
                    meant = *due;
                    nearestSemitones = semitones;
                }
            }
            // Keys that are tried during the count or after the end are nobody's business.
            const bool isInside = stroke->downSeconds > beginSeconds_ - kInTimeSeconds &&
                                  stroke->downSeconds < endSeconds_ - kInTimeSeconds / 2;
            if (meant != nullptr || isInside) {
                replaced.insert(meant);
                stroke->isSpent = true;
                mark(Mistake::wrong, meant, stroke);
            }
        }
        for (const Due* due : unplayed) {
            if (!replaced.contains(due)) {
                mark(Mistake::missed, due, nullptr);
            }
        }
    }

    /// One key of a MIDI keyboard may be set up to play several of the console's keyboards.
    bool isDoubling(const Stroke& stroke) const {
        const auto first = std::ranges::lower_bound(strokes_, stroke.downSeconds, {}, &Stroke::downSeconds);
        const auto end = std::ranges::upper_bound(strokes_, stroke.downSeconds, {}, &Stroke::downSeconds);
        return std::any_of(first, end, [&](const Stroke& other) {
            return other.isSpent && other.key.keyboard != stroke.key.keyboard &&
                   (other.key.note - stroke.key.note) % 12 == 0;
        });
    }

    void mark(Mistake mistake, const Due* due, const Stroke* stroke) {
        Mark mark{.mistake = mistake, .key = {}, .playedKey = {}};
        const auto placeOf = [&](double clockSeconds) {
            return std::clamp(pass_.secondsAt(clockSeconds), pass_.fromSeconds, pass_.toSeconds);
        };
        mark.playedKey = stroke != nullptr ? stroke->key : due->note->key;
        mark.playedStartSeconds = stroke != nullptr ? placeOf(stroke->downSeconds) : due->note->startSeconds;
        mark.playedEndSeconds =
            stroke != nullptr ? placeOf(std::min(stroke->upSeconds, pass_.endClockSeconds)) : due->note->endSeconds;
        mark.key = due != nullptr ? due->note->key : mark.playedKey;
        mark.startSeconds = due != nullptr ? due->note->startSeconds : mark.playedStartSeconds;
        mark.endSeconds = due != nullptr ? due->note->endSeconds : mark.playedEndSeconds;
        result_.marks.push_back(mark);
    }

    const Pass& pass_;
    std::span<Stroke> strokes_;
    double latencySeconds_;
    double beginSeconds_;
    double endSeconds_;
    std::vector<Due> dues_;
    /// The strokes that no note has taken, in order.
    std::vector<Stroke*> loose_;
    RunResult result_{.tempo = pass_.slowestTempo, .waited = pass_.waits};
};

} // namespace

std::optional<RunResult> judge(const Pass& pass, const Pass* following, std::span<Stroke> strokes,
                               double latencySeconds) {
    const KeyChart& chart = *pass.chart;
    const std::size_t firstChord = chart.chordFrom(pass.fromSeconds);
    const std::size_t endChord = chart.chordFrom(pass.toSeconds);
    if (chart.chords.empty() || (firstChord == endChord && !pass.waits) || firstChord == chart.chords.size()) {
        return std::nullopt;
    }
    std::optional<RunResult> result = Judge(pass, strokes, latencySeconds).run(following);
    if (result) {
        result->isWholePiece = firstChord == 0 && endChord == chart.chords.size();
    }
    return result;
}

} // namespace halfmoon
