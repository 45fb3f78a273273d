#pragma once

#include "src/mapping/files/performance.h"

#include <cmath>

namespace halfmoon {

/// Feeds a performance straight to an engine. It allocates, so it is for rendering to a file and not to a device.
class PerformanceFeed final : public EventFeed {
public:
    PerformanceFeed(Performance& performance, double sampleRate) : performance_(performance), sampleRate_(sampleRate) {}

    bool next(std::int64_t endFrame, Event& event) override {
        if (endFrame <= nextFrame_) {
            return false;
        }
        const TimedEvent* timed = performance_.peek();
        nextFrame_ = timed != nullptr ? std::llround(timed->seconds * sampleRate_) : INT64_MAX;
        if (endFrame <= nextFrame_) {
            return false;
        }
        event = timed->event.at(nextFrame_);
        performance_.pop();
        return true;
    }

private:
    Performance& performance_;
    double sampleRate_;
    /// No event comes before it.
    std::int64_t nextFrame_ = 0;
};

} // namespace halfmoon
