#include "engine/dsp/weighted_sum.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/weighted_sum.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Sums = std::array<Vector, kTickVectors>;

/// It takes eight running sums to hide the latency of a multiply-add, so wide vectors take several terms at a time.
template <typename Kind, typename Add>
HWY_INLINE void accumulate(std::span<const Kind> terms, Add add, Sums sums, Tick& sum) {
    constexpr std::size_t kWays = std::max(1, 8 / kTickVectors);
    std::size_t term = 0;
    if (terms.size() >= 2 * kWays) {
        std::array<Sums, kWays> ways;
        for (Sums& way : ways) {
            way.fill(splat(0));
        }
        for (; term + kWays <= terms.size(); term += kWays) {
            HWY_UNROLL(4)
            for (std::size_t way = 0; way < kWays; ++way) {
                add(terms[term + way], ways[way]);
            }
        }
        for (const Sums& way : ways) {
            for (int v = 0; v < kTickVectors; ++v) {
                sums[v] += way[v];
            }
        }
    }
    for (; term < terms.size(); ++term) {
        add(terms[term], sums);
    }
    for (int v = 0; v < kTickVectors; ++v) {
        store(sums[v], &sum[v * kLanes]);
    }
}

struct AddTerm {
    const Tick* rows;

    HWY_INLINE void operator()(const Term& term, Sums& sums) const {
        for (int v = 0; v < kTickVectors; ++v) {
            sums[v] = hn::MulAdd(splat(term.gain), load(&rows[term.row][v * kLanes]), sums[v]);
        }
    }

    HWY_INLINE void operator()(const ShapedTerm& term, Sums& sums) const {
        for (int v = 0; v < kTickVectors; ++v) {
            const Vector gain = splat(term.gain) * load(term.curve + v * kLanes);
            sums[v] = hn::MulAdd(gain, load(&rows[term.row][v * kLanes]), sums[v]);
        }
    }
};

void sumPlain(const Tick* rows, std::span<const Term> terms, Tick& sum) {
    Sums sums;
    sums.fill(splat(0));
    accumulate(terms, AddTerm{rows}, sums, sum);
}

void addShaped(const Tick* rows, std::span<const ShapedTerm> terms, Tick& sum) {
    Sums sums;
    for (int v = 0; v < kTickVectors; ++v) {
        sums[v] = load(&sum[v * kLanes]);
    }
    accumulate(terms, AddTerm{rows}, sums, sum);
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
