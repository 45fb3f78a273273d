#include "engine/action/action.h"

#include "engine/dsp/tick.h"

namespace halfmoon {

Action::Action(const ConsoleSpec& console, ConsoleState& state)
    : keyboards_(console.keyboards), controls_(console.controls.all()), state_(state),
      holders_(console.keyboards.size()) {
    if (console.pipeOrgan) {
        combinations_.emplace(console, state);
    }
}

void Action::takeTick(std::int64_t firstFrame, EventFeed& feed, std::vector<Event>& changes) {
    const std::size_t full = changes.size() + kEventsPerTick;
    if (combinations_ && firstFrame == 0) {
        combinations_->start(changes);
    }
    std::int64_t earliest = firstFrame;
    Event event;
    for (int taken = 0; taken < kEventsPerTick && changes.size() < full; ++taken) {
        if (!feed.next(firstFrame + kTickFrames, event)) {
            return;
        }
        earliest = event.frame = std::clamp(event.frame, earliest, firstFrame + kTickFrames - 1);
        if (event.type == EventType::releaseAll) {
            releaseAll(event.frame, changes);
        } else if (event.type == EventType::set || event.type == EventType::alternate) {
            takeControl(event, changes);
        } else {
            takeKey(event, changes);
        }
    }
}

void Action::takeKey(const Event& event, std::vector<Event>& changes) {
    if (event.keyboard >= keyboards_.size() || !keyboards_[event.keyboard].has(event.note)) {
        return;
    }
    int& holders = holders_[event.keyboard][event.note];
    const bool wasDown = holders > 0;
    if (event.type == EventType::keyDown) {
        ++holders;
        ++notesPlayed_;
    } else if (event.type == EventType::keyUp && wasDown) {
        --holders;
    }
    const bool isDown = holders > 0;
    if (isDown != wasDown) {
        state_.showKey(event.keyboard, event.note, isDown);
    }
    if (isDown != wasDown || (isDown && event.type == EventType::keyDepth)) {
        changes.push_back(event);
        changes.back().value = event.value > 0 ? std::min(event.value, 1.0F) : 0;
    }
}

void Action::takeControl(const Event& event, std::vector<Event>& changes) {
    if (event.control < 0 || event.control >= std::ssize(controls_)) {
        return;
    }
    const float present = state_.control(event.control);
    const bool other = event.type == EventType::alternate && present == event.value;
    const float value = controls_[event.control].fitted(other ? event.otherValue : event.value);
    if (value != present) {
        state_.showControl(event.control, value);
        changes.push_back(Event::set(event.control, value).at(event.frame));
        if (combinations_) {
            combinations_->follow(changes);
        }
    }
}

void Action::releaseAll(std::int64_t frame, std::vector<Event>& changes) {
    if (combinations_) {
        combinations_->releaseTraps(frame, changes);
    }
    for (int keyboard = 0; keyboard < std::ssize(keyboards_); ++keyboard) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (int& holders = holders_[keyboard][note]; holders > 0) {
                holders = 1;
                takeKey(Event::key(EventType::keyUp, keyboard, note).at(frame), changes);
            }
        }
    }
}

} // namespace halfmoon
