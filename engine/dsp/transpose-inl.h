// Highway includes this once for each instruction set, hence the toggled guard.
#if defined(HALFMOON_TRANSPOSE_INL_H) == defined(HWY_TARGET_TOGGLE)
#ifdef HALFMOON_TRANSPOSE_INL_H
#undef HALFMOON_TRANSPOSE_INL_H
#else
#define HALFMOON_TRANSPOSE_INL_H
#endif

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Square = std::array<Vector, kLanes>;

#if HWY_TARGET == HWY_AVX2

/// AVX2 shuffles cheaply only within the halves of a vector: so those are sorted first, then each quarter is turned.
HWY_INLINE void transpose(Square& rows) {
    Square next;
    for (int row = 0; row < 4; ++row) {
        next[row] = hn::ConcatLowerLower(Floats{}, rows[row + 4], rows[row]);
        next[row + 4] = hn::ConcatUpperUpper(Floats{}, rows[row + 4], rows[row]);
    }
    for (int round = 0; round < 2; ++round) {
        for (const int row : {0, 1, 4, 5}) {
            rows[row + row % 2] = hn::InterleaveLower(Floats{}, next[row], next[row + 2]);
            rows[row + row % 2 + 1] = hn::InterleaveUpper(Floats{}, next[row], next[row + 2]);
        }
        next = rows;
    }
}

#elif HWY_TARGET == HWY_SCALAR

HWY_INLINE void transpose(Square& /*rows*/) {}

#else

/// Each round moves one bit of a value's lane into its row.
HWY_INLINE void transpose(Square& rows) {
    HWY_UNROLL(4)
    for (int span = 1; span < kLanes; span *= 2) {
        Square next;
        HWY_UNROLL(8)
        for (int row = 0; row < kLanes / 2; ++row) {
            next[row] = hn::ConcatEven(Floats{}, rows[2 * row + 1], rows[2 * row]);
            next[row + kLanes / 2] = hn::ConcatOdd(Floats{}, rows[2 * row + 1], rows[2 * row]);
        }
        rows = next;
    }
}

#endif

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
