#include "src/midi/second_hearing.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// Neither hearing falls further behind the other.
constexpr auto kMemory = std::chrono::seconds(1);

template <typename Entries>
void forgetOld(Entries& entries, LiveClock::time_point now) {
    while (!entries.empty() && now - entries.front().time > kMemory) {
        entries.pop_front();
    }
}

} // namespace

void SecondHearing::overhear(MidiBytes message, LiveClock::time_point now) {
    if (!strike(onlyHeard_, message, now)) {
        awaited_.push_back({{message.begin(), message.end()}, now});
    }
}

void SecondHearing::hear(MidiBytes message, LiveClock::time_point now, const Play& play) {
    const auto same = find(awaited_, message);
    const bool wasAwaited = same != awaited_.end();
    if (!wasAwaited && strike(onlyOverheard_, message, now)) {
        return;
    }
    playAwaited(same - awaited_.begin(), now, play);
    if (wasAwaited) {
        awaited_.pop_front();
    } else {
        remember(onlyHeard_, message, now);
    }
    play(message);
}

void SecondHearing::makeGood(LiveClock::time_point now, const Play& play) {
    playAwaited(std::ranges::upper_bound(awaited_, now - kPatience, {}, &Entry::time) - awaited_.begin(), now, play);
}

void SecondHearing::playAwaited(std::ptrdiff_t count, LiveClock::time_point now, const Play& play) {
    for (; count > 0; --count) {
        play(awaited_.front().message);
        remember(onlyOverheard_, awaited_.front().message, now);
        awaited_.pop_front();
    }
}

SecondHearing::Entries::iterator SecondHearing::find(Entries& entries, MidiBytes message) {
    return std::ranges::find_if(entries,
                                [&](const Entry& entry) { return std::ranges::equal(entry.message, message); });
}

void SecondHearing::remember(Entries& entries, MidiBytes message, LiveClock::time_point now) {
    forgetOld(entries, now);
    entries.push_back({{message.begin(), message.end()}, now});
}

bool SecondHearing::strike(Entries& entries, MidiBytes message, LiveClock::time_point now) {
    forgetOld(entries, now);
    const auto same = find(entries, message);
    if (same == entries.end()) {
        return false;
    }
    entries.erase(same);
    return true;
}

} // namespace halfmoon
