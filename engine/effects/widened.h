#pragma once

#include "engine/dsp/widest.h"
#include "engine/effects/effect.h"

namespace halfmoon {

/// For an effect that spends its time in plain loops over ticks: see widest(). `Kind` must not be final.
template <typename Kind>
class Widened final : public Kind {
public:
    using Kind::Kind;

    void process(const EffectTick& tick) override {
        widest([&] { Kind::process(tick); });
    }
};

} // namespace halfmoon
