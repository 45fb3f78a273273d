#include "src/app/practice/pass.h"

namespace halfmoon {

const Pace& Pass::paceAt(double clockSeconds) const {
    const auto next = std::ranges::upper_bound(paces, clockSeconds, {}, &Pace::clockSeconds);
    return next == paces.begin() ? paces.front() : *std::prev(next);
}

double Pass::secondsAt(double clockSeconds) const {
    const Pace& pace = paceAt(clockSeconds);
    return pace.seconds + std::max(clockSeconds - pace.clockSeconds, 0.0) * pace.tempo;
}

double Pass::clockSecondsOf(double seconds) const {
    const auto next = std::ranges::upper_bound(paces, seconds, {}, &Pace::seconds);
    const Pace& pace = next == paces.begin() ? paces.front() : *std::prev(next);
    return pace.clockSeconds + (pace.tempo > 0 ? (seconds - pace.seconds) / pace.tempo : 0);
}

double Pass::beginClockSeconds() const {
    const auto first = std::ranges::lower_bound(paces, fromSeconds - kMomentSeconds, {}, &Pace::seconds);
    return std::min(clockSecondsOf(fromSeconds), first != paces.end() ? first->clockSeconds : HUGE_VAL);
}

} // namespace halfmoon
