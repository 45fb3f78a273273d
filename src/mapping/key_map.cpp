#include "src/mapping/key_map.h"

#include <algorithm>

namespace halfmoon {

std::optional<int> keyboardFor(const std::string& id, const ConsoleSpec& console) {
    if (const auto own = console.findKeyboard(id)) {
        return own;
    }
    static const std::map<std::string, std::pair<KeyboardKind, int>> kPlaces{
        {"upper", {KeyboardKind::manual, 0}}, {"great", {KeyboardKind::manual, 0}},
        {"lower", {KeyboardKind::manual, 1}}, {"swell", {KeyboardKind::manual, 1}},
        {"choir", {KeyboardKind::manual, 2}}, {"accompaniment", {KeyboardKind::manual, 1}},
        {"solo", {KeyboardKind::manual, 2}},  {"pedal", {KeyboardKind::pedalboard, 0}}};
    const auto place = kPlaces.find(id);
    if (place == kPlaces.end()) {
        return std::nullopt;
    }
    // By channel, since a church organ's chief manual is not its top one.
    const auto [kind, rank] = place->second;
    std::multimap<int, int> byChannel;
    for (int index = 0; index < std::ssize(console.keyboards); ++index) {
        if (console.keyboards[index].kind == kind) {
            byChannel.emplace(console.keyboards[index].midiChannel, index);
        }
    }
    // A theatre organ has two manuals, and its Solo is the chief one.
    const int wanted = id == "solo" && rank >= std::ssize(byChannel) ? 0 : rank;
    return wanted < std::ssize(byChannel) ? std::optional(std::next(byChannel.begin(), wanted)->second) : std::nullopt;
}

std::vector<Zone> zonesOn(int channel, const std::string& device, const MidiSetup& setup, const Profile& profile,
                          const ConsoleSpec& console) {
    std::vector<Zone> zones;
    for (const std::string& owner : {device, std::string()}) {
        std::ranges::copy_if(setup.zones, std::back_inserter(zones), [&](const Zone& zone) {
            return zone.device == owner && (zone.channel == 0 || zone.channel == channel);
        });
        if (!zones.empty()) {
            return zones;
        }
    }
    const std::vector<int> channels = profile.channelsOn(console);
    for (std::size_t keyboard = 0; keyboard < channels.size(); ++keyboard) {
        if (channels[keyboard] == channel) {
            zones.push_back({.channel = channel, .keyboard = console.keyboards[keyboard].id});
        }
    }
    return zones;
}

KeyMap::KeyMap(const std::string& device, const MidiSetup& setup, const Profile& profile, const ConsoleSpec& console)
    : console_(&console), transpose_(setup.transpose), splitKeyboards_(console) {
    for (int channel = 1; channel <= kMidiChannelCount; ++channel) {
        for (const Zone& zone : zonesOn(channel, device, setup, profile, console)) {
            if (const auto keyboard = keyboardFor(zone.keyboard, console)) {
                zones_[channel - 1].emplace_back(zone, *keyboard);
            }
        }
        played_.keys.reserve(zones_[channel - 1].size());
        played_.presets.reserve(zones_[channel - 1].size());
    }
}

SplitKeyboards::SplitKeyboards(const ConsoleSpec& console)
    : parts_{keyboardFor("upper", console), keyboardFor("lower", console), keyboardFor("pedal", console)} {}

std::pair<int, int> SplitKeyboards::targetOf(int keyboard, int note, const SplitTranspose& splitTranspose) const {
    if (keyboard == parts_[0] && splitTranspose.isSplit()) {
        const int part = parts_[2] && note < splitTranspose.pedalBelow   ? 2
                         : parts_[1] && note < splitTranspose.lowerBelow ? 1
                                                                         : 0;
        return {parts_[part].value_or(keyboard), splitTranspose.semitones + splitTranspose.splitSemitones[part]};
    }
    const auto part = std::ranges::find(parts_, std::optional(keyboard)) - parts_.begin();
    return {keyboard, splitTranspose.semitones + (part < std::ssize(parts_) ? splitTranspose.ownSemitones[part] : 0)};
}

const KeyMap::Played& KeyMap::playedBy(int channel, int note, const SplitTranspose& splitTranspose) {
    played_.keys.clear();
    played_.presets.clear();
    for (const auto& [zone, index] : zones_[channel - 1]) {
        if (note < zone.lowestNote || note > zone.highestNote) {
            continue;
        }
        const KeyboardSpec& keyboard = console_->keyboards[index];
        const int inOctave = note + 12 * zone.octaves;
        // By the note that was sent: a transposed bottom C must never press Cancel.
        if (zone.presets && keyboard.presetControl && isPresetNote(note) && !keyboard.has(inOctave)) {
            played_.presets.push_back(
                Event::set(*keyboard.presetControl, static_cast<float>(note - kLowestPresetNote)));
            continue;
        }
        const auto [target, semitones] = splitKeyboards_.targetOf(index, inOctave, splitTranspose);
        const KeyboardSpec& sounding = console_->keyboards[target];
        const int key = inOctave + zone.semitones + transpose_ + semitones;
        const auto folded = keyInCompass(sounding, key);
        // A manual's keys beyond the compass are silent, but transposing must not take any away.
        if (folded && (sounding.has(key) || sounding.has(inOctave) || sounding.kind == KeyboardKind::pedalboard)) {
            played_.keys.push_back({target, *folded});
        }
    }
    return played_;
}

std::optional<ConsoleKey> keyTakenBy(const Binding& binding, KeyMap& keys) {
    for (int channel = 1; binding.from.kind == SourceKind::note && channel <= kMidiChannelCount; ++channel) {
        const std::vector<ConsoleKey> played = keys.playedBy(channel, binding.from.number).keys;
        if (!played.empty() && (binding.channels.empty() || std::ranges::count(binding.channels, channel) > 0)) {
            return played.front();
        }
    }
    return std::nullopt;
}

} // namespace halfmoon
