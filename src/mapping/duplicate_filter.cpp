#include "src/mapping/duplicate_filter.h"

#include <string_view>

namespace halfmoon {
namespace {

std::size_t hashOf(MidiBytes message) {
    // Bridges turn a note-on of velocity 0 into a note-off, with a velocity of their own choice.
    const std::array<std::uint8_t, 2> release{static_cast<std::uint8_t>(message[0] & 0x8F),
                                              message[message.size() / 2]};
    const MidiBytes bytes = kindOf(message) == MidiKind::noteOff ? release : message;
    return std::hash<std::string_view>()({reinterpret_cast<const char*>(bytes.data()), bytes.size()});
}

} // namespace

void DuplicateFilter::takeDirect(MidiBytes message, LiveClock::time_point time) {
    recent_[next_] = {hashOf(message), time};
    next_ = (next_ + 1) % recent_.size();
}

bool DuplicateFilter::isCopy(MidiBytes message, LiveClock::time_point time) {
    const std::size_t hash = hashOf(message);
    bool found = false;
    // The oldest first, since copies come in the same order.
    for (std::size_t step = 0; step < recent_.size() && !found; ++step) {
        Entry& entry = recent_[(next_ + step) % recent_.size()];
        if (entry.hash == hash && entry.time >= time - kLongestDelay) {
            entry = {};
            found = true;
        }
    }
    const MidiKind kind = kindOf(message);
    if (kind != MidiKind::noteOn && kind != MidiKind::noteOff) {
        return found;
    }
    auto isOwn = ownNotes_[(channelOf(message) - 1) * kNoteCount + message[1]];
    const bool copy = found && !(kind == MidiKind::noteOff && isOwn);
    isOwn = kind == MidiKind::noteOn && (isOwn || !copy);
    return copy;
}

} // namespace halfmoon
