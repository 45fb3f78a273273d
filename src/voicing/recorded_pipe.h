#pragma once

#include "src/formats/text/words.h"
#include "src/voicing/pipe_analysis.h"

namespace halfmoon {

struct RecordedPipe {
    std::string path;
    AnalysedPipe analysis;
};

} // namespace halfmoon
