#pragma once

#include "src/formats/text/words.h"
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

/// Analyses every sound file in a folder. Throws InputError if it is not a folder.
Survey surveyFolder(const std::string& folder);

} // namespace halfmoon
