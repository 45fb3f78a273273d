#pragma once

#include "engine/dsp/tick.h"

#include <span>

namespace halfmoon {

/// One of a row of signals, at a fixed gain.
struct Term {
    int row = 0;
    float gain = 0;
};

/// One of a row of signals, at a gain that follows a curve through the tick.
struct ShapedTerm {
    int row = 0;
    float gain = 0;
    const float* curve = nullptr;
};

/// Overwrites `sum`.
void sumTerms(const Tick* rows, std::span<const Term> terms, Tick& sum);
/// Adds to `sum`.
void addShapedTerms(const Tick* rows, std::span<const ShapedTerm> terms, Tick& sum);

} // namespace halfmoon
