#include "tests/support/effect_rig.h"

#include "engine/dsp/denormals.h"
#include "engine/mixer/effect_slot.h"

#include <stdexcept>

namespace halfmoon::test {

EffectRig::EffectRig(const std::string& typeName) : type_(findEffectType(typeName)) {
    if (type_ == nullptr) {
        throw std::invalid_argument("no effect " + typeName);
    }
    controls_ = slotControls(*type_);
    settings_ = Settings(type_->settings);
}

int EffectRig::indexOf(const std::string& control) const {
    const auto found = std::ranges::find(controls_, control, &ControlSpec::id);
    if (found == controls_.end()) {
        throw std::invalid_argument("no control " + control);
    }
    return static_cast<int>(found - controls_.begin());
}

EffectRig& EffectRig::set(const std::string& control, float value) {
    ControlSpec& spec = controls_[indexOf(control)];
    if (spec.fitted(value) != value) {
        throw std::invalid_argument("no such value of " + control);
    }
    spec.initial = value;
    return *this;
}

EffectRig& EffectRig::choose(const std::string& control, const std::string& choice) {
    const auto& choices = controls_[indexOf(control)].choices;
    return set(control, static_cast<float>(std::ranges::find(choices, choice) - choices.begin()));
}

EffectRig& EffectRig::setting(const std::string& key, SettingValue value) {
    settings_.set(key, std::move(value));
    return *this;
}

EffectRig& EffectRig::at(double seconds, const std::string& control, float value) {
    moves_.push_back({seconds, indexOf(control), value});
    return *this;
}

Stereo EffectRig::run(const Signal& mono) const {
    return run({mono, mono}, 1);
}

Stereo EffectRig::run(const Stereo& stereo) const {
    return run(stereo, 2);
}

Stereo EffectRig::run(const Stereo& input, int channels) const {
    const double rate = input.left.rate;
    std::vector<float> values(controls_.size());
    std::ranges::transform(controls_, values.begin(), &ControlSpec::initial);
    EffectSlot slot(*type_, {rate, channels, 1, settings_}, values);

    const FlushDenormals flush;
    const auto length = std::ssize(input.left.samples);
    Stereo output = input;
    auto move = moves_.begin();
    for (std::ptrdiff_t start = 0; start < length + slot.latencyFrames(); start += kTickFrames) {
        for (; move != moves_.end() && std::llround(move->seconds * rate) < start + kTickFrames; ++move) {
            slot.setControl(move->control, move->value, static_cast<int>(std::llround(move->seconds * rate) - start));
        }
        Tick left{};
        Tick right{};
        for (int t = 0; t < kTickFrames && start + t < length; ++t) {
            left[t] = input.left.samples[start + t];
            right[t] = input.right.samples[start + t];
        }
        if (!slot.process(left, right, 1)) {
            throw std::runtime_error(type_->name + " made a NaN or ran away");
        }
        for (int t = 0; t < kTickFrames; ++t) {
            if (const auto frame = start + t - slot.latencyFrames(); frame >= 0 && frame < length) {
                output.left.samples[frame] = left[t];
                output.right.samples[frame] = slot.outputChannels() == 2 ? right[t] : left[t];
            }
        }
    }
    return output;
}

} // namespace halfmoon::test
