#pragma once

#include "engine/dsp/filter.h"

namespace halfmoon {

/// A section that reaches each new shape in a straight line over one tick. Every shape on the way is stable, since
/// the state's matrix is linear in the coefficients and never lengthens the state.
class MorphingFilter {
public:
    void reset(const FilterShape& shape) {
        shape_ = shape;
        state_ = {};
    }

    void process(Tick& signal) {
        run(signal, [shape = shape_](int /*frame*/) -> const FilterShape& { return shape; });
    }

    void process(Tick& signal, const FilterShape& to) {
        run(signal, [from = shape_, &to](int frame) {
            const auto now = [&](double FilterShape::*part) {
                return from.*part + (to.*part - from.*part) * frame / kTickFrames;
            };
            return FilterShape{now(&FilterShape::a1),       now(&FilterShape::a2),      now(&FilterShape::a3),
                               now(&FilterShape::inputMix), now(&FilterShape::bandMix), now(&FilterShape::lowMix)};
        });
        shape_ = to;
    }

private:
    template <typename ShapeAt>
    void run(Tick& signal, const ShapeAt& shapeAt) {
        auto state = state_;
        for (int t = 0; t < kTickFrames; ++t) {
            signal[t] = static_cast<float>(shapeAt(t).step(state.data(), static_cast<double>(signal[t])));
        }
        state_ = state;
    }

    FilterShape shape_;
    std::array<double, 2> state_{};
};

} // namespace halfmoon
