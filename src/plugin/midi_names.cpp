#include "src/plugin/midi_names.h"

#include "src/formats/text/encoding.h"
#include "src/instrument/registration_list.h"
#include "src/instrument/window_messages.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

std::string xmlText(std::string_view text) {
    std::string escaped;
    for (const char letter : simplified(text)) {
        if (std::string_view("<>&\"").find(letter) != std::string_view::npos) {
            escaped += fmt::format("&#{};", static_cast<int>(letter));
        } else if (static_cast<unsigned char>(letter) >= ' ') {
            escaped += letter;
        }
    }
    return escaped;
}

std::string keyName(int note) {
    static constexpr std::array kSteps{"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    return fmt::format("{}{}", kSteps[note % 12], note / 12 - 1);
}

class NameWriter {
public:
    explicit NameWriter(Plugin& plugin)
        : state_(plugin.state()), console_(plugin.instrument().console()->description),
          keys_(kHostDevice, state_.midi, plugin.profile(), console_->spec),
          routes_(routesOf(state_.midi.bindings, console_->spec.controls)) {
        std::ranges::move(routesOf(plugin.profile().bindings, console_->spec.controls), std::back_inserter(routes_));
    }

    std::string nameSet(int channel) const {
        std::string programs;
        for (const auto& [number, name] : programNames(channel)) {
            programs += fmt::format(R"(<Patch Number="{0}" Name="{1}" ProgramChange="{0}"/>)", number, xmlText(name));
        }
        return fmt::format(
            "<ChannelNameSet Name=\"Channel {0}\">\n<AvailableForChannels><AvailableChannel Channel=\"{0}\" "
            "Available=\"true\"/></AvailableForChannels>\n<UsesNoteNameList Name=\"Keys {0}\"/>\n"
            "<UsesControlNameList Name=\"Controls {0}\"/>\n<PatchBank Name=\"Registrations\"><PatchNameList>"
            "{1}</PatchNameList></PatchBank>\n</ChannelNameSet>\n",
            channel, programs);
    }

    std::string lists(int channel) {
        std::string text = fmt::format("<NoteNameList Name=\"Keys {}\">\n", channel);
        for (const auto& [note, name] : noteNames(channel)) {
            text += fmt::format("<Note Number=\"{}\" Name=\"{}\"/>\n", note, xmlText(name));
        }
        text += fmt::format("</NoteNameList>\n<ControlNameList Name=\"Controls {}\">\n", channel);
        for (const auto& [number, name] : boundNames(SourceKind::cc, channel)) {
            text += fmt::format("<Control Type=\"7bit\" Number=\"{}\" Name=\"{}\"/>\n", number, xmlText(name));
        }
        return text + "</ControlNameList>\n";
    }

private:
    /// By the number of the controller, note or program. The first route to take one names it.
    std::map<int, std::string> boundNames(SourceKind kind, int channel) const {
        std::map<int, std::string> names;
        for (const MidiRoute& route : routes_) {
            const Binding& binding = route.binding;
            const bool isOnChannel = binding.channels.empty() || std::ranges::count(binding.channels, channel) > 0;
            const bool isOneProgram = binding.from.only && binding.from.only->from == binding.from.only->to;
            if (binding.from.kind == kind && isOnChannel && (kind != SourceKind::program || isOneProgram)) {
                names.emplace(kind == SourceKind::program ? binding.from.only->from : binding.from.number,
                              route.spec != nullptr ? route.spec->label : binding.to);
            }
        }
        return names;
    }

    std::map<int, std::string> programNames(int channel) const {
        std::map<int, std::string> names = boundNames(SourceKind::program, channel);
        if (std::ranges::count(routes_, std::optional(MidiCommand::registration), &MidiRoute::command) > 0) {
            const RegistrationList list(readRegistrations(state_.registrations), *console_);
            for (int program = 0; program < kNoteCount; ++program) {
                if (const RegistrationEntry* entry = list.numbered({}, program + 1)) {
                    names.emplace(program, entry->name);
                }
            }
        }
        return names;
    }

    std::map<int, std::string> noteNames(int channel) {
        const ConsoleSpec& spec = console_->spec;
        std::map<int, std::string> names = boundNames(SourceKind::note, channel);
        for (int note = 0; note < kNoteCount; ++note) {
            const KeyMap::Played& played = keys_.playedBy(channel, note, state_.snapshot.splitTranspose);
            if (!played.presets.empty()) {
                const ControlSpec& control = spec.controls[played.presets.front().control];
                names.emplace(note, control.label + " " + valueText(control, played.presets.front().value));
            } else if (!played.keys.empty() && spec.keyboards[played.keys.front().keyboard].has(note)) {
                names.emplace(note, spec.keyboards[played.keys.front().keyboard].label + " " + keyName(note));
            }
        }
        return names;
    }

    PluginState state_;
    std::shared_ptr<const Description> console_;
    KeyMap keys_;
    std::vector<MidiRoute> routes_;
};

} // namespace

std::string midiNamesOf(Plugin& plugin, const std::string& model) {
    NameWriter writer(plugin);
    std::string assignments;
    std::string nameSets;
    std::string lists;
    for (int channel = 1; channel <= kMidiChannelCount; ++channel) {
        assignments += fmt::format("<ChannelNameSetAssign Channel=\"{0}\" NameSet=\"Channel {0}\"/>\n", channel);
        nameSets += writer.nameSet(channel);
        lists += writer.lists(channel);
    }
    return fmt::format(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<MIDINameDocument>\n<Author/>\n<MasterDeviceNames>\n"
        "<Manufacturer>Halfmoon</Manufacturer>\n<Model>{}</Model>\n<CustomDeviceMode Name=\"Default\">\n"
        "<ChannelNameSetAssignments>\n{}</ChannelNameSetAssignments>\n</CustomDeviceMode>\n{}{}"
        "</MasterDeviceNames>\n</MIDINameDocument>\n",
        xmlText(model), assignments, nameSets, lists);
}

} // namespace halfmoon
