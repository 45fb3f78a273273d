#include "engine/dsp/linear_system.h"

#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/linear_system.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

template <int Width>
HWY_INLINE void advancePlaces(const float* rows, const float* known, int knownCount, float* next) {
    const hn::CappedTag<float, std::min(Width, 16)> tag;
    constexpr int kStep = static_cast<int>(hn::MaxLanes(tag));
    constexpr int kVectors = Width / kStep;
    // Several running sums hide the latency of a multiply-add.
    constexpr int kWays = kVectors <= 3 ? 4 : kVectors <= 6 ? 2 : 1;
    std::array<std::array<hn::Vec<decltype(tag)>, kVectors>, kWays> sums;
    for (auto& way : sums) {
        way.fill(hn::Zero(tag));
    }
    for (const float* end = known + knownCount; known < end; known += kWays, rows += kWays * Width) {
        HWY_UNROLL(4)
        for (int way = 0; way < kWays; ++way) {
            const auto weight = hn::Set(tag, known[way]);
            HWY_UNROLL(12)
            for (int v = 0; v < kVectors; ++v) {
                sums[way][v] = hn::MulAdd(weight, hn::Load(tag, rows + way * Width + v * kStep), sums[way][v]);
            }
        }
    }
    for (int v = 0; v < kVectors; ++v) {
        for (int way = 1; way < kWays; ++way) {
            sums[0][v] += sums[way][v];
        }
        hn::Store(sums[0][v], tag, next + v * kStep);
    }
}

void advanceState(const Tick& input, const float* rows, int order, int width, float* known, float* next) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        store(load(&input[t]), known + t);
    }
    const int count = kTickFrames + order;
    if (width == 4) {
        advancePlaces<4>(rows, known, count, next);
    } else if (width == 8) {
        advancePlaces<8>(rows, known, count, next);
    } else if (width == 16) {
        advancePlaces<16>(rows, known, count, next);
    } else {
        for (int first = 0; first < order; first += 48) {
            advancePlaces<48>(rows + first * count, known, count, next + first);
        }
    }
}

void respond(const Tick* matrix, const float* known, int order, Tick& output) {
    constexpr int kWays = std::max(1, 8 / kTickVectors);
    std::array<std::array<Vector, kTickVectors>, kWays> sums;
    for (auto& way : sums) {
        way.fill(splat(0));
    }
    // The input's part is a convolution, so one response serves every frame, shifted.
    const float* response = matrix[1].data();
    HWY_UNROLL(4)
    for (int first = 0; first < kLanes; first += kWays) {
        HWY_UNROLL(4)
        for (int way = 0; way < kWays; ++way) {
            HWY_UNROLL(8)
            for (int from = 0; from < kTickVectors; ++from) {
                const Vector weight = splat(known[from * kLanes + first + way]);
                HWY_UNROLL(8)
                for (int v = from; v < kTickVectors; ++v) {
                    const Vector shifted = loadEarlier(response + (v - from) * kLanes, first + way);
                    sums[way][v] = hn::MulAdd(weight, shifted, sums[way][v]);
                }
            }
        }
    }
    for (int first = 0; first < order; first += kWays) {
        HWY_UNROLL(4)
        for (int way = 0; way < kWays; ++way) {
            const Vector weight = splat(known[kTickFrames + first + way]);
            HWY_UNROLL(8)
            for (int v = 0; v < kTickVectors; ++v) {
                sums[way][v] = hn::MulAdd(weight, load(&matrix[2 + first + way][v * kLanes]), sums[way][v]);
            }
        }
    }
    for (int v = 0; v < kTickVectors; ++v) {
        for (int way = 1; way < kWays; ++way) {
            sums[0][v] += sums[way][v];
        }
        store(sums[0][v], &output[v * kLanes]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(advanceState);
HWY_EXPORT(respond);

int orderOf(const std::vector<Cascade>& branches, const Cascade& trunk) {
    std::size_t sections = trunk.size();
    for (const Cascade& branch : branches) {
        sections += branch.size();
    }
    return 2 * static_cast<int>(sections);
}

LinearSystem::Step stepOf(const std::vector<Cascade>& branches, const Cascade& trunk) {
    return [&](std::span<double> state, double input, std::span<double> outputs) {
        double* sectionState = state.data();
        const auto through = [&](const Cascade& cascade, double sample) {
            for (const FilterShape& section : cascade) {
                sample = section.step(std::exchange(sectionState, sectionState + 2), sample);
            }
            return sample;
        };
        const double shared = through(trunk, input);
        for (std::size_t branch = 0; branch < branches.size(); ++branch) {
            outputs[branch] = through(branches[branch], shared);
        }
    };
}

int roundedUp(int count, int step) {
    return (count + step - 1) / step * step;
}

std::size_t ticksFor(int floats) {
    return roundedUp(floats, kTickFrames) / kTickFrames;
}

} // namespace

LinearSystem::LinearSystem(int order, int outputCount, const Step& step)
    : order_(roundedUp(std::max(order, 1), 4)), width_(order_ <= 8    ? order_
                                                       : order_ <= 16 ? 16
                                                                      : 48),
      outputs_(static_cast<std::size_t>(outputCount) * (2 + order_)),
      transitions_(ticksFor(roundedUp(order_, width_) * (kTickFrames + order_))),
      known_(2 * ticksFor(kTickFrames + roundedUp(order_, width_))), next_(known_.size() / 2) {
    std::vector<double> outputs(outputCount);
    // Each cause is a single 1, in one frame of the input or in one place of the state.
    const auto keepState = [&](int cause, const std::vector<double>& state) {
        for (int place = 0; place < order; ++place) {
            const int at = (place / width_ * (kTickFrames + order_) + cause) * width_ + place % width_;
            transitions_[at / kTickFrames][at % kTickFrames] = static_cast<float>(state[place]);
        }
    };
    for (int place = -1; place < order; ++place) {
        const bool isInput = place < 0;
        std::vector<double> state(order);
        if (!isInput) {
            state[place] = 1;
        }
        for (int t = 0; t < kTickFrames; ++t) {
            step(state, isInput && t == 0 ? 1 : 0, outputs);
            for (int output = 0; output < outputCount; ++output) {
                outputs_[output * (2 + order_) + 2 + place][t] = static_cast<float>(outputs[output]);
            }
            keepState(isInput ? kTickFrames - 1 - t : kTickFrames + place, state);
        }
    }
}

LinearSystem::LinearSystem(const std::vector<Cascade>& branches, const Cascade& trunk)
    : LinearSystem(orderOf(branches, trunk), static_cast<int>(branches.size()), stepOf(branches, trunk)) {}

void LinearSystem::reset() {
    std::ranges::fill(known_, Tick{});
}

void LinearSystem::feed(const Tick& input) {
    std::swap(present_, next_);
    HWY_DYNAMIC_DISPATCH(advanceState)
    (input, transitions_.front().data(), order_, width_, known_[present_].data(), known_[next_ + 1].data());
}

void LinearSystem::read(int output, Tick& signal) const {
    HWY_DYNAMIC_DISPATCH(respond)(&outputs_[output * (2 + order_)], known_[present_].data(), order_, signal);
}

} // namespace halfmoon
#endif
