#pragma once

#include "engine/live/live_engine.h"

#include <readerwriterqueue/readerwriterqueue.h>

namespace halfmoon {

struct QueuedEvent {
    int console = 0;
    Event event;
    LiveClock::time_point time;
    ServerFrame serverFrame;
};

class LiveEngine::Queue final : public Inlet {
public:
    void enqueue(int console, const Event& event, LiveClock::time_point time, ServerFrame serverFrame) override {
        waiting.enqueue({console, event, time, serverFrame});
        ++sentCount_;
    }
    bool isDrained() const override { return appliedCount_.load() == sentCount_; }

    void pop() {
        waiting.pop();
        ++poppedCount_;
    }
    /// After a block, when what was popped shows in the console's state.
    void markApplied() { appliedCount_.store(poppedCount_, std::memory_order_release); }

    moodycamel::ReaderWriterQueue<QueuedEvent> waiting{1023};

private:
    std::int64_t sentCount_ = 0;
    std::int64_t poppedCount_ = 0;
    std::atomic<std::int64_t> appliedCount_ = 0;
};

} // namespace halfmoon
