#include "src/practice/performance.h"

#include "src/practice/take_format.h"

namespace halfmoon {
namespace {

// Ten times the keys of a large organ. Beyond it the oldest note is let go.
constexpr std::size_t kMostHeldNotes = 4096;

ChannelMap channelsOf(const MidiFile& file, const ConsoleSpec& console, const PerformanceOptions& options) {
    ChannelMap channels = options.channels;
    channels.merge(TakeHeader(file).channelsOn(console));
    channels.insert(options.controller.keyboards.begin(), options.controller.keyboards.end());
    return channels;
}

} // namespace

int foldedInto(const KeyboardSpec& keyboard, int note) {
    while (note < keyboard.lowestNote) {
        note += 12;
    }
    while (note > keyboard.highestNote && note >= 12) {
        note -= 12;
    }
    return note;
}

Performance::Performance(MidiFile file, const ConsoleSpec& console, PerformanceOptions options)
    : file_(std::move(file)), console_(console), options_(std::move(options)),
      parts_(partsOf(file_, console, channelsOf(file_, console, options_), options_.parts)), reader_(file_) {}

const TimedEvent* Performance::peek() {
    while (taken_ == events_.size()) {
        events_.clear();
        taken_ = 0;
        if (MidiFileEvent event; reader_.next(event)) {
            take(event);
        } else if (held_.empty()) {
            return nullptr;
        } else {
            releaseEach([](const Held&) { return true; });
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
    std::vector<Event> translated;
    if (!options_.controller.translate || !options_.controller.translate(event.bytes, translated)) {
        takeMessage(event.track, event.bytes);
    }
    for (const Event& each : translated) {
        if (each.type == EventType::releaseAll) {
            releaseEach([](const Held&) { return true; });
        } else {
            events_.push_back({seconds_, each});
        }
    }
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
    const int channel = channelOf(message);
    const auto placeOf = [](const Part& part) { return std::pair(part.track, part.channel); };
    const auto found = std::ranges::lower_bound(parts_, std::pair(track, channel), {}, placeOf);
    const Part* part = found != parts_.end() && placeOf(*found) == std::pair(track, channel) ? &*found : nullptr;
    if (kind == MidiKind::noteOn && part != nullptr && part->keyboard) {
        press(*part, message[1], shareOf(message[2]));
    } else if (kind == MidiKind::noteOff) {
        release(part, channel, message[1]);
    } else if (endsAllNotes(message)) {
        releaseEach([&](const Held& held) { return held.part->channel == channel; });
    } else if (kind == MidiKind::controller && message[1] == kDamperController) {
        dampersOff_[channel] = message[2] >= 64;
        releaseEach([&](const Held& held) { return held.lifted && !dampersOff_[held.part->channel]; });
    } else if (kind == MidiKind::channelPressure) {
        for (const Held& held : held_) {
            if (held.part->channel == channel && console_.keyboards[*held.part->keyboard].hasSecondTouch) {
                add(EventType::keyDepth, held, shareOf(message[1]));
            }
        }
    } else if (kind == MidiKind::keyPressure) {
        for (const Held& held : held_) {
            if (held.part->channel == channel && held.note == message[1]) {
                add(EventType::keyDepth, held, shareOf(message[2]));
            }
        }
    }
}

void Performance::add(EventType type, const Held& held, float value) {
    events_.push_back({seconds_, Event::key(type, held.part->keyboard.value(), held.key, value),
                       static_cast<int>(held.part - parts_.data())});
}

void Performance::press(const Part& part, int note, float speed) {
    const KeyboardSpec& keyboard = console_.keyboards[*part.keyboard];
    if (part.pressesPresets && note < kLowestPresetNote + kPresetNoteCount && !keyboard.has(note)) {
        events_.push_back(
            {seconds_, Event::set(*keyboard.presetControl, static_cast<float>(note - kLowestPresetNote))});
        return;
    }
    releaseEach([&](const Held& held) {
        const bool oneTooMany = held_.size() == kMostHeldNotes && &held == &held_.front();
        return oneTooMany || (held.part == &part && held.note == note && (held.lifted || part.unbalanced[note]));
    });
    add(EventType::keyDown, held_.emplace_back(Held{&part, note, foldedInto(keyboard, note)}), speed);
}

void Performance::release(const Part* part, int channel, int note) {
    // A note-off in a track without notes of its own ends another track's note.
    const auto found = std::ranges::find_if(held_, [&](const Held& held) {
        return held.note == note && !held.lifted &&
               (part != nullptr ? held.part == part : held.part->channel == channel);
    });
    if (found == held_.end()) {
        return;
    }
    found->lifted = true;
    if (!dampersOff_[channel]) {
        add(EventType::keyUp, *found);
        held_.erase(found);
    }
}

template <typename Which>
void Performance::releaseEach(Which which) {
    std::erase_if(held_, [&](const Held& held) {
        const bool chosen = which(held);
        if (chosen) {
            add(EventType::keyUp, held);
        }
        return chosen;
    });
}

} // namespace halfmoon
