#pragma once

#include "engine/console_state.h"
#include "engine/engine_setup.h"
#include "engine/mixer/device_mix.h"
#include "engine/mixer/task_pool.h"

namespace halfmoon {

class BusTask;

/// A console's sources and buses, built and wired together.
struct MixerPlan {
    std::vector<PlannedTask> tasks;
    std::vector<DeviceInput> outputs;
    int channelsWanted = 1;
    /// They are among the tasks.
    std::vector<const BusTask*> buses;
};

/// Builds only what the outputs, or the tap, can hear. Throws std::invalid_argument on a name that stands for nothing.
MixerPlan planMixer(const ConsoleSpec& console, const EngineSetup& setup, ConsoleState& state);

} // namespace halfmoon
