#pragma once

#include "engine/dsp/tick.h"

#include <span>
#include <vector>

namespace halfmoon {

/// What the bilinear transform needs in place of a corner, which is held below 0.49 of the sample rate.
double warpedCorner(double hz, double sampleRate);

/// A first- or second-order section in trapezoidal state-variable form, which stays accurate at low frequencies and
/// quiet while its corner moves.
struct FilterShape {
    static constexpr double kButterworthQ = 0.70710678118654752;

    static FilterShape lowPass(double hz, double q, double sampleRate);
    static FilterShape highPass(double hz, double q, double sampleRate);
    /// Unity at its centre.
    static FilterShape bandPass(double hz, double q, double sampleRate);
    static FilterShape bell(double hz, double q, double gainDb, double sampleRate);
    static FilterShape lowShelf(double hz, double gainDb, double sampleRate);
    static FilterShape highShelf(double hz, double gainDb, double sampleRate);
    /// One pole at `hz`, with one gain far below it and another far above.
    static FilterShape firstOrder(double hz, double lowGain, double highGain, double sampleRate);

    /// Runs one frame through the two numbers of state that start at `state`.
    template <typename Real>
    Real step(Real* state, Real input) const {
        const Real rest = input - state[1];
        const Real band = static_cast<Real>(a1) * state[0] + static_cast<Real>(a2) * rest;
        const Real low = state[1] + static_cast<Real>(a2) * state[0] + static_cast<Real>(a3) * rest;
        state[0] = 2 * band - state[0];
        state[1] = 2 * low - state[1];
        return static_cast<Real>(inputMix) * input + static_cast<Real>(bandMix) * band +
               static_cast<Real>(lowMix) * low;
    }

    double a1 = 0, a2 = 0, a3 = 0;
    double inputMix = 1, bandMix = 0, lowMix = 0;
};

/// Sections in series.
using Cascade = std::vector<FilterShape>;

/// A section run value by value. For whole ticks, a LinearSystem is much cheaper.
class Filter {
public:
    Filter() = default;
    explicit Filter(const FilterShape& shape) : shape_(shape) {}

    void reset() { state_ = {}; }
    float process(float input) { return shape_.step(state_.data(), input); }

    void process(Tick& signal) {
        auto state = state_;
        const FilterShape shape = shape_;
        for (float& sample : signal) {
            sample = shape.step(state.data(), sample);
        }
        state_ = state;
    }

private:
    FilterShape shape_;
    std::array<float, 2> state_{};
};

} // namespace halfmoon
