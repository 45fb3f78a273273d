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
    if (found != notes_.end() && isKeptByPedal(*found)) {
        found->sustained = true;
    } else if (found != notes_.end()) {
        send(EventType::keyUp, *found, 0, sink);
        notes_.erase(found);
    }
}

void HeldNotes::liftAll(const Filter& matches, const Sink& sink) {
    for (Note& note : notes_) {
        note.sustained = note.sustained || matches(note);
    }
    releaseUnkept(sink);
}

void HeldNotes::releaseUnkept(const Sink& sink) {
    release([this](const Note& note) { return note.sustained && !isKeptByPedal(note); }, sink);
}

void HeldNotes::giveWayTo(Note& next, const Filter& isStruckAgain, const Sink& sink) {
    for (const Note& note : notes_) {
        next.caughtBy |= isStruckAgain(note) ? note.caughtBy : Pedals();
    }
    release(isStruckAgain, sink);
}

void HeldNotes::reset(const Sink& sink) {
    dampers_.reset();
    sostenutos_.reset();
    release([](const Note&) { return true; }, sink);
}

HeldNotes::Pedals HeldNotes::pedalsOver(const Note& note) {
    Pedals pedals;
    pedals.set(PedalReach::all().place()).set(PedalReach::channel(note.channel).place());
    return note.key ? pedals.set(PedalReach::keyboard(note.key->keyboard).place()) : pedals;
}

void HeldNotes::movePedal(HoldPedal pedal, PedalReach reach, bool down, const Sink& sink) {
    const int place = reach.place();
    Pedals& pedals = pedal == HoldPedal::damper ? dampers_ : sostenutos_;
    if (pedals[place] == down) {
        return;
    }
    pedals[place] = down;
    if (pedal == HoldPedal::sostenuto) {
        for (Note& note : notes_) {
            note.caughtBy[place] = down && pedalsOver(note)[place];
        }
    }
    releaseUnkept(sink);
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
    const auto isOnChannel = [channel](const Note& note) { return note.channel == channel; };
    if (message[0] == kSystemReset) {
        reset(sink);
    } else if (isController(message, kAllSoundOff)) {
        release(isOnChannel, sink);
    } else if (endsAllNotes(message)) {
        liftAll(isOnChannel, sink);
    } else if (isController(message, kResetAllControllers)) {
        movePedal(HoldPedal::damper, PedalReach::channel(channel), false, sink);
        movePedal(HoldPedal::sostenuto, PedalReach::channel(channel), false, sink);
    } else if (isController(message, kDamperController) || isController(message, kSostenutoController)) {
        const HoldPedal pedal = message[1] == kDamperController ? HoldPedal::damper : HoldPedal::sostenuto;
        movePedal(pedal, PedalReach::channel(channel), message[2] >= 64, sink);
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
