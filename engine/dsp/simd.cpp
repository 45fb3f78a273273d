#include "engine/dsp/simd.h"

#include <hwy/targets.h>

namespace halfmoon {

std::string simdName() {
    return availableSimd().front();
}

std::vector<std::string> availableSimd() {
    std::vector<std::string> names;
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        names.emplace_back(hwy::TargetName(target));
    }
    return names;
}

void confineSimd(const std::string& name) {
    hwy::SetSupportedTargetsForTest(0);
    for (const auto target : hwy::SupportedAndGeneratedTargets()) {
        if (name == hwy::TargetName(target)) {
            hwy::SetSupportedTargetsForTest(target);
        }
    }
}

} // namespace halfmoon
