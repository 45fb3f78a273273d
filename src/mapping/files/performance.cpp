#include "src/mapping/files/performance.h"

#include "src/mapping/files/take_format.h"

namespace halfmoon {
namespace {

ChannelMap channelsOf(const MidiFile& file, const ConsoleSpec& console, const PerformanceOptions& options) {
    ChannelMap channels = options.channels;
    channels.merge(TakeHeader(file).channelsOn(console));
    channels.insert(options.controller.keyboards.begin(), options.controller.keyboards.end());
    return channels;
}

} // namespace

Performance::Performance(MidiFile file, const ConsoleSpec& console, PerformanceOptions options)
    : file_(std::move(file)), console_(console), options_(std::move(options)),
      parts_(partsOf(file_, console, channelsOf(file_, console, options_), options_.parts)), reader_(file_) {}

const TimedEvent* Performance::peek() {
    while (taken_ == events_.size()) {
        events_.clear();
        taken_ = 0;
        if (MidiFileEvent event; reader_.next(event)) {
            take(event);
        } else if (held_.all().empty()) {
            return nullptr;
        } else {
            releaseAll();
        }
    }
    return &events_[taken_];
}

void Performance::take(const MidiFileEvent& event) {
    seconds_ = event.seconds;
    if (const auto text = ownTextOf(event)) {
        takeControlEvent(*text);
    }
    if (event.isMeta) {
        return;
    }
    if (options_.controller.translate) {
        const auto [moves, isTaken] = options_.controller.translate(event.bytes);
        for (const Event& move : moves) {
            events_.push_back({seconds_, move});
        }
        if (isTaken) {
            return;
        }
    }
    takeMessage(event.track, event.bytes);
}

void Performance::takeControlEvent(std::string_view text) {
    for (const Assignment& assignment : recordedAssignments(text, console_.controls)) {
        if (!options_.pinnedControls.contains(assignment.control)) {
            events_.push_back({seconds_, Event::set(assignment.control, assignment.value)});
        }
    }
}

void Performance::takeMessage(int track, MidiBytes message) {
    const MidiKind kind = kindOf(message);
    if (kind == MidiKind::system) {
        held_.take(message, console_, addKeyEvent_);
        return;
    }
    const int channel = channelOf(message);
    const auto placeOf = [](const Part& part) { return std::pair(part.track, part.channel); };
    const auto found = std::ranges::lower_bound(parts_, std::pair(track, channel), {}, placeOf);
    const Part* part = found != parts_.end() && placeOf(*found) == std::pair(track, channel) ? &*found : nullptr;
    const int place = part != nullptr ? static_cast<int>(part - parts_.data()) : -1;
    const HeldNotes::Note note{
        .channel = channel, .number = message[1], .speed = shareOf(message.back()), .part = place};
    if (kind == MidiKind::noteOn && part != nullptr && part->keyboard) {
        press(*part, note);
    } else if (kind == MidiKind::noteOff) {
        // A note-off in a track without notes of its own ends another track's note.
        const auto isEnded = [&](const HeldNotes::Note& held) {
            return held.isSameNoteAs(note) && (note.part < 0 || held.part == note.part);
        };
        held_.lift(isEnded, addKeyEvent_);
    } else {
        held_.take(message, console_, addKeyEvent_);
    }
}

void Performance::press(const Part& part, HeldNotes::Note note) {
    const KeyboardSpec& keyboard = console_.keyboards[*part.keyboard];
    const int presetKey = note.number - kLowestPresetNote;
    if (part.pressesPresets && presetKey < kPresetNoteCount && !keyboard.has(note.number)) {
        events_.push_back({seconds_, Event::set(*keyboard.presetControl, static_cast<float>(presetKey))});
        return;
    }
    const auto isStruckAgain = [&](const HeldNotes::Note& held) {
        return held.part == note.part && held.number == note.number && (held.sustained || part.unbalanced[held.number]);
    };
    held_.giveWayTo(note, isStruckAgain, addKeyEvent_);
    if (const auto key = keyInCompass(keyboard, note.number)) {
        note.key = {*part.keyboard, *key};
    }
    held_.press(note, addKeyEvent_);
}

void Performance::releaseAll() {
    held_.reset(addKeyEvent_);
}

} // namespace halfmoon
