#pragma once

#include <cstdint>
#include <span>

namespace halfmoon {

inline constexpr int kNoteCount = 128;

enum class EventType : std::uint8_t {
    keyDown,    ///< `value` is the key's speed, 0 to 1. Every keyDown needs its own keyUp
    keyUp,      ///< ends one keyDown
    keyDepth,   ///< `value` is how far down a held key is, 0 to 1
    set,        ///< gives `control` the `value`
    alternate,  ///< gives `control` the `value`, or `otherValue` if it has `value` already
    releaseAll, ///< lets go of every key, whoever holds it
};

/// Something that a player did. Live playing, files and the screen all reach the engine as these.
struct Event {
    std::int64_t frame = 0;
    EventType type = EventType::releaseAll;
    std::uint8_t keyboard = 0;
    std::uint8_t note = 0;
    std::int32_t control = 0;
    float value = 0;
    float otherValue = 0;

    static Event key(EventType type, int keyboard, int note, float value = 0) {
        return {0, type, static_cast<std::uint8_t>(keyboard), static_cast<std::uint8_t>(note), 0, value};
    }
    static Event set(int control, float value) { return {0, EventType::set, 0, 0, control, value}; }
    static Event alternate(int control, float value, float otherValue) {
        return {0, EventType::alternate, 0, 0, control, value, otherValue};
    }

    Event at(std::int64_t atFrame) const {
        Event timed = *this;
        timed.frame = atFrame;
        return timed;
    }
};

/// Where the engine draws its events from, on the audio thread. It asks up to a tick beyond the block in hand.
class EventFeed {
public:
    virtual ~EventFeed() = default;

    /// Hands over the next event if it lies before `endFrame`. One that comes late takes effect at once.
    virtual bool next(std::int64_t endFrame, Event& event) = 0;
    /// Is told what came of its events: each key that went down or up and each control that moved, with its frame.
    virtual void applied(std::span<const Event> /*changes*/) {}
};

/// Feeds events that are all known beforehand, in order of frame.
class EventList final : public EventFeed {
public:
    explicit EventList(std::span<const Event> events = {}) : events_(events) {}

    bool next(std::int64_t endFrame, Event& event) override {
        if (events_.empty() || events_.front().frame >= endFrame) {
            return false;
        }
        event = events_.front();
        events_ = events_.subspan(1);
        return true;
    }

private:
    std::span<const Event> events_;
};

} // namespace halfmoon
