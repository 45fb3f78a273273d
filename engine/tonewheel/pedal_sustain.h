#pragma once

#include "engine/controls/control_table.h"
#include "engine/dsp/tick.h"

#include <span>

namespace halfmoon {

/// The "string bass" that was fitted to many organs. It keeps the last pedal's contacts closed once the foot has left
/// it, and an amplifier lets the note die away. The next pedal takes over, so a bass line never blurs.
class PedalSustain {
public:
    struct Plan {
        int division, enabledControl, decayControl;
    };
    static Plan declareControls(int division, const std::string& divisionName, ControlTable& table);

    PedalSustain(const Plan& plan, double sampleRate);

    int division() const { return plan_.division; }

    /// Here and below, `values` are all the console's controls.
    void follow(std::span<const float> values);
    /// A pedal went down. Returns the one that was ringing, whose contacts must open now.
    std::optional<int> press();
    /// A pedal came up. Returns whether it rings on, so that its contacts must stay closed.
    bool release(int key, std::span<const float> values);

    /// Puts the envelope on the division's sound. Returns a pedal that has died away, whose contacts must open now.
    std::optional<int> process(Tick& sound);

private:
    Plan plan_;
    double ticksPerSecond_;
    float attackPerTick_;
    float decayPerTick_ = 0;
    int heldCount_ = 0;
    std::optional<int> ringingKey_;
    /// From the release of the last pedal until the next goes down.
    bool closing_ = false;
    float gain_ = 1;
};

} // namespace halfmoon
