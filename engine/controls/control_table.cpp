#include "engine/controls/control_table.h"

#include <algorithm>
#include <stdexcept>

namespace halfmoon {

int ControlTable::add(ControlSpec control) {
    const auto [place, isNew] = indices_.emplace(control.id, size());
    if (isNew) {
        controls_.push_back(std::move(control));
    } else if (!controls_[place->second].sameValuesAs(control)) {
        throw std::invalid_argument("the control '" + control.id + "' already exists, with other values");
    }
    return place->second;
}

void ControlTable::narrow(int index, Range range) {
    ControlSpec& control = controls_[index];
    control.minimum = control.fitted(range.minimum);
    control.maximum = control.fitted(range.maximum);
    control.initial = control.fitted(control.initial);
}

std::optional<int> ControlTable::find(std::string_view id) const {
    const auto found = indices_.find(id);
    return found == indices_.end() ? std::nullopt : std::optional(found->second);
}

int ControlTable::indexOf(std::string_view id) const {
    if (const auto index = find(id)) {
        return *index;
    }
    throw std::invalid_argument("the control '" + std::string(id) + "' is not declared");
}

const ControlGroup* ControlTable::findGroup(std::string_view id) const {
    const auto found = std::ranges::find(groups_, id, &ControlGroup::id);
    return found == groups_.end() ? nullptr : &*found;
}

std::vector<float> ControlTable::initialValues() const {
    std::vector<float> values(controls_.size());
    std::ranges::transform(controls_, values.begin(), &ControlSpec::initial);
    return values;
}

} // namespace halfmoon
