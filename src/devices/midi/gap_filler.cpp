#include "src/devices/midi/gap_filler.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// Neither stream falls further behind the other.
constexpr auto kLongestLag = std::chrono::seconds(1);

template <typename Entries>
void forgetOld(Entries& entries, LiveClock::time_point now) {
    while (!entries.empty() && now - entries.front().time > kLongestLag) {
        entries.pop_front();
    }
}

} // namespace

void GapFiller::takeBackup(MidiBytes message, LiveClock::time_point now) {
    const bool wasPlayed = remove(playedFromPrimary_, message, now);
    if (!wasPlayed) {
        awaited_.push_back({{message.begin(), message.end()}, now});
    }
}

void GapFiller::takePrimary(MidiBytes message, LiveClock::time_point now, const Play& play) {
    const auto same = find(awaited_, message);
    const bool wasAwaited = same != awaited_.end();
    const bool wasPlayed = !wasAwaited && remove(playedFromBackup_, message, now);
    if (wasPlayed) {
        return;
    }
    playAwaited(same - awaited_.begin(), now, play);
    if (wasAwaited) {
        awaited_.pop_front();
    } else {
        remember(playedFromPrimary_, message, now);
    }
    play(message);
}

void GapFiller::playOverdue(LiveClock::time_point now, const Play& play) {
    playAwaited(std::ranges::upper_bound(awaited_, now - kTimeout, {}, &Entry::time) - awaited_.begin(), now, play);
}

void GapFiller::playAwaited(std::ptrdiff_t count, LiveClock::time_point now, const Play& play) {
    for (; count > 0; --count) {
        play(awaited_.front().message);
        remember(playedFromBackup_, awaited_.front().message, now);
        awaited_.pop_front();
    }
}

GapFiller::Entries::iterator GapFiller::find(Entries& entries, MidiBytes message) {
    return std::ranges::find_if(entries,
                                [&](const Entry& entry) { return std::ranges::equal(entry.message, message); });
}

void GapFiller::remember(Entries& entries, MidiBytes message, LiveClock::time_point now) {
    forgetOld(entries, now);
    entries.push_back({{message.begin(), message.end()}, now});
}

bool GapFiller::remove(Entries& entries, MidiBytes message, LiveClock::time_point now) {
    forgetOld(entries, now);
    const auto same = find(entries, message);
    if (same == entries.end()) {
        return false;
    }
    entries.erase(same);
    return true;
}

} // namespace halfmoon
