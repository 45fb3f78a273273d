#pragma once

#include "src/files/words.h"
#include "src/voicing/pipe_analysis.h"

namespace halfmoon {

struct RecordedPipe {
    std::string path;
    AnalysedPipe analysis;
};

struct Survey {
    /// In order of pitch.
    std::vector<RecordedPipe> pipes;
    /// For each file that was left out: its path and the reason.
    Words refusals;
};

/// Analyses every sound file in a folder. Names count for nothing. Throws InputError if it is not a folder.
Survey surveyFolder(const std::string& folder);

/// A whole rank from at least one pipe, in order of pitch.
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
