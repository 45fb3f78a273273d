#pragma once

#include "engine/action/event.h"
#include "src/midi/keying.h"
#include "src/midi/midi_setup.h"

namespace halfmoon {

struct ConsoleKey {
    int keyboard = 0;
    int note = 0;

    auto operator<=>(const ConsoleKey&) const = default; // NOLINT(modernize-use-nullptr): clang 14 misreads it
};

/// The keyboard of that id, or else the one in the same place: a set-up made for "upper" plays a church organ's great.
std::optional<int> keyboardFor(const std::string& id, const ConsoleSpec& console);

/// The note moved by octaves into the keyboard's compass, unless that is narrower than an octave and lacks it.
std::optional<int> keyInCompass(const KeyboardSpec& keyboard, int note);

/// The zones that decide what `device` plays: on each channel its own, or else those for every device, or else one for
/// each keyboard that has that channel by the profile or the console.
std::vector<Zone> zonesOn(int channel, const std::string& device, const MidiSetup& setup, const Profile& profile,
                          const ConsoleSpec& console);

/// Which of a console's keys the notes of one device play.
class KeyMap {
public:
    struct Played {
        std::vector<ConsoleKey> keys;
        /// Preset keys latch, and so are controls.
        std::vector<Event> presets;
    };

    KeyMap() = default;
    /// `console` must outlive it.
    KeyMap(const std::string& device, const MidiSetup& setup, const Profile& profile, const ConsoleSpec& console);

    Played playedBy(int channel, int note, const Keying& keying = {}) const;

private:
    /// The keyboard that `note` of `keyboard` plays under `keying`, and its shift in semitones.
    std::pair<int, int> keyed(int keyboard, int note, const Keying& keying) const;

    const ConsoleSpec* console_ = nullptr;
    int transpose_ = 0;
    /// The upper manual, the lower, and the pedals.
    std::array<std::optional<int>, 3> parts_;
    std::array<std::vector<std::pair<Zone, int>>, kMidiChannelCount> zones_;
};

/// The key that would no longer play if `binding` took its note.
std::optional<ConsoleKey> keyTakenBy(const Binding& binding, const KeyMap& keys);

} // namespace halfmoon
