#pragma once

#include <optional>
#include <span>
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
    /// It also plays a percussion, or a second division.
    bool hasMoreThanDrawbars = false;

    bool has(int note) const { return note >= lowestNote && note <= highestNote; }
    int keyCount() const { return highestNote - lowestNote + 1; }
    /// The id of the set of drawbars that it sounds when the controls have `values`; empty if there is none.
    std::string soundingSet(std::span<const float> values) const {
        const auto key = static_cast<std::size_t>(presetControl ? values[*presetControl] : 0);
        return key < drawbarSets.size() ? drawbarSets[key] : "";
    }
};

} // namespace halfmoon
