#pragma once

#include "src/voicing/importing/room_fit.h"
#include "src/voicing/sets/organ_set.h"

namespace halfmoon {

/// Gets the share of the work that is done, from any thread but one at a time. Returning false cancels.
using ImportProgress = std::function<bool(double)>;

struct Fitting {
    /// For each sample that could not be used: its path and why.
    Words refusals{};
    std::vector<MeasuredDecay> decays{};
};

/// Builds every rank of `set` that has a usable sample, on all cores. Returns nothing if it was cancelled.
std::optional<Fitting> buildRanks(OrganSet& set, const ImportProgress& progress);

} // namespace halfmoon
