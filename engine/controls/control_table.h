#pragma once

#include "engine/controls/control.h"

#include <map>
#include <optional>
#include <string_view>

namespace halfmoon {

/// Stepped controls that are written together as one row of digits, as a set of drawbars is.
struct ControlGroup {
    std::string id;
    std::string label;
    std::vector<int> members;
    /// Wired inside the console, as a preset key's registration is, with no handles of its own.
    bool wired = false;
    /// The member that each digit of the customary notation stands for: nine for a manual, two for the pedals. A
    /// console with fewer drawbars leaves gaps, and so takes registrations that were written for a full one.
    std::vector<std::optional<int>> notation{};
};

/// Every control of one console. Events name a control by its place here.
class ControlTable {
public:
    /// Declaring an id again shares the one control. Throws std::invalid_argument if the two differ in their values.
    int add(ControlSpec control);
    void addGroup(ControlGroup group) { groups_.push_back(std::move(group)); }
    void setInitial(int index, float value) { controls_[index].initial = controls_[index].fitted(value); }
    void setLabel(int index, std::string label) { controls_[index].label = std::move(label); }
    void setRole(int index, ControlRole role) { controls_[index].role = role; }
    void setOwner(int index, std::string owner) { controls_[index].owner = std::move(owner); }
    /// Keeps a control to a part of its range.
    void narrow(int index, Range range);

    std::optional<int> find(std::string_view id) const;
    /// Throws std::invalid_argument if there is none.
    int indexOf(std::string_view id) const;
    const ControlGroup* findGroup(std::string_view id) const;

    int size() const { return static_cast<int>(controls_.size()); }
    const ControlSpec& operator[](int index) const { return controls_[index]; }
    const std::vector<ControlSpec>& all() const { return controls_; }
    const std::vector<ControlGroup>& groups() const { return groups_; }
    std::vector<float> initialValues() const;

private:
    std::vector<ControlSpec> controls_;
    std::vector<ControlGroup> groups_;
    std::map<std::string, int, std::less<>> indices_;
};

} // namespace halfmoon
