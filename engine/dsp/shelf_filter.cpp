#include "engine/dsp/shelf_filter.h"

#include "engine/dsp/filter.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/shelf_filter.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/one_pole-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// The bilinear low-pass is the mean of two neighbouring outputs of the plain pole. Returns the last of those.
float shelve(const OnePole& pole, float inputMix, float lowMix, float lastOutput, Tick& signal) {
    Vector last = splat(lastOutput);
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector input = load(&signal[t]);
        const Vector first = last;
        const Vector low = lowPassed(input, pole, last);
        const Vector before = hn::IfThenElse(hn::FirstN(Floats{}, 1), first, lanesBefore(low, 0));
        store(hn::MulAdd(low + before, splat(0.5F * lowMix), input * splat(inputMix)), &signal[t]);
    }
    return hn::GetLane(last);
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(shelve);

ShelfFilter::ShelfFilter(double hz, double lowGain, double highGain, double sampleRate)
    : inputMix_(static_cast<float>(highGain)), lowMix_(static_cast<float>(lowGain - highGain)) {
    const double corner = warpedCorner(hz, sampleRate);
    pole_.setPole((1 - corner) / (1 + corner));
}

void ShelfFilter::process(Tick& signal) {
    last_ = HWY_DYNAMIC_DISPATCH(shelve)(pole_, inputMix_, lowMix_, last_, signal);
}

} // namespace halfmoon
#endif
