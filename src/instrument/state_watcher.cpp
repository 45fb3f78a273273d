#include "src/instrument/state_watcher.h"

#include <utility>

namespace halfmoon {

StateWatcher::StateWatcher(std::shared_ptr<const LiveConsole> console)
    : console_(std::move(console)), values_(console_->startValues), keys_(console_->spec().keyboards.size()) {
    takeChanges();
}

std::optional<std::vector<Event>> StateWatcher::takeChanges() {
    const ConsoleState& state = *console_->state;
    if (state.revision() == revision_) {
        return std::nullopt;
    }
    revision_ = state.revision();
    std::vector<Event> changes;
    for (int control = 0; control < std::ssize(values_); ++control) {
        if (const float value = state.control(control); value != values_[control]) {
            values_[control] = value;
            changes.push_back(Event::set(control, value));
        }
    }
    for (int keyboard = 0; keyboard < std::ssize(keys_); ++keyboard) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (const bool down = state.keyIsDown(keyboard, note); down != keys_[keyboard][note]) {
                keys_[keyboard][note] = down;
                changes.push_back(Event::key(down ? EventType::keyDown : EventType::keyUp, keyboard, note));
            }
        }
    }
    return changes;
}

} // namespace halfmoon
