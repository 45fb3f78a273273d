#pragma once

#include "engine/source.h"
#include "engine/tonewheel/mains_hum.h"
#include "engine/tonewheel/pedal_sustain.h"
#include "engine/tonewheel/percussion.h"
#include "engine/tonewheel/tone_generator.h"

namespace halfmoon {

/// A tonewheel organ up to its matching transformers. It has a port for each division, one for the percussion, and
/// one for the hum of the mains.
struct TonewheelPlan final : SourcePlan {
    static std::vector<SettingSpec> settingSpecs();

    /// Its settings are those of settingSpecs().
    GeneratorPlan generator;
    std::vector<Division> divisions;
    std::optional<PercussionPlan> percussion;

    struct Controls {
        int steps, bounce, click, clickColour, aftertouch;
        /// Only where something is folded back.
        std::optional<int> foldback{};
    } controls{};
    MainsHum::Controls humControls{};
    /// One for each pedalboard.
    std::vector<PedalSustain::Plan> sustains;

    /// All but the drawbars and the percussion, which declare their own. The divisions must be there already.
    void declareControls(const std::string& name, ControlTable& table);

    std::vector<PortSpec> ports() const override;
    int cost() const override { return 10; }
    std::unique_ptr<Source> build(const SourceSetup& setup) const override;
};

} // namespace halfmoon
