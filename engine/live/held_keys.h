#pragma once

#include "engine/live/live_engine.h"

namespace halfmoon {

/// The keys that all senders together hold, for pressing them again on a console that is built anew.
class LiveEngine::HeldKeys {
public:
    static constexpr int kKeyCount = 16 * kNoteCount;

    /// Another layout starts with all keys up.
    void turnTo(int layout) {
        if (layout != layout_) {
            layout_ = layout;
            keys_.fill({});
        }
    }

    void take(const Event& event) {
        const int place = event.keyboard * kNoteCount + event.note;
        if (event.type == EventType::releaseAll) {
            keys_.fill({});
        } else if (place < kKeyCount && event.note < kNoteCount) {
            keys_[place].take(event);
        }
    }

    /// As many as `events` has room for.
    void addPresses(std::vector<Event>& events) const {
        for (int place = 0; place < kKeyCount; ++place) {
            const Key& key = keys_[place];
            for (int holder = 0; holder < key.holders && events.size() + 2 <= events.capacity(); ++holder) {
                events.push_back(Event::key(EventType::keyDown, place / kNoteCount, place % kNoteCount, key.speed));
                if (key.depth) {
                    events.push_back(
                        Event::key(EventType::keyDepth, place / kNoteCount, place % kNoteCount, *key.depth));
                }
            }
        }
    }

private:
    struct Key {
        int holders = 0;
        float speed = 0;
        std::optional<float> depth;

        void take(const Event& event) {
            if (event.type == EventType::keyDown) {
                *this = holders == 0 ? Key{1, event.value, {}} : Key{holders + 1, speed, depth};
            } else if (event.type == EventType::keyUp) {
                holders = std::max(holders - 1, 0);
            } else if (event.type == EventType::keyDepth) {
                depth = event.value;
            }
        }
    };

    int layout_ = 0;
    std::array<Key, kKeyCount> keys_{};
};

} // namespace halfmoon
