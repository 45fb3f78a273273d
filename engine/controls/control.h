#pragma once

#include <string>
#include <vector>

namespace halfmoon {

enum class ControlKind {
    toggle,     ///< 0 is off, 1 is on
    choice,     ///< the place in `choices`
    steps,      ///< whole numbers, as on a drawbar
    continuous, ///< anything in its range
};

/// The one declaration of something a player can move. Screen, MIDI, command line and docs all derive from it.
struct ControlSpec {
    std::string id;
    std::string label;
    ControlKind kind = ControlKind::continuous;
    float minimum = 0;
    float maximum = 1;
    float initial = 0;
    std::string unit{};
    std::vector<std::string> choices{};
    /// Springs back to off when let go.
    bool momentary = false;
    /// Keeps its id as it is, without the name of the effect that declares it.
    bool consoleWide = false;
    /// Belongs to the instrument, as its tuning and voicing do, and to no registration.
    bool setUp = false;

    /// The nearest value that the control can take.
    float fitted(float value) const;
    /// Whether one control can stand for both.
    bool sameValuesAs(const ControlSpec& other) const;
};

struct Range {
    float minimum = 0;
    float maximum = 1;
};

ControlSpec switchControl(std::string id, std::string label, bool initiallyOn);
ControlSpec choiceControl(std::string id, std::string label, std::vector<std::string> choices, int initial);
ControlSpec stepControl(std::string id, std::string label, int maximum, int initial);
/// From 0 to 1.
ControlSpec amountControl(std::string id, std::string label, float initial);
ControlSpec rangeControl(std::string id, std::string label, Range range, float initial, std::string unit);

} // namespace halfmoon
