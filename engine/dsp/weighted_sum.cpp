#include "engine/dsp/weighted_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/weighted_sum.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

void sumPlain(const Tick* rows, std::span<const Term> terms, Tick& sum) {
    std::array<Vector, kTickVectors> sums;
    sums.fill(splat(0));
    for (const Term& term : terms) {
        for (int v = 0; v < kTickVectors; ++v) {
            sums[v] = hn::MulAdd(splat(term.gain), load(&rows[term.row][v * kLanes]), sums[v]);
        }
    }
    for (int v = 0; v < kTickVectors; ++v) {
        store(sums[v], &sum[v * kLanes]);
    }
}

void addShaped(const Tick* rows, std::span<const ShapedTerm> terms, Tick& sum) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        Vector total = load(&sum[t]);
        for (const ShapedTerm& term : terms) {
            total = hn::MulAdd(splat(term.gain) * load(term.curve + t), load(&rows[term.row][t]), total);
        }
        store(total, &sum[t]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(sumPlain);
HWY_EXPORT(addShaped);

void sumTerms(const Tick* rows, std::span<const Term> terms, Tick& sum) {
    HWY_DYNAMIC_DISPATCH(sumPlain)(rows, terms, sum);
}

void addShapedTerms(const Tick* rows, std::span<const ShapedTerm> terms, Tick& sum) {
    HWY_DYNAMIC_DISPATCH(addShaped)(rows, terms, sum);
}

} // namespace halfmoon
#endif
