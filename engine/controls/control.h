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

/// What a control is for, where anything beyond the sound has to know. Nothing reads that out of its id.
enum class ControlRole {
    plain,
    stop,
    coupler,
    generalPiston,
    piston,     ///< any other that acts once for each press
    setter,     ///< while it is held, a piston stores the stops
    pipeTrim,   ///< voices the one pipe that is pointed at
    motor,      ///< once it has been off, switching it on does not start the wheels
    expression, ///< follows a controller's one expression pedal
    keyTuning,  ///< one of the 128 that a Scala file or a MIDI Tuning message sets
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
    ControlRole role = ControlRole::plain;
    /// The id of a stop's division, or the name of the effect that the control is private to.
    std::string owner{};

    bool isPiston() const { return role == ControlRole::generalPiston || role == ControlRole::piston; }
    /// Putting it back does not undo what moving it did.
    bool hasLastingEffect() const {
        return role == ControlRole::setter || role == ControlRole::pipeTrim || role == ControlRole::motor;
    }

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
