#pragma once

#include "engine/dsp/tick_delay.h"
#include "engine/effects/effect.h"

namespace halfmoon {

/// A type's own controls, followed by the `enabled` switch that every instance has.
std::vector<ControlSpec> slotControls(const EffectType& type);

/// Far above any sound. What is not below it, a NaN included, is a fault.
inline constexpr float kFaultLevel = 1e6F;

/// One effect's place in a chain: smooths its controls, fades it in and out, and contains its faults.
class EffectSlot {
public:
    /// `values` start the controls, in the order of slotControls().
    EffectSlot(const EffectType& type, const EffectSetup& setup, std::span<const float> values);

    void setControl(int index, float value, int frameInTick) { controls_[index].setTarget(value, frameInTick); }

    /// `right` counts only while the signal is stereo. Returns false if the effect made a NaN or ran away; it has
    /// then been reset, and the tick is silent.
    bool process(Tick& left, Tick& right, float motorSpeed);

    int outputChannels() const { return outputChannels_; }
    int latencyFrames() const { return effects_.front()->latencyFrames(); }
    float reading(int index) const { return effects_.front()->reading(index); }

private:
    void reset();
    void runEffects(Tick& left, Tick& right, float motorSpeed);

    int inputChannels_;
    int outputChannels_;
    std::vector<Glide> controls_;
    std::vector<std::unique_ptr<Effect>> effects_;
    // The path around the effect takes as long as the one through it, so that switching moves nothing in time.
    std::vector<TickDelay> bypassDelays_;
    bool asleep_ = false;
};

} // namespace halfmoon
