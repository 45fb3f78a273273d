#pragma once

#include "engine/live/event_queue.h"

namespace halfmoon {

/// A console that was offered, with all that the audio thread needs to play it.
struct LiveEngine::Playing {
    int number;
    std::unique_ptr<Engine> engine;
    FrameClock clock;
    std::vector<float> scratch;
    std::int64_t framesRendered = 0;

    /// Events for the consoles from this number on apply as they are.
    int firstNumberOfLayout = number;
    /// Those from this number up to that one name controls by their places in the console that was handed over.
    int firstNumberHandedOver = number;
    Handover handover{};
    /// What was played while this console was being built, and how much of that it has taken.
    std::vector<Event> catchUp{};
    std::size_t caughtUp = 0;

    /// What an event means on this console, if anything.
    std::optional<Event> eventOf(const QueuedEvent& sent) const {
        Event event = sent.event;
        if (sent.console >= firstNumberOfLayout) {
            return event;
        }
        const bool movesControl = event.type == EventType::set || event.type == EventType::alternate;
        const bool isKnown = event.control >= 0 && event.control < std::ssize(handover.controls);
        if (sent.console < firstNumberHandedOver || !movesControl || !isKnown) {
            return std::nullopt;
        }
        event.control = handover.controls[event.control].place.value_or(-1);
        return event;
    }
};

} // namespace halfmoon
