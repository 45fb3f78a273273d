#include "engine/dsp/linear_system.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/linear_system.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// `columnCount` is a multiple of four.
void multiplyMatrix(const Tick* matrix, const Tick* vector, int columnCount, Tick& product) {
    // Eight running sums hide the latency of a multiply-add.
    constexpr int kWays = kTickVectors >= 8 ? 1 : 8 / kTickVectors;
    std::array<std::array<Vector, kTickVectors>, kWays> sums;
    for (auto& way : sums) {
        way.fill(splat(0));
    }
    for (int first = 0; first < columnCount; first += kTickFrames) {
        const Tick& weights = vector[first / kTickFrames];
        const int count = std::min(kTickFrames, columnCount - first);
        for (int column = 0; column < count; column += kWays) {
            for (int way = 0; way < kWays; ++way) {
                const Vector weight = splat(weights[column + way]);
                for (int v = 0; v < kTickVectors; ++v) {
                    sums[way][v] = hn::MulAdd(weight, load(&matrix[first + column + way][v * kLanes]), sums[way][v]);
                }
            }
        }
    }
    for (int v = 0; v < kTickVectors; ++v) {
        for (int way = 1; way < kWays; ++way) {
            sums[0][v] += sums[way][v];
        }
        store(sums[0][v], &product[v * kLanes]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(multiplyMatrix);

int orderOf(const std::vector<Cascade>& branches) {
    std::size_t sections = 0;
    for (const Cascade& branch : branches) {
        sections += branch.size();
    }
    return 2 * static_cast<int>(sections);
}

LinearSystem::Step stepOf(const std::vector<Cascade>& branches) {
    return [&branches](std::span<double> state, double input, std::span<double> outputs) {
        double* sectionState = state.data();
        for (std::size_t branch = 0; branch < branches.size(); ++branch) {
            outputs[branch] = input;
            for (const FilterShape& section : branches[branch]) {
                outputs[branch] = section.step(sectionState, outputs[branch]);
                sectionState += 2;
            }
        }
    };
}

} // namespace

LinearSystem::LinearSystem(int order, int outputCount, const Step& step)
    : columns_(kTickFrames + (order + 3) / 4 * 4), stateTicks_((order + kTickFrames - 1) / kTickFrames),
      matrices_(static_cast<std::size_t>(outputCount + stateTicks_) * columns_), known_(1 + stateTicks_),
      nextState_(stateTicks_) {
    std::vector<double> outputs(outputCount);
    // A column is the response to a single 1, in one frame of the input or in one place of the state.
    for (int column = 0; column < kTickFrames + order; ++column) {
        std::vector<double> state(order);
        if (column >= kTickFrames) {
            state[column - kTickFrames] = 1;
        }
        for (int t = column < kTickFrames ? column : 0; t < kTickFrames; ++t) {
            step(state, t == column ? 1 : 0, outputs);
            for (int output = 0; output < outputCount; ++output) {
                matrices_[(stateTicks_ + output) * columns_ + column][t] = static_cast<float>(outputs[output]);
            }
        }
        for (int place = 0; place < order; ++place) {
            matrices_[place / kTickFrames * columns_ + column][place % kTickFrames] = static_cast<float>(state[place]);
        }
    }
}

LinearSystem::LinearSystem(const std::vector<Cascade>& branches)
    : LinearSystem(orderOf(branches), static_cast<int>(branches.size()), stepOf(branches)) {}

void LinearSystem::reset() {
    std::ranges::fill(known_, Tick{});
    std::ranges::fill(nextState_, Tick{});
}

void LinearSystem::feed(const Tick& input) {
    known_.front() = input;
    std::ranges::copy(nextState_, known_.begin() + 1);
    for (int part = 0; part < stateTicks_; ++part) {
        HWY_DYNAMIC_DISPATCH(multiplyMatrix)(&matrices_[part * columns_], known_.data(), columns_, nextState_[part]);
    }
}

void LinearSystem::read(int output, Tick& signal) const {
    const Tick* matrix = &matrices_[(stateTicks_ + output) * columns_];
    HWY_DYNAMIC_DISPATCH(multiplyMatrix)(matrix, known_.data(), columns_, signal);
}

} // namespace halfmoon
#endif
