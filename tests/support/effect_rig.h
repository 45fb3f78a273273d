#pragma once

#include "engine/effects/effect.h"
#include "tests/support/signal.h"

#include <map>
#include <string>

namespace halfmoon::test {

/// Runs sound through one effect in the slot that a chain gives it. Each run starts afresh, and the declared latency
/// is taken out of the result. A NaN from the effect throws.
class EffectRig {
public:
    explicit EffectRig(const std::string& typeName);

    EffectRig& set(const std::string& control, float value);
    EffectRig& choose(const std::string& control, const std::string& choice);
    EffectRig& setting(const std::string& key, SettingValue value);
    /// Moves a control during the run. Give the moves in order of time.
    EffectRig& at(double seconds, const std::string& control, float value);

    /// A mono result stands in both channels.
    Stereo run(const Signal& mono) const;
    Stereo run(const Stereo& stereo) const;

private:
    struct Move {
        double seconds;
        int control;
        float value;
    };

    int indexOf(const std::string& control) const;
    Stereo run(const Stereo& input, int channels) const;

    const EffectType* type_;
    std::vector<ControlSpec> controls_;
    Settings settings_;
    std::vector<Move> moves_;
};

} // namespace halfmoon::test
