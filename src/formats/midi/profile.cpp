#include "src/formats/midi/profile.h"

#include "src/formats/text/toml_file.h"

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

const BuiltInFolder& builtInProfiles() {
    static const BuiltInFolder folder{"controller profile", ":/consoles/controllers"};
    return folder;
}

Profile loadProfile(const std::string& nameOrPath) {
    return readProfile(readToml(builtInProfiles().locate(nameOrPath)));
}

Profile readProfile(const Node& file) {
    checkFormat(file, kProfileFormat);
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
    file.set("bindings", Node::ofList(transformed<std::vector<Node>>(profile.bindings, bindingNode)));
    return file;
}

} // namespace halfmoon
