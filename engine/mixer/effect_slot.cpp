#include "engine/mixer/effect_slot.h"

#include "engine/dsp/widest.h"

namespace halfmoon {

std::vector<ControlSpec> slotControls(const EffectType& type) {
    std::vector<ControlSpec> controls = type.controls;
    controls.push_back(switchControl("enabled", "On", true));
    return controls;
}

EffectSlot::EffectSlot(const EffectType& type, const EffectSetup& setup, std::span<const float> values)
    : inputChannels_(setup.inputChannels), outputChannels_(setup.inputChannels),
      ticksBeforeRest_(static_cast<int>(setup.sampleRate / kTickFrames)) {
    for (const float value : values) {
        controls_.emplace_back(setup.sampleRate, value);
    }
    if (type.channels == Channels::each) {
        for (int channel = 0; channel < inputChannels_; ++channel) {
            effects_.push_back(type.make({setup.sampleRate, 1, setup.seed, setup.settings}));
        }
    } else {
        effects_.push_back(type.make(setup));
        outputChannels_ = std::max(inputChannels_, effects_.front()->outputChannels());
    }
    bypassDelays_.assign(inputChannels_, TickDelay(latencyFrames()));
    reset();
}

void EffectSlot::reset() {
    for (const auto& effect : effects_) {
        effect->reset(controls_);
    }
}

bool EffectSlot::runWithControls(Tick& left, Tick& right, float motorSpeed) {
    return widest([&] {
        for (Glide& control : controls_) {
            control.advance();
        }
        std::array dry{left, right};
        for (int channel = 0; channel < inputChannels_; ++channel) {
            bypassDelays_[channel].process(dry[channel]);
        }
        const Tick& dryRight = dry[inputChannels_ - 1];

        const Glide& enabled = controls_.back();
        if (enabled.restsAt(0)) {
            left = dry[0];
            right = dryRight;
            asleep_ = true;
            bypassed_ = std::ranges::none_of(controls_, &Glide::moving);
            return false;
        }
        if (asleep_) {
            reset();
            asleep_ = false;
        }
        if (enabled.restsAt(1)) {
            runEffects(left, right, motorSpeed);
            steady_ = std::ranges::none_of(controls_, &Glide::moving);
        } else {
            // The input fades too: cut in at full level, it would come out of a delay line later as a click.
            const Tick& fade = enabled.frames();
            scale(left, fade);
            scale(right, fade);
            runEffects(left, right, motorSpeed);
            for (int t = 0; t < kTickFrames; ++t) {
                const float dryShare = 1 - fade[t] * fade[t];
                left[t] = fade[t] * left[t] + dryShare * dry[0][t];
                right[t] = fade[t] * right[t] + dryShare * dryRight[t];
            }
        }
        return true;
    });
}

} // namespace halfmoon
