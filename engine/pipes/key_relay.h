#pragma once

#include "engine/pipes/pipe_organ_spec.h"

#include <limits>

namespace halfmoon {

/// Both need at least one note.
int lowestOf(const NoteSet& notes);
int highestOf(const NoteSet& notes);

/// The time that relays go by, with an alarm for the next moment at which one of them moves by itself.
class RelayClock {
public:
    double seconds() const { return seconds_; }
    void advance(double seconds) { seconds_ += seconds; }

    /// Whether that moment has come. If not, the alarm is set for it.
    bool hasReached(double seconds);
    bool isDue() const { return seconds_ >= alarmSeconds_; }
    void clearAlarm() { alarmSeconds_ = std::numeric_limits<double>::infinity(); }

private:
    double seconds_ = 0;
    double alarmSeconds_ = std::numeric_limits<double>::infinity();
};

/// When each key went down.
struct KeyTimes {
    void follow(const NoteSet& keys, double seconds);

    NoteSet held;
    std::array<double, kNoteCount> pressedSeconds{};
};

/// Breaks the contact of held keys: for good after a moment (pizzicato), or again and again (reiteration). Each key
/// keeps its own time, so a note always begins with a stroke.
class KeyRelay {
public:
    explicit KeyRelay(const Articulation& articulation) : articulation_(articulation) {}

    /// Returns those of `keys` whose contact is made.
    NoteSet follow(const NoteSet& keys, RelayClock& clock);

private:
    bool isMade(double pressedSeconds, RelayClock& clock) const;

    Articulation articulation_;
    KeyTimes times_;
};

} // namespace halfmoon
