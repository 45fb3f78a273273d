#pragma once

#include "engine/live/frame_clock.h"
#include "src/formats/midi/source.h"

#include <deque>
#include <functional>

namespace halfmoon {

/// Fills the gaps in one port's primary stream of messages from a backup stream of the same. Each message is played
/// once and in its order, whichever stream has it first.
class GapFiller {
public:
    using Play = std::function<void(MidiBytes)>;

    /// What the primary stream has not brought so long after the backup is taken for lost.
    static constexpr auto kTimeout = std::chrono::milliseconds(10);

    void takeBackup(MidiBytes message, LiveClock::time_point now);
    /// Plays whatever was lost before `message`, and then that.
    void takePrimary(MidiBytes message, LiveClock::time_point now, const Play& play);
    /// Plays what has been waited for long enough.
    void playOverdue(LiveClock::time_point now, const Play& play);
    bool isWaiting() const { return !awaited_.empty(); }

private:
    struct Entry {
        MidiMessage message;
        LiveClock::time_point time;
    };
    using Entries = std::deque<Entry>;

    static Entries::iterator find(Entries& entries, MidiBytes message);
    static void remember(Entries& entries, MidiBytes message, LiveClock::time_point now);
    /// Returns whether the message was among them.
    static bool remove(Entries& entries, MidiBytes message, LiveClock::time_point now);
    void playAwaited(std::ptrdiff_t count, LiveClock::time_point now, const Play& play);

    /// From the backup, and not played yet.
    Entries awaited_;
    // Played from one stream alone. The other may still bring them.
    Entries playedFromPrimary_;
    Entries playedFromBackup_;
};

} // namespace halfmoon
