#pragma once

#include "engine/live/frame_clock.h"
#include "src/midi/source.h"

#include <map>

namespace halfmoon {

/// Which notes are down, by one hearing of one port.
class KeyLedger {
public:
    void take(MidiBytes message, LiveClock::time_point now) {
        if (message.size() != 3) {
            return;
        }
        const auto status = static_cast<std::uint8_t>(0x90 | (message[0] & 0x0F));
        if (kindOf(message) == MidiKind::noteOn) {
            down_[{status, message[1]}] = message[2];
        } else if (kindOf(message) == MidiKind::noteOff) {
            down_.erase({status, message[1]});
        } else if (endsAllNotes(message)) {
            std::erase_if(down_, [&](const auto& note) { return note.first.first == status; });
        } else {
            return;
        }
        changedAt_ = now;
    }

    LiveClock::time_point changedAt() const { return changedAt_; }

    /// The note messages that would make this ledger agree with `truth`.
    std::vector<MidiMessage> correctionsBy(const KeyLedger& truth) const {
        std::vector<MidiMessage> messages;
        for (const auto& [note, velocity] : down_) {
            if (!truth.down_.contains(note)) {
                messages.push_back({note.first, note.second, 0});
            }
        }
        for (const auto& [note, velocity] : truth.down_) {
            if (!down_.contains(note)) {
                messages.push_back({note.first, note.second, velocity});
            }
        }
        return messages;
    }

private:
    /// Velocities, by the note-on's first two bytes.
    std::map<std::pair<std::uint8_t, std::uint8_t>, std::uint8_t> down_;
    LiveClock::time_point changedAt_;
};

} // namespace halfmoon
