#include "engine/dsp/push_pull.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/push_pull.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// Plate current about its middle, -2 to 2. It has no corner anywhere, so its harmonics die away exponentially.
HWY_INLINE Vector valve(Vector volts) {
    const Vector square = hn::MulAdd(volts, volts, splat(1));
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_SSE4
    // Here the estimate has 12 bits or more, so one step of Newton's method completes it.
    const Vector root = hn::ApproximateReciprocalSqrt(square);
    const Vector half = volts * root;
    // Ending on a product would let the compiler fuse it with what follows, and silence would not be exact.
    return hn::MulAdd(half, hn::NegMulAdd(square * root, root, splat(1)), half + half);
#else
    return (volts + volts) / hn::Sqrt(square);
#endif
}

HWY_INLINE float sumOf(Vector values) {
    return hn::GetLane(hn::SumOfLanes(Floats{}, values));
}

void runValves(std::span<Tick> phases, const ValveConditions& conditions, float mismatch, ValveCurrents& currents) {
    std::array<Vector, 4> sums;
    sums.fill(splat(0));
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector bias = load(&conditions.bias[t]);
        const Vector supply = load(&conditions.supply[t]);
        const Vector perSupply = splat(1) / supply;
        const Vector idle = valve(hn::Neg(bias));
        Vector gridCurrent = splat(0);
        Vector plateCurrent = splat(0);
        for (Tick& phase : phases) {
            const Vector volts = load(&phase[t]) * perSupply;
            const Vector push = valve(volts - bias) - idle;
            const Vector pull = valve(hn::Neg(volts) - bias) - idle;
            const Vector swing = hn::MulAdd(push + pull, splat(mismatch), push - pull) * splat(0.25F);
            store(swing * supply, &phase[t]);
            const Vector excess = hn::Max(hn::Abs(volts) - bias - splat(1), splat(0));
            gridCurrent += excess;
            plateCurrent = hn::MulAdd(swing, swing, plateCurrent);
        }
        const Vector rising = frameNumbers(t) * splat(1.0F / kTickFrames);
        sums = {hn::MulAdd(gridCurrent, splat(1) - rising, sums[0]), hn::MulAdd(gridCurrent, rising, sums[1]),
                hn::MulAdd(plateCurrent, splat(1) - rising, sums[2]), hn::MulAdd(plateCurrent, rising, sums[3])};
    }
    const float share = 1.0F / static_cast<float>(phases.size() * kTickFrames);
    currents = {{share * sumOf(sums[0]), share * sumOf(sums[1])}, {share * sumOf(sums[2]), share * sumOf(sums[3])}};
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(runValves);

void pushPull(std::span<Tick> phases, const ValveConditions& conditions, float mismatch, ValveCurrents& currents) {
    HWY_DYNAMIC_DISPATCH(runValves)(phases, conditions, mismatch, currents);
}

} // namespace halfmoon
#endif
