#pragma once

#include "src/voicing/recorded_pipe.h"

namespace halfmoon {

/// A whole rank from at least one pipe, in order of pitch. Given most of a rank's pipes, it keeps each as it is, with
/// its level against their mean. Given a few, it takes them as samples of something smooth.
RankVoice fitRank(const std::vector<RecordedPipe>& pipes);

/// Means of spectralErrorDb() when each pipe in turn is left out and foretold from the others.
struct LeftOutErrors {
    double fittedDb = 0;
    /// By the spectrum of the nearest other pipe, as a sampler would.
    double nearestDb = 0;
};
/// Needs at least two pipes.
LeftOutErrors leaveOneOut(const std::vector<RecordedPipe>& pipes);

} // namespace halfmoon
