#pragma once

#include "tests/support/signal.h"

namespace halfmoon::test {

/// T60 of an impulse response in the half octave around `hz`: the line fitted to Schroeder's backward integral from
/// -5 to -35 dB, as in ISO 3382.
double decaySeconds(const Signal& impulseResponse, double hz);

/// When the energy of an impulse response arrives, on average.
double centreSeconds(const Signal& impulseResponse);

/// Normalised, at no lag.
double correlation(const Signal& one, const Signal& other);

} // namespace halfmoon::test
