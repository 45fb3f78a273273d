#include "src/midi/profile.h"

#include "src/files/toml_file.h"
#include "src/midi/wire.h"

#include <fmt/core.h>

#include <algorithm>

namespace halfmoon {

std::vector<int> Profile::channelsOn(const ConsoleSpec& console) const {
    const auto isGiven = [&](int channel) {
        return std::ranges::any_of(
            channels, [&](const auto& entry) { return entry.second == channel && console.findKeyboard(entry.first); });
    };
    std::vector<int> result;
    for (const KeyboardSpec& keyboard : console.keyboards) {
        const auto own = channels.find(keyboard.id);
        result.push_back(own != channels.end()           ? own->second
                         : isGiven(keyboard.midiChannel) ? 0
                                                         : keyboard.midiChannel);
    }
    return result;
}

const Shelf& profileShelf() {
    static const Shelf shelf{"controller profile", ":/consoles/controllers"};
    return shelf;
}

Profile loadProfile(const std::string& nameOrPath) {
    return readProfile(readToml(profileShelf().locate(nameOrPath)));
}

Profile readProfile(const Node& file) {
    readFormat(file, kProfileFormat);
    file.allowKeys({"format", "name", "summary", "channels", "feedback", "bindings"});
    Profile profile{.name = file.at("name").text(),
                    .summary = file.textOr("summary", ""),
                    .feedback = file.flagOr("feedback", false)};
    for (const Node& keyboard : file.entriesOf("channels")) {
        profile.channels[lowerCase(keyboard.key)] = keyboard.whole(1, kMidiChannelCount);
    }
    std::ranges::transform(file.itemsOf("bindings"), std::back_inserter(profile.bindings), readBinding);
    return profile;
}

Node profileNode(const Profile& profile) {
    Node file;
    file.set("format", Node::ofNumber(kProfileFormat));
    file.set("name", Node::ofText(profile.name));
    file.set("summary", Node::ofText(profile.summary));
    file.set("feedback", Node::ofFlag(profile.feedback));
    for (const auto& [keyboard, channel] : profile.channels) {
        file.table("channels").set(keyboard, Node::ofNumber(channel));
    }
    std::vector<Node>& bindings = file.set("bindings", Node::ofList()).children();
    std::ranges::transform(profile.bindings, std::back_inserter(bindings), bindingNode);
    return file;
}

bool isProfile(const std::string& nameOrPath) {
    try {
        const Node file = readToml(profileShelf().locate(nameOrPath));
        return file.find("bindings") != nullptr || file.find("channels") != nullptr;
    } catch (const InputError&) {
        return false;
    }
}

std::string checkProfile(const std::string& nameOrPath, const ConsoleSpec& console) {
    const Node file = readToml(profileShelf().locate(nameOrPath));
    const Profile profile = readProfile(file);
    Words known = wordsOf(console.controls.all(), &ControlSpec::id);
    std::ranges::move(wordsOf(console.controls.groups(), &ControlGroup::id), std::back_inserter(known));
    std::ranges::copy(midiCommandNames(), std::back_inserter(known));

    std::string skipped;
    for (const Node& table : file.itemsOf("bindings")) {
        const Binding binding = readBinding(table);
        table.blame([&] { checkValues(binding, console.controls); });
        if (wiresOf(binding, console.controls).empty()) {
            skipped += fmt::format("\n  line {}: skipped on a console without '{}'{}", table.place.line, binding.to,
                                   suggestion(binding.to, known));
        }
    }
    return fmt::format("the controller profile '{}', with {} binding{}{}", profile.name, profile.bindings.size(),
                       profile.bindings.size() == 1 ? "" : "s", skipped);
}

} // namespace halfmoon
