#pragma once

#include "engine/controls/settings.h"
#include "engine/dsp/glide.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/tonewheel/busbar_network.h"

namespace halfmoon {

/// Which busbars of which division the percussion borrows, and its controls.
struct PercussionPlan {
    int division = 0;
    int secondBusbar = 0;
    int thirdBusbar = 0;
    int triggerBusbar = 0;
    Settings settings{};

    struct Controls {
        int enabled, volume, decay, harmonic, levelDb, fastSeconds, slowSeconds, keepsOneFoot, keepsVolume, everyKey;
    } controls{};

    void declareControls(ControlTable& table);
};

/// One capacitor's charge opens an amplifier on the 4' or 2 2/3' busbar. Any closed trigger contact drains it, and it
/// fills again only while all are open: so legato notes do not strike, and quick repeats strike softly. The
/// modification that strikes on every key gives each wheel a capacitor and an amplifier of its own.
class Percussion {
public:
    static std::vector<SettingSpec> settings();

    Percussion(const PercussionPlan& plan, double sampleRate);

    /// Takes up the tabs. `values` are all the console's controls; percussion works only from the B preset key.
    void follow(std::span<const float> values, int presetKey, int frameInTick);
    /// Takes up the tabs at once, before the first tick.
    void settle();

    /// What it takes from its division's busbars.
    const BusbarGains& taps() const { return taps_; }
    /// The busbar that is the trigger line now, and so gives its drawbar nothing.
    std::optional<int> stolenBusbar() const {
        return stealsBusbar_ ? std::optional(plan_.triggerBusbar) : std::nullopt;
    }

    void switchContact(int division, int busbar, bool closed, int frameInTick);
    /// Once a tick, before the network renders the percussion's `line`: runs the amplifiers of single wheels.
    void shapeWheels(BusbarNetwork& network, int line);
    /// Puts the envelope on the borrowed tone, and lowers the division's own sound under Normal.
    void process(Tick& strike, Tick& drawbarSound);

private:
    void runTo(int frameInTick);
    float gainAt(float charge) const;

    PercussionPlan plan_;
    double sampleRate_;
    float cutOffCharge_;
    float rechargeShare_;
    float normalGain_;
    float softGain_;
    float fastGain_;
    ShelfFilter dropFilter_;
    Glide drop_;
    /// From 0 to 0.5 the wheels' own amplifiers come in, and from there to 1 the common one opens for good.
    Glide everyKey_;
    Edge tickEdge_;
    WheelValues wheelCharges_{};
    BusbarGains taps_{};
    bool active_ = false;
    bool stealsBusbar_ = false;
    int closedTriggers_ = 0;
    float drainShare_ = 0;
    float charge_ = 1;
    Tick charges_{};
    int framesRun_ = 0;
};

} // namespace halfmoon
