#pragma once

#include "engine/dsp/filter.h"

#include <functional>

namespace halfmoon {

/// Any fixed linear filter with one input and several outputs, run a tick at a time. The frame-by-frame recursion is
/// unrolled into matrices once, so that a tick is a product of matrix and vector with no serial dependence in it.
class LinearSystem {
public:
    /// One frame: takes the input, moves the state on and writes every output.
    using Step = std::function<void(std::span<double> state, double input, std::span<double> outputs)>;

    LinearSystem(int order, int outputCount, const Step& step);
    /// One output for each branch, all fed by the trunk.
    explicit LinearSystem(const std::vector<Cascade>& branches, const Cascade& trunk = {});
    explicit LinearSystem(const Cascade& cascade) : LinearSystem(std::vector<Cascade>(1), cascade) {}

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
    /// A multiple of four.
    int order_;
    /// How many places of the state are worked out side by side.
    int width_;
    // The matrices are small because a tick's speed depends on their staying in the first-level cache. For each
    // output: a Tick of silence, its impulse response, and its response to each place of the state.
    std::vector<Tick> outputs_;
    // For each `width_` places of the next state: a row of them for each frame of input and each place of the state.
    std::vector<Tick> transitions_;
    // A tick's input followed by its state; twice, for this tick and the next.
    std::vector<Tick> known_;
    std::size_t present_ = 0;
    std::size_t next_;
};

} // namespace halfmoon
