#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "src/formats/midi/message.h"

#include <bitset>
#include <functional>

namespace halfmoon {

struct ConsoleKey {
    int keyboard = 0;
    int note = 0;

    auto operator<=>(const ConsoleKey&) const = default; // NOLINT(modernize-use-nullptr): clang 14 misreads it
};

/// The note moved by octaves into the keyboard's compass, unless that is narrower than an octave and lacks it.
std::optional<int> keyInCompass(const KeyboardSpec& keyboard, int note);

enum class HoldPedal {
    damper,    ///< keeps every note that is played while it is down
    sostenuto, ///< keeps only those that sounded when it went down
};

/// The notes that a pedal acts on: those of one MIDI channel, those on one of the console's keyboards, or all.
class PedalReach {
public:
    static constexpr int kMostKeyboards = 16;
    static constexpr int kCount = 1 + kMidiChannelCount + kMostKeyboards;

    static PedalReach all() { return PedalReach(0); }
    static PedalReach channel(int number) { return PedalReach(number); }
    static PedalReach keyboard(int index) { return PedalReach(1 + kMidiChannelCount + index % kMostKeyboards); }

    int place() const { return place_; }

private:
    explicit PedalReach(int place) : place_(place) {}

    int place_;
};

/// The notes that one device or one file holds down. Each remembers the key that it pressed, and releases just that,
/// whatever has changed since. Only the constructor allocates.
class HeldNotes {
public:
    /// Ten times the keys of a large organ. Beyond it the oldest note is released.
    static constexpr std::size_t kMostNotes = 4096;

    /// By PedalReach::place().
    using Pedals = std::bitset<PedalReach::kCount>;

    struct Note {
        int channel = 1;
        int number = 0;
        float speed = 0;
        /// Empty if it plays nothing on this console.
        std::optional<ConsoleKey> key{};
        /// In a file, the place of its part.
        int part = 0;
        /// Only a pedal holds it.
        bool sustained = false;
        /// The sostenuto pedals that have caught it.
        Pedals caughtBy{};

        bool isSameNoteAs(const Note& other) const { return channel == other.channel && number == other.number; }
    };
    /// Takes each key event, with the note that caused it.
    using Sink = std::function<void(const Event&, const Note&)>;
    using Filter = std::function<bool(const Note&)>;

    HeldNotes() { notes_.reserve(kMostNotes); }

    const std::vector<Note>& all() const { return notes_; }
    void press(const Note& note, const Sink& sink);
    /// A note-off for the oldest that matches and is still under a finger.
    void lift(const Filter& matches, const Sink& sink);
    /// The same for all that match.
    void liftAll(const Filter& matches, const Sink& sink);
    /// Whatever the pedals do.
    void release(const Filter& matches, const Sink& sink);
    /// Releases the notes that `next` strikes anew. A sostenuto pedal that had caught one keeps `next` in its place.
    void giveWayTo(Note& next, const Filter& isStruckAgain, const Sink& sink);
    /// Lets go of all notes and pedals.
    void reset(const Sink& sink);
    void movePedal(HoldPedal pedal, PedalReach reach, bool down, const Sink& sink);
    /// Acts on the damper and sostenuto pedals, both kinds of aftertouch, and the messages that end notes or reset
    /// controllers. It ignores others.
    void take(MidiBytes message, const ConsoleSpec& console, const Sink& sink);

private:
    static Pedals pedalsOver(const Note& note);
    bool isKeptByPedal(const Note& note) const { return note.caughtBy.any() || (dampers_ & pedalsOver(note)).any(); }
    void releaseUnkept(const Sink& sink);

    std::vector<Note> notes_;
    // Those that are down.
    Pedals dampers_;
    Pedals sostenutos_;
};

} // namespace halfmoon
