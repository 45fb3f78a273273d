#include "engine/dsp/delay_line.h"

#include <bit>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/delay_line.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// Lagrange weights of the samples at -3 to 3, for a point `late` frames after the middle one.
HWY_INLINE std::array<Vector, 7> lagrangeWeights(Vector late) {
    const Vector square = late * late;
    const Vector one = square - splat(1);
    const Vector four = square - splat(4);
    const Vector nine = square - splat(9);
    const Vector inner = late * four * nine * splat(1.0F / 48);
    const Vector middle = late * one * nine * splat(-1.0F / 120);
    const Vector outer = late * one * four * splat(1.0F / 720);
    return {outer * (late - splat(3)), middle * (late - splat(2)),
            inner * (late - splat(1)), one * four * nine * splat(-1.0F / 36),
            inner * (late + splat(1)), middle * (late + splat(2)),
            outer * (late + splat(3))};
}

HWY_INLINE Vector interpolated(const std::array<Vector, 7>& weights, const float* samples) {
    Vector sum = weights[0] * load(samples);
    for (int point = 1; point < 7; ++point) {
        sum = hn::MulAdd(weights[point], load(samples + point), sum);
    }
    return sum;
}

/// `sweep` counts from the middle one of the seven samples that start at `first`.
void readSwept(Sweep sweep, const float* first, Tick& signal) {
    const float bend = 0.5F * sweep.bendFrames;
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector time = frameNumbers(t) * splat(1.0F / kTickFrames);
        const Vector slope = hn::MulAdd(time, splat(bend), splat(sweep.toFrames - sweep.fromFrames - bend));
        const auto weights = lagrangeWeights(hn::NegMulAdd(time, slope, splat(-sweep.fromFrames)));
        store(interpolated(weights, first + t), &signal[t]);
    }
}

float interpolate(const float* samples, float late) {
    const auto weights = lagrangeWeights(splat(late));
    float sum = 0;
    for (int point = 0; point < 7; ++point) {
        sum += hn::GetLane(weights[point]) * samples[point];
    }
    return sum;
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(readSwept);
HWY_EXPORT(interpolate);

constexpr int kReachFrames = static_cast<int>(DelayLine::kShortestFrames);

int nearestWhole(float frames) {
    return std::max(kReachFrames, static_cast<int>(2 * frames + 1) / 2);
}

} // namespace

DelayLine::DelayLine(double longestFrames)
    : mask_(static_cast<int>(std::bit_ceil(static_cast<unsigned>(longestFrames) + kMirrorFrames)) - 1),
      samples_(mask_ + 1 + kMirrorFrames) {}

void DelayLine::reset() {
    std::ranges::fill(samples_, 0.0F);
}

float DelayLine::read(float delayFrames) const {
    const int whole = nearestWhole(delayFrames);
    const float* samples = &samples_[(next_ - 1 - whole - kReachFrames) & mask_];
    return HWY_DYNAMIC_DISPATCH(interpolate)(samples, static_cast<float>(whole) - delayFrames);
}

void DelayLine::writeSingly(const Tick& signal) {
    for (const float sample : signal) {
        write(sample);
    }
}

void DelayLine::readSweep(const Sweep& sweep, Tick& signal) const {
    const int whole = nearestWhole(0.5F * (sweep.fromFrames + sweep.toFrames));
    const auto middle = static_cast<float>(whole);
    const Sweep around{sweep.fromFrames - middle, sweep.toFrames - middle, sweep.bendFrames};
    HWY_DYNAMIC_DISPATCH(readSwept)(around, run(whole + kReachFrames), signal);
}

} // namespace halfmoon
#endif
