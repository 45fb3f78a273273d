#pragma once

#include "engine/dsp/tick_delay.h"
#include "engine/effects/effect.h"

namespace halfmoon {

/// A type's own controls, followed by the `enabled` switch that every instance has.
std::vector<ControlSpec> slotControls(const EffectType& type);

/// Far above any sound. What is not below it, a NaN included, is a fault.
inline constexpr float kFaultLevel = 1e6F;

/// One effect's place in a chain: smooths its controls, fades it in and out, lets it rest in silence, and contains its
/// faults.
class EffectSlot {
public:
    /// `values` start the controls, in the order of slotControls().
    EffectSlot(const EffectType& type, const EffectSetup& setup, std::span<const float> values);

    void setControl(int index, float value, int frameInTick) {
        controls_[index].setTarget(value, frameInTick);
        steady_ = bypassed_ = false;
    }

    /// `right` counts only while the signal is stereo. Returns false if the effect made a NaN or ran away; it has
    /// then been reset, and the tick is silent.
    bool process(Tick& left, Tick& right, float motorSpeed) {
        if (inputChannels_ == 1) {
            right = left;
        }
        bool inputIsSilent = false;
        if (steady_) {
            bypassDelays_.front().keep(left);
            if (inputChannels_ == 2) {
                bypassDelays_.back().keep(right);
            }
            // The first frame nearly always settles it.
            inputIsSilent =
                std::abs(left[0]) < kSilenceLevel && peak(left) < kSilenceLevel && peak(right) < kSilenceLevel;
            if (inputIsSilent && silentTicks_ == ticksBeforeRest_) {
                if (restEffects(left, right, motorSpeed)) {
                    return true;
                }
            } else {
                runEffects(left, right, motorSpeed);
            }
        } else if (bypassed_) {
            bypassDelays_.front().process(left);
            if (inputChannels_ == 2) {
                bypassDelays_.back().process(right);
            } else {
                right = left;
            }
            return true;
        } else if (!runWithControls(left, right, motorSpeed)) {
            return true;
        }
        const float leftPeak = peak(left);
        const float rightPeak = outputChannels_ == 1 ? 0 : peak(right);
        const bool silent = inputIsSilent && leftPeak + rightPeak < kSilenceLevel;
        silentTicks_ = silent ? std::min(silentTicks_ + 1, ticksBeforeRest_) : 0;
        if (leftPeak < kFaultLevel && rightPeak < kFaultLevel) {
            return true;
        }
        reset();
        left = right = Tick{};
        return false;
    }

    void workAhead(int tickCount) {
        for (const auto& effect : effects_) {
            effect->workAhead(tickCount);
        }
    }

    int outputChannels() const { return outputChannels_; }
    int latencyFrames() const { return effects_.front()->latencyFrames(); }
    float reading(int index) const { return effects_.front()->reading(index); }
    LimiterWork limiterWork() const { return effects_.front()->limiterWork(); }

private:
    void reset();
    /// Moves the controls on and heeds `enabled`. Returns whether the effect ran.
    bool runWithControls(Tick& left, Tick& right, float motorSpeed);

    void runEffects(Tick& left, Tick& right, float motorSpeed) {
        effects_.front()->process({left, right, controls_, motorSpeed});
        if (effects_.size() == 2) {
            effects_.back()->process({right, left, controls_, motorSpeed});
        }
    }

    /// Runs those that will not rest. Returns whether all did rest.
    bool restEffects(Tick& left, Tick& right, float motorSpeed) {
        const auto restOrRun = [&](Effect& effect, Tick& own, Tick& other) {
            const bool rests = effect.rest({own, other, controls_, motorSpeed});
            if (rests) {
                own = Tick{};
            } else {
                effect.process({own, other, controls_, motorSpeed});
            }
            return rests;
        };
        const bool firstRests = restOrRun(*effects_.front(), left, right);
        if (effects_.size() == 2) {
            return restOrRun(*effects_.back(), right, left) && firstRests;
        }
        if (firstRests) {
            right = Tick{};
        }
        return firstRests;
    }

    int inputChannels_;
    int outputChannels_;
    std::vector<Glide> controls_;
    std::vector<std::unique_ptr<Effect>> effects_;
    // The path around the effect takes as long as the one through it, so that switching moves nothing in time.
    std::vector<TickDelay> bypassDelays_;
    int ticksBeforeRest_;
    int silentTicks_ = 0;
    bool asleep_ = false;
    // Switched on, and no control moves.
    bool steady_ = false;
    // Switched off, and no control moves.
    bool bypassed_ = false;
};

} // namespace halfmoon
