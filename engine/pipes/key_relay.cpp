#include "engine/pipes/key_relay.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// An estimate: long enough for a pipe to speak, and short enough to sound plucked.
constexpr double kPizzicatoSeconds = 0.14;

} // namespace

int lowestOf(const NoteSet& notes) {
    int note = 0;
    while (!notes[note]) {
        ++note;
    }
    return note;
}

int highestOf(const NoteSet& notes) {
    int note = kNoteCount - 1;
    while (!notes[note]) {
        --note;
    }
    return note;
}

bool RelayClock::hasReached(double seconds) {
    if (seconds_ >= seconds) {
        return true;
    }
    alarmSeconds_ = std::min(alarmSeconds_, seconds);
    return false;
}

void KeyTimes::follow(const NoteSet& keys, double seconds) {
    const NoteSet pressed = keys & ~held;
    held = keys;
    for (int note = pressed.any() ? 0 : kNoteCount; note < kNoteCount; ++note) {
        if (pressed[note]) {
            pressedSeconds[note] = seconds;
        }
    }
}

NoteSet KeyRelay::follow(const NoteSet& keys, RelayClock& clock) {
    times_.follow(keys, clock.seconds());
    NoteSet made;
    for (int note = keys.any() ? 0 : kNoteCount; note < kNoteCount; ++note) {
        made[note] = keys[note] && isMade(times_.pressedSeconds[note], clock);
    }
    return made;
}

bool KeyRelay::isMade(double pressedSeconds, RelayClock& clock) const {
    if (articulation_.pizzicato) {
        return !clock.hasReached(pressedSeconds + kPizzicatoSeconds);
    }
    const double halfSeconds = 0.5 / articulation_.reiterateHz;
    auto halves = static_cast<std::int64_t>((clock.seconds() - pressedSeconds) / halfSeconds);
    while (clock.hasReached(pressedSeconds + static_cast<double>(halves + 1) * halfSeconds)) {
        ++halves;
    }
    return halves % 2 == 0;
}

} // namespace halfmoon
