#include "src/instrument/registrations.h"

#include <set>

namespace halfmoon {

ControlTexts captureRegistration(const Description& console, std::span<const float> values,
                                 Registrations::Scope scope) {
    const ControlTable& controls = console.spec.controls;
    std::set<int> wanted;
    for (int index = 0; index < controls.size() && scope == Registrations::Scope::panelAndSound; ++index) {
        wanted.insert(index);
    }
    for (const PanelGroup& group : console.panel.groups) {
        for (const PanelItem& item : group.items) {
            if (item.control && (item.handle == Handle::shoe || item.handle == Handle::toggle)) {
                wanted.erase(*item.control);
            } else if (item.control) {
                wanted.insert(*item.control);
            }
        }
    }
    if (const auto& pipes = console.spec.pipeOrgan) {
        wanted.insert(pipes->switches.begin(), pipes->switches.end());
        wanted.insert(pipes->controls.tutti);
    }
    // Of the wired sets only those that sound are kept, so that rewiring a key later cannot change the registration.
    std::set<std::string> sounding;
    for (const KeyboardSpec& keyboard : console.spec.keyboards) {
        if (const auto preset = keyboard.presetControl) {
            wanted.insert(*preset);
            sounding.insert(keyboard.soundingSet(values));
        }
    }

    ControlTexts texts;
    for (const ControlGroup& set : controls.groups()) {
        if (!set.wired || sounding.contains(set.id)) {
            texts[set.id] = groupText(set, values);
        }
        for (const int member : set.members) {
            wanted.erase(member);
        }
    }
    for (const int index : wanted) {
        if (!controls[index].momentary && !controls[index].setUp) {
            texts[controls[index].id] = valueText(controls[index], values[index]);
        }
    }
    return texts;
}

} // namespace halfmoon
