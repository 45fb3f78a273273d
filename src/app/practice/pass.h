#pragma once

#include "src/app/practice/key_chart.h"

#include <cmath>
#include <memory>

namespace halfmoon {

/// One press of a key by the player. Times are on the playhead's clock.
struct Stroke {
    ChartKey key;
    double downSeconds = 0;
    double upSeconds = HUGE_VAL;
    /// It has been taken for a note, or marked as wrong.
    bool isSpent = false;
    /// It belonged to the chord that the piece was waiting for, whether or not the rest of that was down.
    bool wasAwaited = false;
};

/// One unbroken way through a piece or its loop, with when each place was reached.
struct Pass {
    std::shared_ptr<const KeyChart> chart;
    double fromSeconds = 0;
    double toSeconds = HUGE_VAL;
    /// In order, and never empty.
    std::vector<Pace> paces{};
    double endClockSeconds = HUGE_VAL;
    double slowestTempo = 1;
    bool waits = false;
    /// Neither a count nor the pass before it told the player when to begin.
    bool beginsUnannounced = false;
    /// It was stopped short of the end of the piece or the loop.
    bool isBrokenOff = false;

    bool isOver() const { return endClockSeconds != HUGE_VAL; }
    /// The pace that holds at a time, or the first.
    const Pace& paceAt(double clockSeconds) const;
    double secondsAt(double clockSeconds) const;
    /// When the piece goes past a place. Beyond what has been played, at the last pace.
    double clockSecondsOf(double seconds) const;
    /// After the count, and before any wait.
    double beginClockSeconds() const;
};

} // namespace halfmoon
