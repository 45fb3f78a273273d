#pragma once

#include "engine/dsp/tick.h"

#include <span>
#include <vector>

namespace halfmoon {

/// Direct convolution with a fixed response, in vector code: for up to a few hundred taps.
class Fir {
public:
    explicit Fir(std::span<const float> response);

    void reset();
    void process(Tick& signal);

private:
    // Last tap first, padded to whole ticks.
    std::vector<float> taps_;
    // A ring written twice over, so that the newest ticks always stand in one piece.
    std::vector<Tick> history_;
    std::size_t next_ = 0;
};

/// A linear-phase low-pass of unit gain, 6 dB down at `cutoff` and 74 dB down from 2.75 / `length` above it.
/// Frequencies are in cycles per frame.
std::vector<float> windowedSinc(int length, double cutoff);

} // namespace halfmoon
