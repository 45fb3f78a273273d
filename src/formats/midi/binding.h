#pragma once

#include "src/formats/midi/source.h"
#include "src/formats/text/node.h"

#include <map>

namespace halfmoon {

enum class Act {
    follow, ///< the control stands where the knob or the latching button does
    toggle, ///< each press of a button that springs back changes the control over
    flip,   ///< each message does, as from a latching button whose position does not matter
    set,    ///< each press gives the control `value`
    hold,   ///< the control has `value` while the button is down, as a Leslie's brake
};

/// In the order of Act.
inline const Words kActNames{"follow", "toggle", "flip", "set", "hold"};

/// The command of a piston that powers the computer off when it is held. It does so beside whatever else it does.
inline constexpr const char* kPowerOffCommand = "power.off";

/// What a knob or a button does, as a profile or the player's set-up says it. It fits any console.
struct Binding {
    MidiSource from{};
    /// Empty for all.
    std::vector<int> channels{};
    /// A control, a row of them, or a command.
    std::string to{};
    Act act = Act::follow;
    /// From the control's lowest to its highest, or from a button's rest to its press.
    std::optional<ValueRange> travel{};
    /// In place of a travel: the control's value from each MIDI value upwards.
    std::map<int, std::string> values{};
    std::string value{};
    /// The most controls of a row that it reaches; 0 for all.
    int count = 0;
    /// Empty for every device.
    std::string device{};

    bool operator==(const Binding&) const = default;

    /// Whether one message can reach both.
    bool competesWith(const Binding& other) const;
};

/// Throws InputError with file, line and cause.
Binding readBinding(const Node& table);
Node bindingNode(const Binding& binding);

} // namespace halfmoon
