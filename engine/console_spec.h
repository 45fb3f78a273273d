#pragma once

#include "engine/action/keyboard.h"
#include "engine/controls/control_table.h"
#include "engine/effects/effect.h"
#include "engine/pipes/pipe_organ_spec.h"
#include "engine/source.h"

namespace halfmoon {

struct SourceSpec {
    std::string name;
    std::shared_ptr<const SourcePlan> plan;
};

struct EffectSpec {
    std::string name;
    const EffectType* type = nullptr;
    Settings settings{};
    /// Places in the console's ControlTable, in the order of slotControls().
    std::vector<int> controls{};
};

/// One input of a bus.
struct SendSpec {
    /// A bus that stands earlier in the list, a source (all its ports), or "source.port".
    std::string from;
    float gain = 1;
    /// If there is a gate, the send is open only while that control has one of these values.
    std::optional<int> gate{};
    std::vector<float> openAt{};
};

/// Sums its inputs and runs them through its chain. A bus with device channels is an output.
struct BusSpec {
    std::string name;
    std::vector<SendSpec> inputs{};
    std::vector<EffectSpec> chain{};
    /// From 0. A lone channel gets mono; several take left and right in turn.
    std::vector<int> channels{};
    std::string label{};

    bool isOutput() const { return !channels.empty(); }
};

/// All that an Engine is built from.
struct ConsoleSpec {
    std::vector<KeyboardSpec> keyboards;
    ControlTable controls;
    std::vector<SourceSpec> sources;
    /// Each after all the buses that feed it.
    std::vector<BusSpec> buses;
    /// Null if the console has no pipes.
    std::shared_ptr<const PipeOrganSpec> pipeOrgan;
    PipeMemory pipeMemory;

    /// How many device channels give every output its own.
    int channelsWanted() const;
    std::optional<int> findKeyboard(std::string_view id) const;
    /// Everything that a send, or a tap, can name.
    std::vector<std::string> signalNames() const;
};

/// Makes an instance of `type` and declares its controls as "name.control". `links` gives other ids to some of them,
/// which is how two effects come to share one.
EffectSpec declareEffect(const EffectType& type, const std::string& name, ControlTable& controls,
                         const std::map<std::string, std::string>& links = {});

} // namespace halfmoon
