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

/// The notes that one device or one file holds down. Each remembers the key that it pressed, and releases just that,
/// whatever has changed since. Only the constructor allocates.
class HeldNotes {
public:
    /// Ten times the keys of a large organ. Beyond it the oldest note is released.
    static constexpr std::size_t kMostNotes = 4096;

    struct Note {
        int channel = 1;
        int number = 0;
        float speed = 0;
        /// Empty if it plays nothing on this console.
        std::optional<ConsoleKey> key{};
        /// In a file, the place of its part.
        int part = 0;
        /// Only the damper pedal holds it.
        bool sustained = false;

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
    /// Whatever the damper pedal does.
    void release(const Filter& matches, const Sink& sink);
    /// Acts on All Notes Off, the damper pedal and both kinds of aftertouch, and ignores other messages.
    void take(MidiBytes message, const ConsoleSpec& console, const Sink& sink);

private:
    std::vector<Note> notes_;
    std::bitset<kMidiChannelCount + 1> damperIsDown_;
};

} // namespace halfmoon
