#include "src/remote/change_feed.h"

namespace halfmoon {

ChangeFeed::Changes ChangeFeed::take() {
    const auto playing = instrument_.console();
    Changes changes{playing, !console_ || console_->description != playing->description};
    if (playing == console_) {
        changes.events = watcher_->takeChanges().value_or(std::vector<Event>());
    } else {
        // A console that was built anew has a state of its own, even where it shows the same.
        console_ = playing;
        watcher_.emplace(playing);
        for (int control = 0; control < playing->spec().controls.size(); ++control) {
            changes.events.push_back(Event::set(control, watcher_->knownValue(control)));
        }
        if (changes.isNewConsole) {
            keysDown_.assign(playing->spec().keyboards.size(), {});
        }
        for (int keyboard = 0; keyboard < std::ssize(keysDown_); ++keyboard) {
            for (int note = 0; note < kNoteCount; ++note) {
                if (const bool down = watcher_->knowsKeyDown(keyboard, note); down != keysDown_[keyboard][note]) {
                    changes.events.push_back(Event::key(down ? EventType::keyDown : EventType::keyUp, keyboard, note));
                }
            }
        }
    }
    for (const Event& event : changes.events) {
        if (event.type != EventType::set) {
            keysDown_[event.keyboard][event.note] = event.type == EventType::keyDown;
        }
    }
    return changes;
}

} // namespace halfmoon
