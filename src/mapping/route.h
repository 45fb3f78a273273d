#pragma once

#include "engine/controls/control_table.h"
#include "src/formats/midi/binding.h"

namespace halfmoon {

/// What a binding can ask for besides moving a control.
enum class MidiCommand { panic, nextRegistration, previousRegistration, registration, sustain, sostenuto, powerOff };

/// In the order of MidiCommand.
inline const Words kMidiCommandNames{"panic",   "registration.next", "registration.previous", "registration",
                                     "sustain", "sostenuto",         kPowerOffCommand};

inline bool recallsRegistration(MidiCommand command) {
    return command == MidiCommand::nextRegistration || command == MidiCommand::previousRegistration ||
           command == MidiCommand::registration;
}

/// "sustain" and "sostenuto" hold the notes of the device that has the pedal. With a keyboard's id after a dot, as in
/// "sustain.upper", they hold that keyboard's, whichever device plays it.
struct PedalTarget {
    MidiCommand command = MidiCommand::sustain;
    std::string keyboard{};
};

std::optional<PedalTarget> pedalNamed(const std::string& name);

/// A binding as it applies to one control of one console.
struct MidiRoute {
    Binding binding;
    std::optional<MidiCommand> command{};
    int control = 0;
    /// Null for a command.
    const ControlSpec* spec = nullptr;
    ValueRange travel{};
    std::map<int, float> bands{};
    float value = 0;
    /// For a pedal that holds one keyboard's notes.
    std::optional<int> keyboard{};

    bool isPedal() const { return command == MidiCommand::sustain || command == MidiCommand::sostenuto; }
    /// Nothing if the reading is not for this route.
    std::optional<int> valueIn(const MidiReading& reading) const;
    bool isPressedAt(int midiValue) const;
    float controlValueAt(int midiValue) const;
    /// Nothing if no position of the knob stands for that value.
    std::optional<int> midiValueFor(float controlValue) const;
};

/// The controls that `name` stands for: one, or a row such as "upper.drawbars" or "stops", which may have gaps.
std::vector<std::optional<int>> controlsNamed(const std::string& name, const ControlTable& controls);

/// None if the console lacks the control. `controls` must outlive them.
std::vector<MidiRoute> routesOf(const Binding& binding, const ControlTable& controls);
std::vector<MidiRoute> routesOf(const std::vector<Binding>& bindings, const ControlTable& controls);

/// Throws InputError if the binding names a value that its control can never have.
void checkValues(const Binding& binding, const ControlTable& controls);

} // namespace halfmoon
