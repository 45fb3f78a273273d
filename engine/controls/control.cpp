#include "engine/controls/control.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {

float ControlSpec::fitted(float value) const {
    if (std::isnan(value)) {
        return initial;
    }
    value = std::clamp(value, minimum, maximum);
    return kind == ControlKind::continuous ? value : std::round(value);
}

bool ControlSpec::sameValuesAs(const ControlSpec& other) const {
    return kind == other.kind && minimum == other.minimum && maximum == other.maximum && choices == other.choices;
}

ControlSpec switchControl(std::string id, std::string label, bool initiallyOn) {
    return {std::move(id), std::move(label), ControlKind::toggle, 0, 1, initiallyOn ? 1.0F : 0.0F, {}, {"off", "on"}};
}

ControlSpec choiceControl(std::string id, std::string label, std::vector<std::string> choices, int initial) {
    ControlSpec control = stepControl(std::move(id), std::move(label), static_cast<int>(choices.size()) - 1, initial);
    control.kind = ControlKind::choice;
    control.choices = std::move(choices);
    return control;
}

ControlSpec stepControl(std::string id, std::string label, int maximum, int initial) {
    return {std::move(id),
            std::move(label),
            ControlKind::steps,
            0,
            static_cast<float>(maximum),
            static_cast<float>(initial)};
}

ControlSpec amountControl(std::string id, std::string label, float initial) {
    return rangeControl(std::move(id), std::move(label), {0, 1}, initial, {});
}

ControlSpec rangeControl(std::string id, std::string label, Range range, float initial, std::string unit) {
    return {std::move(id), std::move(label), ControlKind::continuous, range.minimum,
            range.maximum, initial,          std::move(unit)};
}

} // namespace halfmoon
