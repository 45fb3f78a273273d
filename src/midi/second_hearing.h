#pragma once

#include "engine/live/frame_clock.h"
#include "src/midi/source.h"

#include <deque>
#include <functional>

namespace halfmoon {

/// Mends one port's messages as they were heard, with gaps, by the same messages as they were overheard. Each is
/// played once and in its order, whichever hearing has it first.
class SecondHearing {
public:
    using Play = std::function<void(MidiBytes)>;

    /// What has not been heard so long after it was overheard is taken for lost.
    static constexpr auto kPatience = std::chrono::milliseconds(10);

    void overhear(MidiBytes message, LiveClock::time_point now);
    /// Plays whatever was lost before `message`, and then that.
    void hear(MidiBytes message, LiveClock::time_point now, const Play& play);
    /// Plays what has been waited for long enough.
    void makeGood(LiveClock::time_point now, const Play& play);

    bool isWaiting() const { return !awaited_.empty(); }

private:
    struct Entry {
        MidiMessage message;
        LiveClock::time_point time;
    };
    using Entries = std::deque<Entry>;

    static Entries::iterator find(Entries& entries, MidiBytes message);
    static void remember(Entries& entries, MidiBytes message, LiveClock::time_point now);
    static bool strike(Entries& entries, MidiBytes message, LiveClock::time_point now);
    void playAwaited(std::ptrdiff_t count, LiveClock::time_point now, const Play& play);

    /// Overheard, and not played yet.
    Entries awaited_;
    // Played from one hearing alone. The other may still bring them.
    Entries onlyHeard_;
    Entries onlyOverheard_;
};

} // namespace halfmoon
