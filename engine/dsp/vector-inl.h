// What every vector kernel shares. Highway includes this once for each instruction set, hence the toggled guard.
#if defined(HALFMOON_VECTOR_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef HALFMOON_VECTOR_INL_H
#undef HALFMOON_VECTOR_INL_H
#else
#define HALFMOON_VECTOR_INL_H
#endif

#include "engine/dsp/cosine_series.h"
#include "engine/dsp/tick_history.h"

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using Floats = hn::CappedTag<float, 16>;
using Vector = hn::Vec<Floats>;

inline constexpr int kLanes = static_cast<int>(hn::MaxLanes(Floats{}));
inline constexpr int kTickVectors = kTickFrames / kLanes;

HWY_INLINE Vector splat(float value) {
    return hn::Set(Floats{}, value);
}

HWY_INLINE Vector load(const float* from) {
    return hn::LoadU(Floats{}, from);
}

HWY_INLINE void store(Vector value, float* to) {
    hn::StoreU(value, Floats{}, to);
}

HWY_INLINE void push(const Tick& tick, TickHistory& history) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        store(load(&history[kTickFrames + t]), &history[t]);
        store(load(&tick[t]), &history[kTickFrames + t]);
    }
}

/// The vector that begins `back` frames before `aligned`, for a `back` that the compiler knows.
HWY_INLINE Vector loadEarlier(const float* aligned, int back) {
#if HWY_ARCH_X86 && HWY_TARGET <= HWY_AVX3
    // Such a load would always straddle two cache lines, and wait until recent stores had reached both.
    if (const int shift = back % kLanes; shift != 0) {
        const float* later = aligned - (back - shift);
        const auto sources = hn::Iota(hn::RebindToSigned<Floats>{}, kLanes - shift);
        return {_mm512_permutex2var_ps(load(later - kLanes).raw, sources.raw, load(later).raw)};
    }
#endif
    return load(aligned - back);
}

/// The numbers of the frames that start at `first`.
HWY_INLINE Vector frameNumbers(int first) {
    return hn::Iota(Floats{}, 0) + splat(static_cast<float>(first));
}

/// cos(2 pi turns), within -118 dB.
HWY_INLINE Vector cosineOfTurns(Vector turns) {
    const Vector near = turns - hn::Round(turns);
    const Vector square = near * near;
    Vector sum = splat(kCosineSeries.back());
    HWY_UNROLL(5)
    for (int power = 4; power >= 0; --power) {
        sum = hn::MulAdd(sum, square, splat(kCosineSeries[power]));
    }
    return sum;
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
