#pragma once

#include <chrono>
#include <deque>

namespace halfmoon {

/// Tells dropouts that keep coming from the odd one, and from one stall that costs many buffers at once.
class DropoutWatch {
public:
    using Clock = std::chrono::steady_clock;

    explicit DropoutWatch(Clock::time_point streamOpenedAt = {}) : countsFrom_(streamOpenedAt + kSettlingTime) {}

    /// Takes the stream's count of dropouts so far. Returns whether they repeat.
    bool take(int dropouts, Clock::time_point now) {
        if (dropouts > seen_ && now >= countsFrom_) {
            occasions_.push_back(now);
            countsFrom_ = now + kOneOccasion;
        }
        seen_ = dropouts;
        std::erase_if(occasions_, [&](Clock::time_point time) { return now - time > kWindow; });
        return occasions_.size() >= kOccasionsThatRepeat;
    }

private:
    /// A new stream stumbles while its server links it, and before it has its priority.
    static constexpr auto kSettlingTime = std::chrono::seconds(2);
    static constexpr auto kOneOccasion = std::chrono::milliseconds(400);
    static constexpr auto kWindow = std::chrono::seconds(15);
    static constexpr std::size_t kOccasionsThatRepeat = 5;

    Clock::time_point countsFrom_;
    int seen_ = 0;
    std::deque<Clock::time_point> occasions_;
};

} // namespace halfmoon
