#pragma once

#include "engine/dsp/filter.h"
#include "engine/dsp/tick.h"

#include <functional>
#include <span>
#include <vector>

namespace halfmoon {

/// Any fixed linear filter with one input and several outputs, run a tick at a time. The frame-by-frame recursion is
/// unrolled into matrices once, so that a tick is a product of matrix and vector with no serial dependence in it.
class LinearSystem {
public:
    /// One frame: takes the input, moves the state on and writes every output.
    using Step = std::function<void(std::span<double> state, double input, std::span<double> outputs)>;

    LinearSystem(int order, int outputCount, const Step& step);
    /// One output for each cascade, all fed by the input.
    explicit LinearSystem(const std::vector<Cascade>& branches);
    explicit LinearSystem(const Cascade& cascade) : LinearSystem(std::vector<Cascade>(1, cascade)) {}

    void reset();

    /// Begins a tick. Then read() whichever outputs are wanted; the others cost nothing.
    void feed(const Tick& input);
    void read(int output, Tick& signal) const;

    /// For a system with one output.
    void process(Tick& signal) {
        feed(signal);
        read(0, signal);
    }

private:
    int columns_;
    int stateTicks_;
    // Column by column, one matrix for each Tick of state and then one for each output.
    std::vector<Tick> matrices_;
    // This tick's input, then the state as the tick began.
    std::vector<Tick> known_;
    std::vector<Tick> nextState_;
};

} // namespace halfmoon
