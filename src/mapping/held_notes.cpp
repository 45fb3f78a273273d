#include "src/mapping/held_notes.h"

#include <algorithm>

namespace halfmoon {
namespace {

void send(EventType type, const HeldNotes::Note& note, float value, const HeldNotes::Sink& sink) {
    if (note.key) {
        sink(Event::key(type, note.key->keyboard, note.key->note, value), note);
    }
}

} // namespace

std::optional<int> keyInCompass(const KeyboardSpec& keyboard, int note) {
    note += std::max(0, (keyboard.lowestNote - note + 11) / 12) * 12;
    note -= std::max(0, (note - keyboard.highestNote + 11) / 12) * 12;
    return keyboard.has(note) ? std::optional(note) : std::nullopt;
}

void HeldNotes::press(const Note& note, const Sink& sink) {
    if (notes_.size() == kMostNotes) {
        send(EventType::keyUp, notes_.front(), 0, sink);
        notes_.erase(notes_.begin());
    }
    notes_.push_back(note);
    send(EventType::keyDown, note, note.speed, sink);
}

void HeldNotes::lift(const Filter& matches, const Sink& sink) {
    const auto found = std::ranges::find_if(notes_, [&](const Note& note) { return !note.sustained && matches(note); });
    if (found != notes_.end() && damperIsDown_[found->channel]) {
        found->sustained = true;
    } else if (found != notes_.end()) {
        send(EventType::keyUp, *found, 0, sink);
        notes_.erase(found);
    }
}

void HeldNotes::release(const Filter& matches, const Sink& sink) {
    for (const Note& note : notes_) {
        if (matches(note)) {
            send(EventType::keyUp, note, 0, sink);
        }
    }
    std::erase_if(notes_, std::cref(matches));
}

void HeldNotes::take(MidiBytes message, const ConsoleSpec& console, const Sink& sink) {
    const MidiKind kind = kindOf(message);
    const int channel = channelOf(message);
    if (endsAllNotes(message)) {
        release([&](const Note& note) { return note.channel == channel; }, sink);
    } else if (isDamperPedal(message)) {
        damperIsDown_[channel] = message[2] >= 64;
        release([&](const Note& note) { return note.sustained && !damperIsDown_[note.channel]; }, sink);
    } else if (kind == MidiKind::keyPressure || kind == MidiKind::channelPressure) {
        for (const Note& note : notes_) {
            const bool hasSecondTouch = note.key && console.keyboards[note.key->keyboard].hasSecondTouch;
            const bool isPressed = kind == MidiKind::keyPressure ? note.number == message[1] : hasSecondTouch;
            if (note.channel == channel && isPressed) {
                send(EventType::keyDepth, note, shareOf(message.back()), sink);
            }
        }
    }
}

} // namespace halfmoon
