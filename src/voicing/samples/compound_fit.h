#pragma once

#include "src/formats/description/compound_file.h"
#include "src/voicing/pipe_analysis.h"
#include "src/voicing/samples/composition.h"

namespace halfmoon {

struct CompoundKey {
    /// Finely enough to tell apart pipes that beat.
    KeyPartials partials;
    /// All its pipes as harmonics of one. This has their speech and their wind.
    AnalysedPipe whole;
};

/// `rough` has the key, its pitch and its strongest tones.
CompoundKey analyseCompoundKey(const Recording& recording, const KeyPartials& rough);

/// From at least one key. Its levels are in dB of full scale. Throws InputError, without a place, if the keys
/// have too little in common.
CompoundVoice fitCompound(std::vector<CompoundKey> keys);

} // namespace halfmoon
