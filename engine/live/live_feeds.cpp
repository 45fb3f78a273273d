#include "engine/live/live_feeds.h"

namespace halfmoon {

void LiveEngine::Feed::applied(std::span<const Event> changes) {
    for (const Event& change : changes) {
        engine_.journal_.write({playing().number, true, change});
    }
}

bool LiveEngine::Feed::next(std::int64_t endFrame, Event& event) {
    if (Playing& console = playing(); console.caughtUp < console.catchUp.size()) {
        event = console.catchUp[console.caughtUp++];
        return true;
    }
    const std::optional<Event> taken = takeBefore(endFrame);
    if (taken) {
        event = *taken;
        engine_.heldKeys_->take(event);
    }
    return taken.has_value();
}

std::optional<Event> LiveEngine::DeviceFeed::takeBefore(std::int64_t endFrame) {
    Playing& console = playing();
    Queue* earliestQueue = nullptr;
    const QueuedEvent* earliest = nullptr;
    for (const auto& queue : queues()) {
        const QueuedEvent* sent = queue->waiting.peek();
        while (sent != nullptr && !console.eventOf(*sent)) {
            queue->pop();
            sent = queue->waiting.peek();
        }
        if (sent != nullptr && sent->console <= console.number &&
            (earliest == nullptr || sent->time < earliest->time)) {
            earliest = sent;
            earliestQueue = queue.get();
        }
    }
    if (earliest == nullptr) {
        return std::nullopt;
    }
    const Event event = console.eventOf(*earliest)->at(console.clock.frameAt(earliest->time, earliest->serverFrame));
    if (event.frame >= endFrame) {
        return std::nullopt;
    }
    earliestQueue->pop();
    return event;
}

std::optional<Event> LiveEngine::HostFeed::takeBefore(std::int64_t endFrame) {
    const Playing& console = playing();
    for (const auto& queue : queues()) {
        for (const QueuedEvent* sent = queue->waiting.peek(); sent != nullptr && sent->console <= console.number;
             sent = queue->waiting.peek()) {
            const std::optional<Event> meant = console.eventOf(*sent);
            queue->pop();
            if (meant) {
                return meant->at(0);
            }
        }
    }
    while (takenCount_ < block_.events.size() && block_.console <= console.number) {
        const Event& own = block_.events[takenCount_];
        const std::int64_t frame = own.frame - block_.firstFrame + firstFrame_;
        if (frame >= endFrame) {
            return std::nullopt;
        }
        ++takenCount_;
        if (const std::optional<Event> meant = console.eventOf({block_.console, own, {}, {}})) {
            return meant->at(frame);
        }
    }
    return std::nullopt;
}

} // namespace halfmoon
