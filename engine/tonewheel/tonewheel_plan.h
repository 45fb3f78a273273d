#pragma once

#include "engine/source.h"
#include "engine/tonewheel/percussion.h"
#include "engine/tonewheel/tone_generator.h"

namespace halfmoon {

/// A tonewheel organ up to its matching transformers. It has a port for each division, and one for the percussion.
struct TonewheelPlan final : SourcePlan {
    static std::vector<SettingSpec> settingSpecs();

    /// Its settings are those of settingSpecs().
    GeneratorPlan generator;
    std::vector<Division> divisions;
    std::optional<PercussionPlan> percussion;

    struct Controls {
        int steps, bounce, click, aftertouch;
    } controls{};

    /// Those of the generator and the contacts; divisions and percussion declare their own.
    void declareControls(const std::string& name, ControlTable& table);

    std::vector<PortSpec> ports() const override;
    int cost() const override { return 10; }
    std::unique_ptr<Source> build(const SourceSetup& setup) const override;
};

} // namespace halfmoon
