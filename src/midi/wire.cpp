#include "src/midi/wire.h"

#include "src/description/control_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

using Row = std::vector<std::optional<int>>;

Row switchesBeginning(const std::string& prefix, const ControlTable& controls) {
    Row row;
    for (int index = 0; index < controls.size(); ++index) {
        if (controls[index].kind == ControlKind::toggle && controls[index].id.starts_with(prefix)) {
            row.emplace_back(index);
        }
    }
    return row;
}

/// Each as "stop.great.", in the order in which their stops are declared.
Words divisionPrefixes(const ControlTable& controls) {
    const std::string stop = "stop.";
    Words prefixes;
    for (const auto index : switchesBeginning(stop, controls)) {
        const std::string& id = controls[*index].id;
        const std::string prefix = id.substr(0, id.find('.', stop.size()) + 1);
        if (!prefix.empty() && !findWord(prefixes, prefix)) {
            prefixes.push_back(prefix);
        }
    }
    return prefixes;
}

Row pipeRow(const std::string& name, const ControlTable& controls) {
    if (name == "stops" || name == "couplers") {
        return switchesBeginning(name.substr(0, name.size() - 1) + ".", controls);
    }
    Row row;
    while (name == "generals" && controls.find("general." + std::to_string(row.size() + 1))) {
        row.push_back(controls.find("general." + std::to_string(row.size() + 1)));
    }
    return row;
}

/// A choice that this console has been narrowed away from gives the nearest that it has.
float valueNamed(const ControlSpec& control, const std::string& text) {
    const auto choice = findWord(control.choices, text);
    return choice ? control.fitted(static_cast<float>(*choice)) : parseValue(control, text);
}

Wire wireOf(Binding binding, int control, const ControlSpec* spec) {
    const bool isButton = spec == nullptr || binding.from.isOneShot();
    if (isButton && binding.act == Act::follow) {
        binding.act = Act::toggle;
    }
    Wire wire{binding, std::nullopt, control, spec, binding.travel.value_or(binding.from.range())};
    if (spec != nullptr) {
        for (const auto& [from, text] : binding.values) {
            wire.bands[from] = valueNamed(*spec, text);
        }
        wire.value = binding.value.empty() ? 0 : valueNamed(*spec, binding.value);
    }
    return wire;
}

/// The binding of the control at `place` in its row.
std::optional<Binding> memberBinding(Binding binding, int place) {
    const auto source = binding.from.advanced(place);
    if (!source || (binding.count > 0 && place >= binding.count)) {
        return std::nullopt;
    }
    const int shift = source->range().from - binding.from.range().from;
    binding.from = *source;
    if (binding.travel) {
        binding.travel = {binding.travel->from + shift, binding.travel->to + shift};
    }
    for (auto& [from, value] : std::exchange(binding.values, {})) {
        binding.values[from + shift] = std::move(value);
    }
    return binding;
}

float shareOfTravel(ValueRange travel, int midiValue) {
    if (travel.from == travel.to) {
        return 1;
    }
    const float share = static_cast<float>(midiValue - travel.from) / static_cast<float>(travel.to - travel.from);
    return std::clamp(share, 0.0F, 1.0F);
}

} // namespace

const Words& midiCommandNames() {
    static const Words names{"panic", "registration.next", "registration.previous", "registration"};
    return names;
}

std::optional<int> Wire::valueIn(const MidiReading& reading) const {
    const bool listens =
        reading.channel == 0 || binding.channels.empty() || std::ranges::count(binding.channels, reading.channel) > 0;
    return listens ? binding.from.valueIn(reading) : std::nullopt;
}

bool Wire::isPressedAt(int midiValue) const {
    return binding.from.isOneShot() || shareOfTravel(travel, midiValue) >= 0.5F;
}

float Wire::controlValueAt(int midiValue) const {
    if (!bands.empty()) {
        const auto above = bands.upper_bound(midiValue);
        return (above == bands.begin() ? above : std::prev(above))->second;
    }
    const float share = shareOfTravel(travel, midiValue);
    const float width = spec->maximum - spec->minimum;
    // Each choice gets an equal part of the travel, where a drawbar's ends get half a part, as its detents lie.
    return spec->fitted(spec->minimum + (spec->choices.empty() ? share * width : std::floor(share * (width + 1))));
}

std::optional<int> Wire::midiValueFor(float controlValue) const {
    if (bands.empty()) {
        const float share = (controlValue - spec->minimum) / std::max(spec->maximum - spec->minimum, 1e-9F);
        return travel.from + static_cast<int>(std::lround(share * static_cast<float>(travel.to - travel.from)));
    }
    const auto band = std::ranges::find_if(bands, [&](const auto& one) { return one.second == controlValue; });
    if (band == bands.end()) {
        return std::nullopt;
    }
    const auto next = std::next(band);
    if (next == bands.end()) {
        // Bands that count 0, 1, 2 are a list of codes, and not a knob whose top is 127.
        return band->first < std::ssize(bands) ? band->first : travel.to;
    }
    return band == bands.begin() ? band->first : (band->first + next->first) / 2;
}

Row controlsNamed(const std::string& name, const ControlTable& controls) {
    if (const auto index = controls.find(name)) {
        return {index};
    }
    if (const ControlGroup* group = controls.findGroup(name)) {
        return group->notation.empty() ? Row(group->members.begin(), group->members.end()) : group->notation;
    }
    const std::size_t dot = name.rfind('.');
    if (dot == std::string::npos) {
        return pipeRow(name, controls);
    }
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(name.data() + dot + 1, name.data() + name.size(), number);
    if (error != std::errc() || end != name.data() + name.size() || number == 0) {
        return {};
    }
    if (name.substr(0, dot) == "division") {
        const Words prefixes = divisionPrefixes(controls);
        return number <= prefixes.size() ? switchesBeginning(prefixes[number - 1], controls) : Row{};
    }
    const Row row = pipeRow(name.substr(0, dot), controls);
    return number <= row.size() ? Row{row[number - 1]} : Row{};
}

std::vector<Wire> wiresOf(const Binding& binding, const ControlTable& controls) {
    if (const auto command = findWord(midiCommandNames(), binding.to)) {
        Wire wire = wireOf(binding, 0, nullptr);
        wire.command = static_cast<MidiCommand>(*command);
        return {wire};
    }
    std::vector<Wire> wires;
    if (binding.to == "expression" && !controls.find(binding.to)) {
        // On a pipe organ the one pedal works the Swell's box, or without a Swell every box.
        for (int index = 0; index < controls.size(); ++index) {
            if (controls[index].id.ends_with(controls.find("swell.swell") ? "swell.swell" : ".swell") &&
                controls[index].kind == ControlKind::continuous && binding.value.empty() && binding.values.empty()) {
                wires.push_back(wireOf(binding, index, &controls[index]));
            }
        }
        return wires;
    }
    const Row row = controlsNamed(binding.to, controls);
    for (int place = 0; place < std::ssize(row); ++place) {
        const auto member = memberBinding(binding, place);
        try {
            if (member && row[place]) {
                wires.push_back(wireOf(*member, *row[place], &controls[*row[place]]));
            }
        } catch (const InputError&) {
            // On this console the id belongs to a control with other values.
        }
    }
    return wires;
}

std::vector<Wire> wiresOf(const std::vector<Binding>& bindings, const ControlTable& controls) {
    std::vector<Wire> wires;
    for (const Binding& binding : bindings) {
        std::ranges::move(wiresOf(binding, controls), std::back_inserter(wires));
    }
    return wires;
}

void checkValues(const Binding& binding, const ControlTable& controls) {
    for (const auto control : controlsNamed(binding.to, controls)) {
        if (control) {
            wireOf(binding, *control, &controls[*control]);
        }
    }
}

} // namespace halfmoon
