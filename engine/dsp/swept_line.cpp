#include "engine/dsp/swept_line.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/swept_line.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

constexpr int kReach = static_cast<int>(DelayLine::kShortestFrames);

/// In Lagrange's polynomial, the two samples `k` frames from the middle share the factor scale * (x^4 - sum x^2 +
/// product). Putting a parabola in place of x^4, which meets it at Chebyshev's points within 0.9 frames, saves two
/// terms and costs less accuracy than the polynomial itself lacks.
struct PairFactor {
    constexpr PairFactor(double scale, double sum, double product)
        : constant(static_cast<float>(scale * (product - kInner * kOuter))),
          square(static_cast<float>(scale * (kInner + kOuter - sum))) {}

    static constexpr double kInner = 0.529 * 0.529;
    static constexpr double kOuter = 0.856 * 0.856;
    float constant;
    float square;
};

constexpr std::array<PairFactor, kReach> kPairFactors{{{1.0 / 48, 13, 36}, {-1.0 / 120, 10, 9}, {1.0 / 720, 5, 4}}};

void writeTerms(const Tick& signal, TickHistory& input, SweptLine::Rings& rings) {
    push(signal, input);
    float* const present = rings.ticks.front().data() + rings.present;
    const int stride = rings.stride();
    const int mirror = rings.present == 0 ? rings.frames : 0;
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const float* newest = &input[kTickFrames + t];
        std::array<Vector, SweptLine::kTerms> terms{loadEarlier(newest, kReach), splat(0), splat(0), splat(0),
                                                    splat(0)};
        for (int k = 1; k <= kReach; ++k) {
            const PairFactor& factor = kPairFactors[k - 1];
            const Vector later = loadEarlier(newest, kReach - k);
            const Vector earlier = loadEarlier(newest, kReach + k);
            const Vector odd = later - earlier;
            const Vector even = (later + earlier) - (terms[0] + terms[0]);
            terms[1] = hn::MulAdd(odd, splat(static_cast<float>(k) * factor.constant), terms[1]);
            terms[2] = hn::MulAdd(even, splat(factor.constant), terms[2]);
            terms[3] = hn::MulAdd(odd, splat(static_cast<float>(k) * factor.square), terms[3]);
            terms[4] = hn::MulAdd(even, splat(factor.square), terms[4]);
        }
        for (int term = 0; term < SweptLine::kTerms; ++term) {
            store(terms[term], present + term * stride + t);
            if (mirror != 0) {
                store(terms[term], present + term * stride + t + mirror);
            }
        }
    }
}

void readTerms(const SweptLine::Rings& rings, const SweepSet& sweeps, const GainRampSet& gains, int first, int end,
               Tick& sum) {
    std::array<Vector, kTickVectors> sums;
    for (int v = 0; v < kTickVectors; ++v) {
        sums[v] = load(&sum[v * kLanes]);
    }
    const std::ptrdiff_t stride = rings.stride();
    // The longest delays come last in a set, and are read first: the newest frames may still be on their way to memory.
    for (int sweep = end - 1; sweep >= first; --sweep) {
        const int start = rings.present + kReach - sweeps.wholeFrames[sweep];
        const float* terms = rings.ticks.front().data() + start + (rings.frames & -static_cast<int>(start < 0));
        HWY_UNROLL(8)
        for (int v = 0; v < kTickVectors; ++v) {
            const Vector time = frameNumbers(v * kLanes) * splat(1.0F / kTickFrames);
            const Vector slope = hn::MulAdd(time, splat(sweeps.lateBends[sweep]), splat(sweeps.lateSlopes[sweep]));
            const Vector late = hn::MulAdd(time, slope, splat(sweeps.lateFrames[sweep]));
            Vector heard = load(terms + (SweptLine::kTerms - 1) * stride + v * kLanes);
            for (int term = SweptLine::kTerms - 2; term >= 0; --term) {
                heard = hn::MulAdd(heard, late, load(terms + term * stride + v * kLanes));
            }
            sums[v] = hn::MulAdd(heard, hn::MulAdd(time, splat(gains.rise[sweep]), splat(gains.from[sweep])), sums[v]);
        }
    }
    for (int v = 0; v < kTickVectors; ++v) {
        store(sums[v], &sum[v * kLanes]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(writeTerms);
HWY_EXPORT(readTerms);

SweptLine::SweptLine(double longestFrames)
    : rings_{(static_cast<int>(longestFrames) / kTickFrames + 2) * kTickFrames, 0, {}} {
    rings_.ticks.resize(kTerms * rings_.stride() / kTickFrames);
}

void SweptLine::reset() {
    input_ = {};
    std::ranges::fill(rings_.ticks, Tick{});
}

void SweptLine::write(const Tick& signal) {
    rings_.present = rings_.present + kTickFrames == rings_.frames ? 0 : rings_.present + kTickFrames;
    HWY_DYNAMIC_DISPATCH(writeTerms)(signal, input_, rings_);
}

void SweptLine::addSweeps(const SweepSet& sweeps, const GainRampSet& gains, int first, int end, Tick& sum) const {
    HWY_DYNAMIC_DISPATCH(readTerms)(rings_, sweeps, gains, first, end, sum);
}

} // namespace halfmoon
#endif
