#pragma once

#include "src/voicing/recording.h"

namespace halfmoon {

/// A note as a sampler plays it: `held` to the end of its loop, and then `release`, joined where the two are in phase.
/// Throws InputError, without a place, if they cannot be joined.
Recording withRelease(Recording held, const Recording& release);

} // namespace halfmoon
