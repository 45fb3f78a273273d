#pragma once

#include "src/app/practice/pass.h"
#include "src/app/practice/run_result.h"

namespace halfmoon {

/// A key that is struck further than this from its note is not taken for it.
inline constexpr double kReachSeconds = 0.5;

/// Marks the player's mistakes in a pass that is over, and spends the strokes that belong to it. Nothing if the player
/// had no notes in it, or only listened.
///
/// `strokes` are in order, and go on until kReachSeconds and the latency after its end. `following` is the next pass of
/// a loop, or null. One player strikes so that the sound is in time and another with what is heard, so all between
/// the two, `latencySeconds` apart, is in time.
std::optional<RunResult> judge(const Pass& pass, const Pass* following, std::span<Stroke> strokes,
                               double latencySeconds);

} // namespace halfmoon
