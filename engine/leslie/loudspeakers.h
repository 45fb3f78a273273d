#pragma once

#include "engine/controls/settings.h"
#include "engine/dsp/glide.h"
#include "engine/dsp/linear_system.h"

namespace halfmoon {

/// In the order of its control.
enum class CabinetModel { leslie122, leslie145, guitarStack };

/// What leaves each kind of loudspeaker during a tick.
struct LoudspeakerSound {
    Tick horn{};
    Tick woofer{};
    Tick stationary{};
};

/// The crossover and loudspeakers of every cabinet, and the switch that sends the amplifier to one of them.
class Loudspeakers {
public:
    /// These describe the 122.
    static std::vector<SettingSpec> settings();

    Loudspeakers(const Settings& settings, double sampleRate);

    void reset(CabinetModel model);
    LoudspeakerSound process(const Tick& amplifier, CabinetModel model);

private:
    struct Loudspeaker {
        Tick LoudspeakerSound::*outlet;
        LinearSystem response;
    };
    struct Cabinet {
        CabinetModel model;
        std::vector<Loudspeaker> loudspeakers;
        Glide share;
        /// A cabinet that has been switched off runs on until it has stopped ringing.
        int ticksLeft = 0;
    };

    std::vector<Cabinet> cabinets_;
    int ringingTicks_;
};

} // namespace halfmoon
