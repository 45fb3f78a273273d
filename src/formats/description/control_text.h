#pragma once

#include "engine/console_spec.h"
#include "src/formats/text/words.h"

// Controls' values as people write them: in descriptions, on the command line and in saved files.
namespace halfmoon {

struct Assignment {
    int control = 0;
    float value = 0;

    bool operator==(const Assignment&) const = default;
};

/// The choices that a control can take, which a description may have narrowed.
Words choicesOf(const ControlSpec& control);

/// "slow, stop or fast", "0 to 1", "-24 to 12 dB".
std::string rangeText(const ControlSpec& control);

/// Throws InputError with the cause.
float parseValue(const ControlSpec& control, std::string_view text);

/// Text that parseValue() reads back as the same value.
std::string valueText(const ControlSpec& control, float value);

/// "88 8000 000". `values` are all the console's controls.
std::string groupText(const ControlGroup& group, std::span<const float> values);

/// Whether it names a control or a set of drawbars.
bool hasId(const ControlTable& controls, std::string_view id);

/// The place of a control. Throws InputError, with the nearest id, if there is none.
int controlNamed(const ControlTable& controls, std::string_view id);

/// `id` may name a set of drawbars. Throws InputError with the cause.
std::vector<Assignment> parseAssignment(const ControlTable& controls, std::string_view id, std::string_view text);

/// Splits "ID=VALUE". Throws InputError if it has no '='.
std::pair<std::string, std::string> splitAssignment(std::string_view text);

/// Gives a control its starting value, or an effect one of its settings, from "ID=VALUE". Returns what the controls
/// were given. Throws InputError.
std::vector<Assignment> applyAssignment(ConsoleSpec& spec, std::string_view text);

} // namespace halfmoon
