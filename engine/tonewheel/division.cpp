#include "engine/tonewheel/division.h"

#include "engine/tonewheel/generator_layout.h"

#include <cctype>

namespace halfmoon {
namespace {

std::vector<int> declareSet(const Division& division, const std::string& id, const std::string& label, bool wired,
                            ControlTable& controls) {
    ControlGroup group{id + ".drawbars", label + " drawbars", {}, wired};
    group.notation.resize(division.compass.kind == KeyboardKind::manual ? 9 : 2);
    for (const Drawbar& drawbar : division.wiring.drawbars) {
        const std::string barId = std::string(id).append(".drawbar.").append(std::to_string(drawbar.number));
        group.members.push_back(controls.add(stepControl(barId, label + " " + drawbar.label, kFullDrawbar, 0)));
        if (drawbar.number <= std::ssize(group.notation)) {
            group.notation[drawbar.number - 1] = group.members.back();
        }
    }
    controls.addGroup(group);
    return group.members;
}

} // namespace

void Division::declareControls(ControlTable& controls, bool hasPresetKeys) {
    const std::vector<int> mainSet = declareSet(*this, name, compass.label, false, controls);
    if (!hasPresetKeys) {
        drawbarSets = {mainSet};
        return;
    }
    presetControl = controls.add(choiceControl(name + ".preset", compass.label + " preset",
                                               {kPresetKeys.begin(), kPresetKeys.end()}, kRightSetKey));
    drawbarSets.assign(kPresetKeys.size(), {});
    drawbarSets[kRightSetKey] = mainSet;
    for (int key = 1; key <= kLeftSetKey; ++key) {
        std::string letter = kPresetKeys[key];
        letter[0] = static_cast<char>(std::toupper(letter[0]));
        drawbarSets[key] =
            declareSet(*this, name + "." + kPresetKeys[key], compass.label + " " + letter, key < kLeftSetKey, controls);
    }
}

std::vector<Contact> Division::contactsOf(int key) const {
    std::vector<Contact> contacts;
    for (int index = 0; index < std::ssize(wiring.busbars); ++index) {
        const Busbar& busbar = wiring.busbars[index];
        for (const int semitones : busbar.semitones) {
            const int ownWheel = compass.lowestNote + key + semitones - kNoteOfWheelZero;
            int wheel = ownWheel;
            while (wiring.foldback && wheel < wiring.lowestWheel) {
                wheel += 12;
            }
            while (wiring.foldback && wheel > wiring.highestWheel) {
                wheel -= 12;
            }
            if (wheel >= wiring.lowestWheel && wheel <= wiring.highestWheel) {
                const double ohms = busbar.ohms[std::min<std::size_t>(key, busbar.ohms.size() - 1)];
                contacts.push_back({index, wheel, ohms, wheel - ownWheel});
            }
        }
    }
    return contacts;
}

std::vector<PortSpec> portsOf(const std::vector<Division>& divisions) {
    std::vector<PortSpec> ports(divisions.size());
    std::ranges::transform(divisions, ports.begin(), [](const Division& division) { return PortSpec{division.name}; });
    return ports;
}

} // namespace halfmoon
