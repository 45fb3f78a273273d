#pragma once

#include "engine/action/shown_memory.h"
#include "engine/console_spec.h"

#include <atomic>
#include <deque>

namespace halfmoon {

/// What a playing console shows of itself. Audio threads write it, and any thread may read it at any time.
class ConsoleState {
public:
    struct Reading {
        std::string id; ///< "effect.reading"
        std::atomic<float> value = 0;
    };
    struct Meter {
        std::string output;
        /// The highest, before the limiter, since a reader last put it back to 0.
        std::atomic<float> peak = 0;
    };
    struct Faults {
        std::string name; ///< of an effect or a source
        /// Ticks in which it made a NaN or ran away, and was silenced.
        std::atomic<int> count = 0;
    };

    explicit ConsoleState(const ConsoleSpec& console);

    float control(int index) const { return controls_[index].load(std::memory_order_relaxed); }
    std::vector<float> controlValues() const;
    bool keyIsDown(int keyboard, int note) const {
        return keys_[keyboard * kNoteCount + note].load(std::memory_order_relaxed);
    }
    /// Moves whenever a control or a key does, so that an idle screen need not look at each.
    std::uint32_t revision() const { return revision_.load(std::memory_order_acquire); }

    void showControl(int index, float value);
    void showKey(int keyboard, int note, bool down);

    // The engine adds to these while it is being built, and never after.
    std::deque<Reading> readings;
    std::deque<Meter> meters;
    std::deque<Faults> faults;
    /// Null if the console has no pipes.
    std::unique_ptr<SharedPipeMemory> pipeMemory;

private:
    void noteChange() { revision_.store(revision_.load(std::memory_order_relaxed) + 1, std::memory_order_release); }

    std::vector<std::atomic<float>> controls_;
    std::vector<std::atomic<bool>> keys_;
    std::atomic<std::uint32_t> revision_ = 0;
};

} // namespace halfmoon
