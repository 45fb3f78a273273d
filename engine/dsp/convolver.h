#pragma once

#include "engine/dsp/convolution_stage.h"
#include "engine/dsp/fir.h"

#include <memory>

namespace halfmoon {

/// Convolution with a response of any length, without latency and with the same work in every tick. The head of the
/// response is applied directly, and the rest by stages of ever longer blocks.
class Convolver {
public:
    explicit Convolver(std::span<const float> response);

    /// Takes no longer for a long response than for a short one.
    void reset();
    /// Returns the work of the stages, as ConvolutionStage counts it.
    int process(Tick& signal);
    /// Takes from the next `tickCount` ticks the work that is on sound already heard.
    void workAhead(int tickCount);

private:
    Fir head_;
    std::vector<std::unique_ptr<ConvolutionStage>> stages_;
};

} // namespace halfmoon
