#include "engine/dsp/simd.h"

#include "engine/dsp/widest.h"

#include <hwy/targets.h>

namespace halfmoon {

#if defined(__x86_64__)
namespace {

VectorWidth widthInUse() {
    const auto targets = hwy::SupportedTargets();
    // Highway gives its later kinds of AVX-512 the bits below the first one's.
    return (targets & (2 * HWY_AVX3 - 1)) != 0 ? VectorWidth::avx512
           : (targets & HWY_AVX2) != 0         ? VectorWidth::avx2
                                               : VectorWidth::baseline;
}

} // namespace

std::atomic<VectorWidth> vectorWidth = widthInUse();
#endif

std::string simdName() {
    return availableSimd().front();
}

std::vector<std::string> availableSimd() {
    std::vector<std::string> names;
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        names.emplace_back(hwy::TargetName(target));
    }
    return names.empty() ? std::vector<std::string>{hwy::TargetName(HWY_STATIC_TARGET)} : names;
}

void confineSimd(const std::string& name) {
    hwy::SetSupportedTargetsForTest(0);
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        if (name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
        }
    }
#if defined(__x86_64__)
    vectorWidth = widthInUse();
#endif
}

} // namespace halfmoon
