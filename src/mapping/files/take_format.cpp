#include "src/mapping/files/take_format.h"

#include "src/formats/text/input_error.h"

#include <fmt/format.h>

namespace halfmoon {
namespace {

constexpr std::string_view kStartPrefix = "start:";
constexpr std::string_view kConsolePrefix = "console:";
constexpr std::string_view kChannelPrefix = "channel:";
constexpr std::string_view kPipePrefix = "pipe:";

template <typename Work>
void ifItFits(Work work) {
    try {
        work();
    } catch (const InputError&) {
        return;
    }
}

/// Throws InputError.
void voicePipe(std::string_view text, ConsoleSpec& console) {
    const PipeOrganSpec& organ = *console.pipeOrgan;
    const auto [pipe, numbers] = splitAssignment(text);
    const Words place = split(pipe, ':');
    const Words aspects = split(numbers, ',');
    const auto rank = std::ranges::find(organ.ranks, place.front(), &RankSpec::id);
    if (rank == organ.ranks.end() || aspects.size() != kTrimAspects) {
        return;
    }
    Trim trim{};
    for (int aspect = 0; aspect < kTrimAspects; ++aspect) {
        trim[aspect] = parseValue(console.controls[organ.controls.pipeTrim[aspect]], aspects[aspect]);
    }
    if (const double note = parseNumber(place.back()); note >= rank->lowestNote && note <= rank->highestNote()) {
        console.pipeMemory.trims[rank->firstPipe + static_cast<int>(note) - rank->lowestNote] = trim;
    }
}

} // namespace

std::optional<std::string_view> ownTextOf(const MidiFileEvent& event) {
    if (event.isMeta && event.meta == MetaType::own && event.text().starts_with(kOwnEventMark)) {
        return event.text().substr(kOwnEventMark.size());
    }
    return std::nullopt;
}

std::vector<Assignment> recordedAssignments(std::string_view text, const ControlTable& controls) {
    text.remove_prefix(text.starts_with(kStartPrefix) ? kStartPrefix.size() : 0);
    std::vector<Assignment> assignments;
    ifItFits([&] {
        if (const auto [id, value] = splitAssignment(text); hasId(controls, id)) {
            assignments = parseAssignment(controls, id, value);
        }
    });
    return assignments;
}

std::string controlMoveText(const ControlSpec& control, float value) {
    return control.id + "=" + valueText(control, value);
}

Words takeHeaderTexts(const std::string& consoleId, const ConsoleSpec& console, std::span<const int> channels,
                      std::span<const float> values, const std::map<int, Trim>& trims) {
    Words texts{fmt::format("{}{}", kConsolePrefix, consoleId)};
    for (std::size_t keyboard = 0; keyboard < channels.size(); ++keyboard) {
        texts.push_back(fmt::format("{}{}={}", kChannelPrefix, channels[keyboard], console.keyboards[keyboard].id));
    }
    for (int index = 0; index < console.controls.size(); ++index) {
        // What a piston draws depends on the player's memory levels, so a take holds the stops instead.
        const ControlSpec& control = console.controls[index];
        const bool isPiston = control.momentary && console.pipeOrgan && index < console.pipeOrgan->controlCount;
        const bool isKeyInTune = control.role == ControlRole::keyTuning && values[index] == control.initial;
        if (!isPiston && !isKeyInTune) {
            texts.push_back(fmt::format("{}{}", kStartPrefix, controlMoveText(control, values[index])));
        }
    }
    for (const auto& [pipe, trim] : trims) {
        const RankSpec& rank =
            *std::prev(std::ranges::upper_bound(console.pipeOrgan->ranks, pipe, {}, &RankSpec::firstPipe));
        texts.push_back(fmt::format("{}{}:{}={},{},{}", kPipePrefix, rank.id, rank.lowestNote + pipe - rank.firstPipe,
                                    trim[kTrimLevel], trim[kTrimTuning], trim[kTrimBrightness]));
    }
    return texts;
}

TakeHeader::TakeHeader(const MidiFile& file) {
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event) && event.seconds == 0;) {
        if (const auto text = ownTextOf(event)) {
            texts_.emplace_back(*text);
        }
    }
}

std::string TakeHeader::consoleId() const {
    const Words ids = after(kConsolePrefix);
    return ids.empty() ? "" : ids.back();
}

ChannelMap TakeHeader::channelsOn(const ConsoleSpec& console) const {
    ChannelMap channels;
    for (const std::string& text : after(kChannelPrefix)) {
        ifItFits([&] { channels.insert(parseChannelMapping(text, console)); });
    }
    return channels;
}

void TakeHeader::start(ConsoleSpec& console) const {
    for (const std::string& text : after(kStartPrefix)) {
        for (const Assignment& assignment : recordedAssignments(text, console.controls)) {
            console.controls.setInitial(assignment.control, assignment.value);
        }
    }
    for (const std::string& text : console.pipeOrgan ? after(kPipePrefix) : Words{}) {
        ifItFits([&] { voicePipe(text, console); });
    }
}

Words TakeHeader::after(std::string_view prefix) const {
    Words rests;
    for (const std::string& text : texts_) {
        if (text.starts_with(prefix)) {
            rests.push_back(text.substr(prefix.size()));
        }
    }
    return rests;
}

} // namespace halfmoon
