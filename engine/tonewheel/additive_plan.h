#pragma once

#include "engine/controls/settings.h"
#include "engine/tonewheel/division.h"

namespace halfmoon {

/// The efficient organ of Pekonen, Pihlajamäki and Välimäki: pure wheels, an envelope for each key in place of its
/// contacts, and a burst of the sixth harmonic for the click. It has a port for each division.
struct AdditivePlan final : SourcePlan {
    static std::vector<SettingSpec> settingSpecs();

    Settings settings{};
    std::vector<Division> divisions;

    struct Controls {
        int flutter, tuningHz, click;
    } controls{};

    void declareControls(const std::string& name, ControlTable& table);

    std::vector<PortSpec> ports() const override { return portsOf(divisions); }
    int cost() const override { return 3; }
    std::unique_ptr<Source> build(const SourceSetup& setup) const override;
};

} // namespace halfmoon
