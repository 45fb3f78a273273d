#include "engine/dsp/tick.h"

#include <bit>
#include <cstdint>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/tick.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

// Magnitudes order like their bit patterns, with infinity and NaN on top; a float maximum would drop a NaN.
float peakOf(const Tick& signal) {
    const hn::RebindToSigned<Floats> bits;
    auto largest = hn::Zero(bits);
    for (int t = 0; t < kTickFrames; t += kLanes) {
        largest = hn::Max(largest, hn::BitCast(bits, hn::Abs(load(&signal[t]))));
    }
    return std::bit_cast<float>(hn::GetLane(hn::MaxOfLanes(bits, largest)));
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(peakOf);

float peak(const Tick& signal) {
    return HWY_DYNAMIC_DISPATCH(peakOf)(signal);
}

} // namespace halfmoon
#endif
