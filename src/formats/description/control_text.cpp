#include "src/formats/description/control_text.h"

#include "src/formats/description/readers.h"

#include <fmt/format.h>

#include <cmath>

namespace halfmoon {
namespace {

std::vector<Assignment> parseDigits(const ControlTable& controls, const ControlGroup& group, std::string_view text) {
    std::vector<float> digits;
    for (const char letter : text) {
        if (letter >= '0' && letter <= '8') {
            digits.push_back(static_cast<float>(letter - '0'));
        } else if (std::string_view(" \t-_").find(letter) == std::string_view::npos) {
            throw InputError(fmt::format("'{}' takes digits from 0 to 8, not '{}'", group.id, text));
        }
    }
    std::vector<std::optional<int>> members(group.members.begin(), group.members.end());
    if (digits.size() != members.size()) {
        members = group.notation;
    }
    if (digits.size() != members.size()) {
        throw InputError(
            fmt::format("'{}' takes {} digits, and '{}' has {}", group.id, group.members.size(), text, digits.size()));
    }
    std::vector<Assignment> assignments;
    for (std::size_t place = 0; place < digits.size(); ++place) {
        if (const auto member = members[place]) {
            assignments.push_back({*member, controls[*member].fitted(digits[place])});
        }
    }
    return assignments;
}

Node settingNode(const SettingSpec& spec, const std::string& id, const std::string& text) {
    Node node = Node::ofText(text);
    if (spec.kind == SettingKind::numbers) {
        node = Node::ofList();
        for (const std::string& part : split(text, ',')) {
            node.children().push_back(Node::ofNumber(parseNumber(part)));
            node.children().back().key = id;
        }
    } else if (spec.kind == SettingKind::number || spec.kind == SettingKind::wholeNumber) {
        node = Node::ofNumber(parseNumber(text));
    }
    node.key = id;
    return node;
}

bool applySetting(ConsoleSpec& spec, const std::string& id, const std::string& text) {
    bool found = false;
    for (BusSpec& bus : spec.buses) {
        for (EffectSpec& effect : bus.chain) {
            for (const SettingSpec& setting : effect.type->settings) {
                if (id == effect.name + "." + setting.key) {
                    effect.settings.set(setting.key, readSetting(settingNode(setting, id, text), setting));
                    found = true;
                }
            }
        }
    }
    return found;
}

} // namespace

Words choicesOf(const ControlSpec& control) {
    if (control.choices.empty()) {
        return {};
    }
    return {control.choices.begin() + static_cast<int>(control.minimum),
            control.choices.begin() + static_cast<int>(control.maximum) + 1};
}

std::string rangeText(const ControlSpec& control) {
    if (!control.choices.empty()) {
        return listed(choicesOf(control));
    }
    return fmt::format("{} to {}{}{}", control.minimum, control.maximum, control.unit.empty() ? "" : " ", control.unit);
}

float parseValue(const ControlSpec& control, std::string_view text) {
    const auto refusal = [&] {
        return InputError(fmt::format("'{}' takes {}, not '{}'", control.id, rangeText(control), text));
    };
    if (!control.choices.empty()) {
        if (const auto index = findWord(choicesOf(control), text)) {
            return control.minimum + static_cast<float>(*index);
        }
        const auto synonym = findWord({"0", "1", "false", "true", "no", "yes"}, text);
        if (control.kind == ControlKind::toggle && synonym) {
            return control.fitted(static_cast<float>(*synonym % 2));
        }
        throw refusal();
    }
    double number = 0;
    try {
        number = parseNumber(text);
    } catch (const InputError& error) {
        throw InputError(fmt::format("'{}' takes {}, and {}", control.id, rangeText(control), error.what()));
    }
    if (std::abs(number) > 1e30 || control.fitted(static_cast<float>(number)) != static_cast<float>(number)) {
        throw refusal();
    }
    return static_cast<float>(number);
}

std::string valueText(const ControlSpec& control, float value) {
    value = control.fitted(value);
    return control.choices.empty() ? numberText(value) : control.choices[static_cast<int>(value)];
}

std::string groupText(const ControlGroup& group, std::span<const float> values) {
    std::string text;
    for (const int member : group.members) {
        text += static_cast<char>('0' + static_cast<int>(values[member]));
    }
    if (text.size() == 9) {
        text.insert(6, " ").insert(2, " ");
    }
    return text;
}

bool hasId(const ControlTable& controls, std::string_view id) {
    return controls.find(id) || controls.findGroup(id) != nullptr;
}

int controlNamed(const ControlTable& controls, std::string_view id) {
    if (const auto index = controls.find(id)) {
        return *index;
    }
    if (controls.findGroup(id) != nullptr) {
        throw InputError(fmt::format("'{}' is a set of drawbars, and a single control is needed here", id));
    }
    Words ids = wordsOf(controls.groups(), &ControlGroup::id);
    std::ranges::move(wordsOf(controls.all(), &ControlSpec::id), std::back_inserter(ids));
    throw InputError(fmt::format("there is no control '{}'{}", id, suggestion(id, ids)));
}

std::vector<Assignment> parseAssignment(const ControlTable& controls, std::string_view id, std::string_view text) {
    if (const ControlGroup* group = controls.findGroup(id)) {
        return parseDigits(controls, *group, text);
    }
    const int control = controlNamed(controls, id);
    return {{control, parseValue(controls[control], text)}};
}

std::pair<std::string, std::string> splitAssignment(std::string_view text) {
    const std::size_t equals = text.find('=');
    if (equals == std::string_view::npos) {
        throw InputError(fmt::format("'{}' has no '='; write ID=VALUE, as in rotary.speed=fast", text));
    }
    return {lowerCase(trimmed(text.substr(0, equals))), std::string(trimmed(text.substr(equals + 1)))};
}

std::vector<Assignment> applyAssignment(ConsoleSpec& spec, std::string_view text) {
    const auto [id, value] = splitAssignment(text);
    if (!hasId(spec.controls, id)) {
        const bool wasSetting = applySetting(spec, id, value);
        if (wasSetting) {
            return {};
        }
    }
    std::vector<Assignment> assignments = parseAssignment(spec.controls, id, value);
    for (const Assignment& assignment : assignments) {
        spec.controls.setInitial(assignment.control, assignment.value);
    }
    return assignments;
}

} // namespace halfmoon
