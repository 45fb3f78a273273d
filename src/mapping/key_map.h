#pragma once

#include "src/formats/midi/midi_setup.h"
#include "src/mapping/held_notes.h"
#include "src/mapping/split_transpose.h"

namespace halfmoon {

/// The keyboard of that id, or else the one in the same place: a set-up made for "upper" plays a church organ's great.
std::optional<int> keyboardFor(const std::string& id, const ConsoleSpec& console);

/// The zones that decide what `device` plays: on each channel its own, or else those for every device, or else one for
/// each keyboard that has that channel by the profile or the console.
std::vector<Zone> zonesOn(int channel, const std::string& device, const MidiSetup& setup, const Profile& profile,
                          const ConsoleSpec& console);

/// The three keyboards that a registration's split and transpositions speak of.
class SplitKeyboards {
public:
    SplitKeyboards() = default;
    explicit SplitKeyboards(const ConsoleSpec& console);

    /// The keyboard that `note` of `keyboard` plays under `splitTranspose`, and its shift in semitones.
    std::pair<int, int> targetOf(int keyboard, int note, const SplitTranspose& splitTranspose) const;

private:
    /// The upper manual, the lower, and the pedals.
    std::array<std::optional<int>, 3> parts_;
};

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

    /// Valid until the next call.
    const Played& playedBy(int channel, int note, const SplitTranspose& splitTranspose = {});

private:
    const ConsoleSpec* console_ = nullptr;
    int transpose_ = 0;
    SplitKeyboards splitKeyboards_;
    std::array<std::vector<std::pair<Zone, int>>, kMidiChannelCount> zones_;
    Played played_;
};

/// The key that would no longer play if `binding` took its note.
std::optional<ConsoleKey> keyTakenBy(const Binding& binding, KeyMap& keys);

} // namespace halfmoon
