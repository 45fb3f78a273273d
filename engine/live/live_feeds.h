#pragma once

#include "engine/live/held_keys.h"
#include "engine/live/playing_console.h"

namespace halfmoon {

/// Gives the playing console what it has to catch up on before anything new, and keeps track of what it was given.
class LiveEngine::Feed : public EventFeed {
public:
    explicit Feed(LiveEngine& engine) : engine_(engine) {}

    void applied(std::span<const Event> changes) final;
    bool next(std::int64_t endFrame, Event& event) final;

protected:
    const std::vector<std::unique_ptr<Queue>>& queues() const { return engine_.queues_; }
    Playing& playing() const { return *engine_.playing_; }

private:
    /// Nothing if the next event comes at `endFrame` or later.
    virtual std::optional<Event> takeBefore(std::int64_t endFrame) = 0;

    LiveEngine& engine_;
};

/// Merges the inlets in order of time.
class LiveEngine::DeviceFeed final : public Feed {
public:
    using Feed::Feed;

private:
    std::optional<Event> takeBefore(std::int64_t endFrame) override;
};

/// The inlets' events first, whatever their times, and then the host's at their frames.
class LiveEngine::HostFeed final : public Feed {
public:
    HostFeed(LiveEngine& engine, const HostBlock& block)
        : Feed(engine), block_(block), firstFrame_(playing().framesRendered) {}

    /// Of the block's events.
    std::size_t takenCount() const { return takenCount_; }

private:
    std::optional<Event> takeBefore(std::int64_t endFrame) override;

    const HostBlock& block_;
    std::int64_t firstFrame_;
    std::size_t takenCount_ = 0;
};

} // namespace halfmoon
