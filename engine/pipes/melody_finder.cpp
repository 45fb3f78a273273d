#include "engine/pipes/melody_finder.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// The keys of one chord go down, or come up, within this.
constexpr double kChordSeconds = 0.05;
/// Two notes of a legato line overlap by less than this.
constexpr double kLegatoSeconds = 0.15;
/// With no key down for this long, whatever comes next is a new beginning.
constexpr double kPauseSeconds = 1;
/// A tune that has gone on alone for this long has no voice below it any more.
constexpr double kSoloSeconds = 2;

} // namespace

NoteSet MelodyFinder::follow(const NoteSet& keys, RelayClock& clock) {
    const double now = clock.seconds();
    if (keys != times_.held) {
        if (times_.held.none() && now - keysMovedSeconds_ > kPauseSeconds) {
            accompaniment_.reset();
        }
        if (sounding_) {
            // What was held until now was heard until now.
            learnAccompaniment(now);
        }
        times_.follow(keys, now);
        keysMovedSeconds_ = now;
    }
    if (sounding_ && !keys[note_]) {
        sounding_ = false;
        endSeconds_ = now;
    }
    if (keys.any()) {
        const int highest = highestOf(keys);
        if (sounding_ ? highest > note_ : resumesOn(highest, clock)) {
            sounding_ = true;
            note_ = highest;
            startSeconds_ = times_.pressedSeconds[highest];
        }
    }
    return sounding_ ? NoteSet().set(note_) : NoteSet();
}

bool MelodyFinder::resumesOn(int note, RelayClock& clock) const {
    const double pressedSeconds = times_.pressedSeconds[note];
    const bool wasUnderTune = pressedSeconds < endSeconds_ && (pressedSeconds < endSeconds_ - kLegatoSeconds ||
                                                               pressedSeconds <= startSeconds_ + kChordSeconds);
    if (wasUnderTune) {
        return false;
    }
    if (!accompaniment_ || 2 * note > note_ + accompaniment_->highestNote) {
        return true;
    }
    // A voice that moves legato holds two keys for a moment, so the count has to last.
    const double countSeconds = std::max(pressedSeconds, endSeconds_) +
                                (pressedSeconds < endSeconds_ + kLegatoSeconds ? kChordSeconds : kLegatoSeconds);
    return times_.held.count() > accompaniment_->voices && clock.hasReached(countSeconds) &&
           clock.seconds() < countSeconds + kChordSeconds;
}

void MelodyFinder::learnAccompaniment(double now) {
    if (now - keysMovedSeconds_ < kChordSeconds) {
        return;
    }
    NoteSet below;
    for (int note = 0; note < note_; ++note) {
        const double pressedSeconds = times_.pressedSeconds[note];
        below[note] = times_.held[note] && (std::abs(pressedSeconds - startSeconds_) <= kChordSeconds ||
                                            now - std::max(pressedSeconds, startSeconds_) >= kLegatoSeconds);
    }
    if (below.any()) {
        accompaniment_ = {highestOf(below), below.count(), now};
    } else if (accompaniment_ && now - accompaniment_->heardSeconds > kSoloSeconds) {
        accompaniment_.reset();
    }
}

} // namespace halfmoon
