#include "src/ui/sound_labels.h"

namespace halfmoon {

QString effectLabel(const EffectSpec& effect, const Translate& translate) {
    const std::string& type = effect.type->name;
    QString title = translate(spokenWord(type));
    if (effect.name.starts_with(type + "-")) {
        return title + " " + QString::fromStdString(effect.name.substr(type.size() + 1));
    }
    return effect.name == type ? title : title + " · " + QString::fromStdString(effect.name);
}

QString signalLabel(const std::string& signal, const ConsoleSpec& console, const Translate& translate) {
    if (const auto bus = std::ranges::find(console.buses, signal, &BusSpec::name); bus != console.buses.end()) {
        return translate(bus->label);
    }
    std::string name = signal;
    for (const SourceSpec& source : console.sources) {
        for (const PortSpec& port : source.plan->ports()) {
            name = signal == source.name + "." + port.name ? port.name : name;
        }
    }
    if (const auto keyboard = console.findKeyboard(name)) {
        return translate(console.keyboards[*keyboard].label);
    }
    std::ranges::replace(name, '-', ' ');
    return translate(spokenWord(name));
}

} // namespace halfmoon
