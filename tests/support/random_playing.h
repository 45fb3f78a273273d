#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"

#include <random>

namespace halfmoon::test {

/// An endless, seeded stream of everything that a player can do to a console.
class RandomPlaying {
public:
    RandomPlaying(const ConsoleSpec& console, unsigned seed) : console_(console), random_(seed) {}

    Event next() {
        const int choice = below(100);
        if (choice < 25) {
            const int control = below(console_.controls.size());
            const ControlSpec& spec = console_.controls[control];
            return Event::set(control, spec.minimum + share() * (spec.maximum - spec.minimum));
        }
        if (choice < 26) {
            held_.clear();
            return {.type = EventType::releaseAll};
        }
        if (choice < 62 || held_.empty()) {
            const int keyboard = below(static_cast<int>(console_.keyboards.size()));
            const int note = console_.keyboards[keyboard].lowestNote + below(console_.keyboards[keyboard].keyCount());
            return held_.emplace_back(Event::key(EventType::keyDown, keyboard, note, share()));
        }
        const auto held = held_.begin() + below(static_cast<int>(held_.size()));
        const Event event =
            Event::key(choice < 68 ? EventType::keyDepth : EventType::keyUp, held->keyboard, held->note, share());
        if (event.type == EventType::keyUp) {
            held_.erase(held);
        }
        return event;
    }

private:
    int below(int limit) { return static_cast<int>(random_() % limit); }
    float share() { return static_cast<float>(below(1001)) / 1000; }

    const ConsoleSpec& console_;
    std::mt19937 random_;
    std::vector<Event> held_;
};

} // namespace halfmoon::test
