#pragma once

#include <optional>
#include <string>
#include <vector>

namespace halfmoon {

enum class KeyboardKind { manual, pedalboard };

struct KeyboardSpec {
    std::string id;
    std::string label;
    KeyboardKind kind = KeyboardKind::manual;
    int lowestNote = 36;
    int highestNote = 96;
    /// The MIDI channel, from 1, that plays it until the player sets up another.
    int midiChannel = 1;
    /// The control that the twelve preset keys to its left choose for, if it has them.
    std::optional<int> presetControl{};
    /// Pressing a key through adds stops, so channel aftertouch counts as the depth of every held key.
    bool hasSecondTouch = false;
    /// The id of the set of drawbars that each choice of `presetControl` sounds; empty for the cancel key. Without
    /// preset keys, that of its one set.
    std::vector<std::string> drawbarSets{};

    bool has(int note) const { return note >= lowestNote && note <= highestNote; }
    int keyCount() const { return highestNote - lowestNote + 1; }
};

} // namespace halfmoon
