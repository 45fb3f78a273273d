#pragma once

#include "engine/action/event.h"
#include "engine/live/frame_clock.h"
#include "src/formats/midi/message.h"

#include <array>
#include <bitset>

namespace halfmoon {

/// Finds the messages of a patchbay's input that a keyboard has already delivered directly. The patchbay gets them from
/// the same driver a cycle later, and does not say from which keyboard. It allocates nothing.
class DuplicateFilter {
public:
    /// Two cycles of the longest buffer that a server is likely to have.
    static constexpr auto kLongestDelay = std::chrono::milliseconds(100);

    void takeDirect(MidiBytes message, LiveClock::time_point time);
    /// Each direct message accounts for one copy.
    bool isCopy(MidiBytes message, LiveClock::time_point time);

private:
    struct Entry {
        std::size_t hash = 0;
        LiveClock::time_point time = LiveClock::time_point::min();
    };

    std::array<Entry, 512> recent_{};
    std::size_t next_ = 0;
    /// By channel and number: notes whose press was let through, and whose release therefore must be.
    std::bitset<kMidiChannelCount * kNoteCount> ownNotes_;
};

} // namespace halfmoon
