#include "src/mapping/route.h"

#include "src/formats/description/control_text.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

using Row = std::vector<std::optional<int>>;

Row rowOf(const ControlTable& controls, ControlRole role, std::string_view owner = {}) {
    Row row;
    for (int index = 0; index < controls.size(); ++index) {
        if (controls[index].role == role && (owner.empty() || controls[index].owner == owner)) {
            row.emplace_back(index);
        }
    }
    return row;
}

/// Divisions count from 1, in the order in which their stops are declared.
Row stopsOfDivision(int number, const ControlTable& controls) {
    Words divisions;
    for (const ControlSpec& control : controls.all()) {
        if (control.role == ControlRole::stop && !findWord(divisions, control.owner)) {
            divisions.push_back(control.owner);
        }
    }
    return number <= std::ssize(divisions) ? rowOf(controls, ControlRole::stop, divisions[number - 1]) : Row{};
}

Row pipeRow(const std::string& name, const ControlTable& controls) {
    constexpr std::array kRoles{ControlRole::stop, ControlRole::coupler, ControlRole::generalPiston};
    const auto found = findWord({"stops", "couplers", "generals"}, name);
    return found ? rowOf(controls, kRoles[*found]) : Row{};
}

/// A choice that this console has been narrowed away from gives the nearest that it has.
float valueNamed(const ControlSpec& control, const std::string& text) {
    const auto choice = findWord(control.choices, text);
    return choice ? control.fitted(static_cast<float>(*choice)) : parseValue(control, text);
}

MidiRoute routeOf(Binding binding, int control, const ControlSpec* spec) {
    const bool isButton = spec == nullptr || binding.from.isOneShot();
    if (isButton && binding.act == Act::follow) {
        binding.act = Act::toggle;
    }
    MidiRoute route{binding, std::nullopt, control, spec, binding.travel.value_or(binding.from.range())};
    if (spec != nullptr) {
        for (const auto& [from, text] : binding.values) {
            route.bands[from] = valueNamed(*spec, text);
        }
        route.value = binding.value.empty() ? 0 : valueNamed(*spec, binding.value);
    }
    return route;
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

std::optional<int> MidiRoute::valueIn(const MidiReading& reading) const {
    const bool listens =
        reading.channel == 0 || binding.channels.empty() || std::ranges::count(binding.channels, reading.channel) > 0;
    return listens ? binding.from.valueIn(reading) : std::nullopt;
}

bool MidiRoute::isPressedAt(int midiValue) const {
    return binding.from.isOneShot() || shareOfTravel(travel, midiValue) >= 0.5F;
}

float MidiRoute::controlValueAt(int midiValue) const {
    if (!bands.empty()) {
        const auto above = bands.upper_bound(midiValue);
        return (above == bands.begin() ? above : std::prev(above))->second;
    }
    const float share = shareOfTravel(travel, midiValue);
    const float width = spec->maximum - spec->minimum;
    // Each choice gets an equal part of the travel, where a drawbar's ends get half a part, as its detents lie.
    return spec->fitted(spec->minimum + (spec->choices.empty() ? share * width : std::floor(share * (width + 1))));
}

std::optional<int> MidiRoute::midiValueFor(float controlValue) const {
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

std::optional<PedalTarget> pedalNamed(const std::string& name) {
    const std::size_t dot = name.find('.');
    for (const MidiCommand command : {MidiCommand::sustain, MidiCommand::sostenuto}) {
        if (name.substr(0, dot) == kMidiCommandNames[static_cast<int>(command)]) {
            return PedalTarget{command, dot == std::string::npos ? "" : name.substr(dot + 1)};
        }
    }
    return std::nullopt;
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
    const auto number = wholeNumberIn(name.substr(dot + 1), 1, controls.size());
    if (!number) {
        return {};
    }
    if (name.substr(0, dot) == "division") {
        return stopsOfDivision(*number, controls);
    }
    const Row row = pipeRow(name.substr(0, dot), controls);
    return *number <= std::ssize(row) ? Row{row[*number - 1]} : Row{};
}

std::vector<MidiRoute> routesOf(const Binding& binding, const ControlTable& controls) {
    // A console's own control of that name goes first, as it did before there were such pedals.
    if (const auto pedal = pedalNamed(binding.to); pedal && !controls.find(binding.to)) {
        MidiRoute route = routeOf(binding, 0, nullptr);
        route.command = pedal->command;
        return {route};
    }
    if (const auto command = findWord(kMidiCommandNames, binding.to); command && !pedalNamed(binding.to)) {
        MidiRoute route = routeOf(binding, 0, nullptr);
        route.command = static_cast<MidiCommand>(*command);
        return {route};
    }
    std::vector<MidiRoute> routes;
    if (binding.to == "expression" && !controls.find(binding.to)) {
        for (int index = 0; index < controls.size(); ++index) {
            if (controls[index].role == ControlRole::expression && binding.value.empty() && binding.values.empty()) {
                routes.push_back(routeOf(binding, index, &controls[index]));
            }
        }
        return routes;
    }
    const Row row = controlsNamed(binding.to, controls);
    for (int place = 0; place < std::ssize(row); ++place) {
        const auto member = memberBinding(binding, place);
        try {
            if (member && row[place]) {
                routes.push_back(routeOf(*member, *row[place], &controls[*row[place]]));
            }
        } catch (const InputError&) {
            // On this console the id belongs to a control with other values.
        }
    }
    return routes;
}

std::vector<MidiRoute> routesOf(const std::vector<Binding>& bindings, const ControlTable& controls) {
    std::vector<MidiRoute> routes;
    for (const Binding& binding : bindings) {
        std::ranges::move(routesOf(binding, controls), std::back_inserter(routes));
    }
    return routes;
}

void checkValues(const Binding& binding, const ControlTable& controls) {
    for (const auto control : controlsNamed(binding.to, controls)) {
        if (control) {
            routeOf(binding, *control, &controls[*control]);
        }
    }
}

} // namespace halfmoon
