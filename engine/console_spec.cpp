#include "engine/console_spec.h"

#include "engine/mixer/effect_slot.h"

namespace halfmoon {

int ConsoleSpec::channelsWanted() const {
    int count = 1;
    for (const BusSpec& bus : buses) {
        for (const int channel : bus.channels) {
            count = std::max(count, channel + 1);
        }
    }
    return count;
}

std::optional<int> ConsoleSpec::findKeyboard(std::string_view id) const {
    const auto found = std::ranges::find(keyboards, id, &KeyboardSpec::id);
    return found == keyboards.end() ? std::nullopt : std::optional(static_cast<int>(found - keyboards.begin()));
}

std::vector<std::string> ConsoleSpec::signalNames() const {
    std::vector<std::string> names;
    for (const SourceSpec& source : sources) {
        names.push_back(source.name);
        for (const PortSpec& port : source.plan->ports()) {
            names.push_back(source.name + "." + port.name);
        }
    }
    for (const BusSpec& bus : buses) {
        names.push_back(bus.name);
    }
    return names;
}

EffectSpec declareEffect(const EffectType& type, const std::string& name, ControlTable& controls,
                         const std::map<std::string, std::string>& links) {
    EffectSpec effect{name, &type, Settings(type.settings)};
    for (ControlSpec& control : slotControls(type)) {
        if (const auto link = links.find(control.id); link != links.end()) {
            control.id = link->second;
        } else if (!control.consoleWide) {
            control.id = name + "." + control.id;
            control.owner = name;
        }
        effect.controls.push_back(controls.add(std::move(control)));
    }
    return effect;
}

} // namespace halfmoon
