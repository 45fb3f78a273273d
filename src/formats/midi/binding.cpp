#include "src/formats/midi/binding.h"

#include <fmt/format.h>

#include <algorithm>

namespace halfmoon {

bool Binding::competesWith(const Binding& other) const {
    const bool sharesChannel = channels.empty() || other.channels.empty() ||
                               std::ranges::find_first_of(channels, other.channels) != channels.end();
    const bool worksBesideOther = (to == kPowerOffCommand) != (other.to == kPowerOffCommand);
    return from.overlaps(other.from) && sharesChannel && !worksBesideOther &&
           (device.empty() || other.device.empty() || device == other.device);
}

Binding readBinding(const Node& table) {
    table.allowKeys({"from", "channel", "to", "act", "travel", "values", "value", "count", "device"});
    const Node& from = table.at("from");
    const std::string& sourceText = from.text();
    Binding binding{.from = from.blame([&] { return MidiSource::parse(sourceText); }),
                    .to = lowerCase(trimmed(table.at("to").text())),
                    .count = table.wholeOr("count", 1, 1000, 0),
                    .device = table.textOr("device", "")};
    for (const Node& channel : table.itemsOf("channel")) {
        binding.channels.push_back(channel.whole(1, kMidiChannelCount));
    }
    const ValueRange range = binding.from.range();
    if (const Node* travel = table.find("travel")) {
        const auto ends = travel->items(2);
        binding.travel = {ends[0].whole(range.from, range.to), ends[1].whole(range.from, range.to)};
        if (binding.travel->from == binding.travel->to) {
            travel->fail("the two ends of 'travel' must differ");
        }
    }
    for (const Node& band : table.entriesOf("values")) {
        binding.values[band.keyNumber(range.from, range.to)] = band.spelled();
    }
    if (const Node* value = table.find("value")) {
        binding.value = value->spelled();
        binding.act = Act::set;
    }
    if (const Node* act = table.find("act")) {
        binding.act = static_cast<Act>(act->choice(kActNames));
        if ((binding.act == Act::set || binding.act == Act::hold) == binding.value.empty()) {
            act->fail(fmt::format("'{}' {} 'value'", act->text(), binding.value.empty() ? "needs a" : "takes no"));
        }
    }
    if (!binding.values.empty() && (binding.travel || binding.act != Act::follow)) {
        table.at("values").fail("'values' cannot go with 'travel', 'value' or an 'act' other than follow");
    }
    if (binding.to == kPowerOffCommand && binding.act != Act::follow) {
        table.at("to").fail("'power.off' needs a button that is held and let go, so it takes no 'act' or 'value'");
    }
    if ((binding.act == Act::hold || binding.to == kPowerOffCommand) && binding.from.isOneShot()) {
        from.fail(fmt::format("'{}' has no release, so it cannot hold a control", sourceText));
    }
    return binding;
}

Node bindingNode(const Binding& binding) {
    Node table;
    if (!binding.device.empty()) {
        table.set("device", Node::ofText(binding.device));
    }
    table.set("from", Node::ofText(binding.from.text()));
    if (!binding.channels.empty()) {
        const auto channels = transformed<std::vector<Node>>(binding.channels, Node::ofNumber);
        table.set("channel", channels.size() == 1 ? channels.front() : Node::ofList(channels));
    }
    table.set("to", Node::ofText(binding.to));
    if (binding.act != Act::follow) {
        table.set("act", Node::ofText(kActNames[static_cast<int>(binding.act)]));
    }
    if (!binding.value.empty()) {
        table.set("value", Node::ofText(binding.value));
    }
    if (binding.travel) {
        table.set("travel", Node::ofList({Node::ofNumber(binding.travel->from), Node::ofNumber(binding.travel->to)}));
    }
    if (binding.count > 0) {
        table.set("count", Node::ofNumber(binding.count));
    }
    for (const auto& [from, value] : binding.values) {
        table.table("values").set(std::to_string(from), Node::ofText(value));
    }
    return table;
}

} // namespace halfmoon
