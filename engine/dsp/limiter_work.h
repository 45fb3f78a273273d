#pragma once

#include <algorithm>

namespace halfmoon {

/// How hard a limiter has worked.
struct LimiterWork {
    /// The most by which it turned the sound down.
    double deepestDb = 0;
    /// For how long it turned it down at all.
    double seconds = 0;

    /// Of two limiters, the harder work in each respect.
    LimiterWork orHarder(const LimiterWork& other) const {
        return {std::max(deepestDb, other.deepestDb), std::max(seconds, other.seconds)};
    }
};

} // namespace halfmoon
