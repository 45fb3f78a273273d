#include "src/formats/description/source_parts.h"

#include <numeric>
#include <set>

namespace halfmoon {
namespace {

std::set<int> controlsWithAnotherPlace(const Description& console) {
    const ConsoleSpec& spec = console.spec;
    std::set<int> placed;
    for (const ControlGroup& set : spec.controls.groups()) {
        placed.insert(set.members.begin(), set.members.end());
    }
    for (const KeyboardSpec& keyboard : spec.keyboards) {
        placed.insert(keyboard.presetControl.value_or(-1));
    }
    for (const BusSpec& bus : spec.buses) {
        for (const EffectSpec& effect : bus.chain) {
            placed.insert(effect.controls.begin(), effect.controls.end());
        }
    }
    for (const PanelGroup& group : console.panel.groups) {
        for (const PanelItem& item : group.items) {
            placed.insert(item.control.value_or(-1));
        }
    }
    return placed;
}

std::vector<SourcePart> declaredParts(const Description& console) {
    const ConsoleSpec& spec = console.spec;
    std::vector<SourcePart> parts = console.panel.sourceParts;
    for (const ChestSpec& chest : spec.pipeOrgan ? spec.pipeOrgan->chests : std::vector<ChestSpec>()) {
        for (const TremulantSpec& tremulant : chest.tremulants) {
            parts.push_back({"", {tremulant.rateControl, tremulant.depthControl}, tremulant.control});
        }
    }
    // The pipes' other controls come first in the table, and have their own views and page.
    const int first = spec.pipeOrgan ? spec.pipeOrgan->controlCount : 0;
    SourcePart& rest = parts.emplace_back(SourcePart{"", std::vector<int>(spec.controls.size() - first)});
    std::iota(rest.controls.begin(), rest.controls.end(), first);
    return parts;
}

} // namespace

std::vector<SourcePart> sourceParts(const Description& console) {
    std::set<int> placed = controlsWithAnotherPlace(console);
    std::vector<SourcePart> parts = declaredParts(console);
    for (SourcePart& part : parts) {
        std::erase_if(part.controls, [&](int control) { return !placed.insert(control).second; });
    }
    std::erase_if(parts, [](const SourcePart& part) { return part.controls.empty(); });
    return parts;
}

} // namespace halfmoon
