#include "src/formats/midi/midi_setup.h"

#include <algorithm>
#include <set>

namespace halfmoon {
namespace {

constexpr std::string_view kPlaceMark = " @ ";

DeviceSetup readDevice(const Node& table) {
    table.allowKeys({"device", "enabled", "profile", "feedback"});
    DeviceSetup device{table.at("device").text(), table.flagOr("enabled", true), table.textOr("profile", "")};
    if (const Node* feedback = table.find("feedback")) {
        device.feedback = feedback->flag();
    }
    return device;
}

Node deviceNode(const DeviceSetup& device) {
    Node table;
    table.set("device", Node::ofText(device.device));
    table.set("enabled", Node::ofFlag(device.enabled));
    if (!device.profile.empty()) {
        table.set("profile", Node::ofText(device.profile));
    }
    if (device.feedback) {
        table.set("feedback", Node::ofFlag(*device.feedback));
    }
    return table;
}

Zone readZone(const Node& table) {
    table.allowKeys({"device", "channel", "lowest", "highest", "keyboard", "octaves", "semitones", "presets"});
    const int lowest = table.wholeOr("lowest", 0, 127, 0);
    return {table.textOr("device", ""),
            table.wholeOr("channel", 1, kMidiChannelCount, 0),
            lowest,
            table.wholeOr("highest", lowest, 127, 127),
            lowerCase(table.at("keyboard").text()),
            table.wholeOr("octaves", -10, 10, 0),
            table.wholeOr("semitones", -127, 127, 0),
            table.flagOr("presets", true)};
}

Node zoneNode(const Zone& zone) {
    Node table;
    if (!zone.device.empty()) {
        table.set("device", Node::ofText(zone.device));
    }
    if (zone.channel > 0) {
        table.set("channel", Node::ofNumber(zone.channel));
    }
    table.set("lowest", Node::ofNumber(zone.lowestNote));
    table.set("highest", Node::ofNumber(zone.highestNote));
    table.set("keyboard", Node::ofText(zone.keyboard));
    table.set("octaves", Node::ofNumber(zone.octaves));
    table.set("semitones", Node::ofNumber(zone.semitones));
    table.set("presets", Node::ofFlag(zone.presets));
    return table;
}

template <typename Item>
void setList(Node& file, const std::string& name, const std::vector<Item>& items, Node (*nodeOf)(const Item&)) {
    if (!items.empty()) {
        std::ranges::transform(items, std::back_inserter(file.set(name, Node::ofList()).children()), nodeOf);
    }
}

} // namespace

DeviceSetup MidiSetup::deviceSetup(const std::string& device) const {
    const auto found = std::ranges::find(devices, device, &DeviceSetup::device);
    DeviceSetup result = found != devices.end() ? *found : DeviceSetup{device};
    result.profile = result.profile.empty() ? profile : result.profile;
    return result;
}

DeviceSetup& MidiSetup::entryFor(const std::string& device) {
    const auto found = std::ranges::find(devices, device, &DeviceSetup::device);
    return found != devices.end() ? *found : devices.emplace_back(DeviceSetup{device});
}

Words MidiSetup::knownDevices() const {
    std::set<std::string> known;
    for (const Words& named :
         {wordsOf(devices, &DeviceSetup::device), wordsOf(zones, &Zone::device), wordsOf(bindings, &Binding::device)}) {
        known.insert(named.begin(), named.end());
    }
    known.erase("");
    return {known.begin(), known.end()};
}

void MidiSetup::forget(const std::string& device) {
    const auto isIts = [&](const auto& item) { return item.device == device; };
    std::erase_if(devices, isIts);
    std::erase_if(zones, isIts);
    std::erase_if(bindings, isIts);
}

void MidiSetup::bind(const std::vector<Binding>& added) {
    for (const Binding& binding : added) {
        std::erase_if(bindings, [&](const Binding& old) { return old.competesWith(binding); });
    }
    bindings.insert(bindings.end(), added.begin(), added.end());
}

MidiSetup readMidiSetup(const Node& file) {
    file.allowKeys({"format", "guided", "soft_takeover", "transpose", "lower_to_pedal", "highest_coupled_note",
                    "profile", "devices", "zones", "bindings"});
    MidiSetup setup;
    setup.guided = file.flagOr("guided", false);
    setup.softTakeover = file.flagOr("soft_takeover", false);
    setup.transpose = file.wholeOr("transpose", -127, 127, 0);
    setup.coupler = file.choiceOr("lower_to_pedal", kPedalCouplerNames, setup.coupler);
    setup.highestCoupledNote = file.wholeOr("highest_coupled_note", 0, 127, setup.highestCoupledNote);
    setup.profile = file.textOr("profile", setup.profile);
    std::ranges::transform(file.itemsOf("devices"), std::back_inserter(setup.devices), readDevice);
    std::ranges::transform(file.itemsOf("zones"), std::back_inserter(setup.zones), readZone);
    std::ranges::transform(file.itemsOf("bindings"), std::back_inserter(setup.bindings), readBinding);
    return setup;
}

Node midiSetupNode(const MidiSetup& setup) {
    Node file;
    file.set("guided", Node::ofFlag(setup.guided));
    file.set("soft_takeover", Node::ofFlag(setup.softTakeover));
    file.set("transpose", Node::ofNumber(setup.transpose));
    file.set("lower_to_pedal", Node::ofText(kPedalCouplerNames[static_cast<int>(setup.coupler)]));
    file.set("highest_coupled_note", Node::ofNumber(setup.highestCoupledNote));
    file.set("profile", Node::ofText(setup.profile));
    setList(file, "devices", setup.devices, deviceNode);
    setList(file, "zones", setup.zones, zoneNode);
    setList(file, "bindings", setup.bindings, bindingNode);
    return file;
}

std::string deviceLabel(const std::string& name, const std::string& place) {
    return place.empty() ? name : name + std::string(kPlaceMark) + place;
}

std::string deviceName(const std::string& label) {
    return label.substr(0, label.rfind(kPlaceMark));
}

Words rolesOf(const Words& present, const Words& known) {
    Words absent = known;
    std::erase_if(absent, [&](const std::string& label) { return std::ranges::count(present, label) > 0; });
    std::ranges::sort(absent);
    // By label and not by arrival, so that the order of plugging decides nothing.
    std::map<std::string, std::string> roles;
    for (const std::string& label : present) {
        roles[label] = label;
    }
    for (auto& [label, role] : roles) {
        const auto twin = std::ranges::find(absent, deviceName(label), deviceName);
        if (twin != absent.end() && std::ranges::count(known, label) == 0) {
            role = *twin;
            absent.erase(twin);
        }
    }
    return wordsOf(present, [&](const std::string& label) { return roles[label]; });
}

} // namespace halfmoon
