#include "src/practice/performance.h"

#include "src/description/control_text.h"
#include "src/files/input_error.h"

namespace halfmoon {
namespace {

ChannelMap channelsOf(const PerformanceOptions& options) {
    ChannelMap channels = options.channels;
    channels.insert(options.controller.keyboards.begin(), options.controller.keyboards.end());
    return channels;
}

int foldedInto(const KeyboardSpec& keyboard, int note) {
    while (note < keyboard.lowestNote) {
        note += 12;
    }
    while (note > keyboard.highestNote) {
        note -= 12;
    }
    return note;
}

} // namespace

Performance::Performance(MidiFile file, const ConsoleSpec& console, PerformanceOptions options)
    : file_(std::move(file)), console_(console), options_(std::move(options)),
      parts_(partsOf(file_, console, channelsOf(options_))), reader_(file_) {}

const TimedEvent* Performance::peek() {
    while (taken_ == events_.size()) {
        events_.clear();
        taken_ = 0;
        if (MidiFileEvent event; reader_.next(event)) {
            next_.seconds = event.seconds;
            take(event);
        } else if (held_.empty()) {
            return nullptr;
        } else {
            releaseEach([](const Held&) { return true; });
        }
    }
    next_.event = events_[taken_];
    return &next_;
}

void Performance::take(const MidiFileEvent& event) {
    if (event.isMeta) {
        if (event.meta == MetaType::own && event.text().starts_with(kControlEventMark)) {
            takeControlEvent(event.text().substr(kControlEventMark.size()));
        }
        return;
    }
    const MidiBytes message = event.bytes;
    if (options_.controller.translate && options_.controller.translate(message, events_)) {
        return;
    }
    const MidiKind kind = kindOf(message);
    const int channel = channelOf(message);
    const auto placeOf = [](const Part& part) { return std::pair(part.track, part.channel); };
    const auto found = std::ranges::lower_bound(parts_, std::pair(event.track, channel), {}, placeOf);
    const Part* part = found != parts_.end() && placeOf(*found) == std::pair(event.track, channel) ? &*found : nullptr;
    if (kind == MidiKind::noteOn && part != nullptr && part->keyboard) {
        press(*part, message[1], shareOf(message[2]));
    } else if (kind == MidiKind::noteOff) {
        release(part, channel, message[1]);
    } else if (endsAllNotes(message)) {
        releaseEach([&](const Held& held) { return held.part->channel == channel; });
    } else if (kind == MidiKind::keyPressure) {
        for (const Held& held : held_) {
            if (held.part->channel == channel && held.note == message[1]) {
                events_.push_back(Event::key(EventType::keyDepth, *held.part->keyboard, held.key, shareOf(message[2])));
            }
        }
    }
}

void Performance::takeControlEvent(std::string_view text) {
    try {
        const auto [id, value] = splitAssignment(text);
        for (const Assignment& assignment : parseAssignment(console_.controls, id, value)) {
            if (!options_.pinnedControls.contains(assignment.control)) {
                events_.push_back(Event::set(assignment.control, assignment.value));
            }
        }
    } catch (const InputError&) {
        // The piece was played on a console with other controls.
    }
}

void Performance::press(const Part& part, int note, float speed) {
    const KeyboardSpec& keyboard = console_.keyboards[*part.keyboard];
    if (part.pressesPresets && note < kLowestPresetNote + kPresetNoteCount && !keyboard.has(note)) {
        events_.push_back(Event::set(*keyboard.presetControl, static_cast<float>(note - kLowestPresetNote)));
        return;
    }
    const int key = foldedInto(keyboard, note);
    events_.push_back(Event::key(EventType::keyDown, *part.keyboard, key, speed));
    const auto isSame = [&](const Held& held) { return held.part == &part && held.note == note; };
    if (part.unbalanced[note] && std::ranges::any_of(held_, isSame)) {
        events_.push_back(Event::key(EventType::keyUp, *part.keyboard, key));
    } else {
        held_.push_back({&part, note, key});
    }
}

void Performance::release(const Part* part, int channel, int note) {
    // A note-off in a track without notes of its own ends another track's note.
    const auto found = std::ranges::find_if(held_, [&](const Held& held) {
        return held.note == note && (part != nullptr ? held.part == part : held.part->channel == channel);
    });
    if (found != held_.end()) {
        events_.push_back(Event::key(EventType::keyUp, *found->part->keyboard, found->key));
        held_.erase(found);
    }
}

template <typename Which>
void Performance::releaseEach(Which which) {
    for (const Held& held : held_) {
        if (which(held)) {
            events_.push_back(Event::key(EventType::keyUp, *held.part->keyboard, held.key));
        }
    }
    std::erase_if(held_, which);
}

} // namespace halfmoon
