// The one-pole low-pass as a vector kernel. Highway includes this once for each instruction set.
#if defined(HALFMOON_ONE_POLE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef HALFMOON_ONE_POLE_INL_H
#undef HALFMOON_ONE_POLE_INL_H
#else
#define HALFMOON_ONE_POLE_INL_H
#endif

#include "engine/dsp/one_pole.h"
#include "engine/dsp/vector-inl.h"

#include <bit>

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// For each step of the scan, the lane that each lane takes from.
inline constexpr auto kScanSources = [] {
    std::array<std::array<std::int32_t, OnePole::kLanes>, OnePole::kSteps> sources{};
    for (int step = 0; step < OnePole::kSteps; ++step) {
        for (int lane = 0; lane < OnePole::kLanes; ++lane) {
            sources[step][lane] = std::max(0, lane - (1 << step));
        }
    }
    return sources;
}();

/// Each lane takes from the one 2^`step` before it, or from the first.
HWY_INLINE Vector lanesBefore(Vector values, int step) {
    return hn::TableLookupLanes(values, hn::SetTableIndices(Floats{}, kScanSources[step].data()));
}

/// Filters the frames of one vector. `last` holds the latest output in every lane.
HWY_INLINE Vector lowPassed(Vector input, const OnePole& filter, Vector& last) {
    constexpr int kSteps = std::countr_zero(static_cast<unsigned>(kLanes));
    Vector sum = input * splat(filter.inputGain);
    HWY_UNROLL(4)
    for (int step = 0; step < kSteps; ++step) {
        sum = hn::MulAdd(lanesBefore(sum, step), load(filter.stepGains[step].data()), sum);
    }
    sum = hn::MulAdd(last, load(filter.carryGains.data()), sum);
    const hn::RebindToSigned<Floats> lanes;
    last = hn::TableLookupLanes(sum, hn::IndicesFromVec(Floats{}, hn::Set(lanes, kLanes - 1)));
    return sum;
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
