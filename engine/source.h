#pragma once

#include "engine/action/event.h"
#include "engine/controls/control_table.h"
#include "engine/dsp/tick.h"

#include <memory>
#include <span>

namespace halfmoon {

/// Something that turns keys into sound. The constructor allocates; everything else runs on an audio thread.
class Source {
public:
    Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    /// Gets every change of the coming tick in order, for all keyboards and controls.
    virtual void handle(const Event& event, int frameInTick) = 0;
    /// Overwrites one Tick for each channel of each port.
    virtual void render(std::span<Tick> channels) = 0;
    /// For effects that are geared to this source's motor; 1 is its normal speed.
    virtual float motorSpeed() const { return 1; }
};

/// One of a source's outlets, such as a manual or the percussion.
struct PortSpec {
    std::string name;
    int channels = 1;
};

struct PipeMemory;

struct SourceSetup {
    double sampleRate;
    std::uint64_t seed;
    const ControlTable& controls;
    const PipeMemory* pipeMemory = nullptr;
};

/// A source as a description gives it, from which any number can be built.
class SourcePlan {
public:
    virtual ~SourcePlan() = default;

    virtual std::vector<PortSpec> ports() const = 0;
    /// On the scale of EffectType::cost.
    virtual int cost() const = 0;
    virtual std::unique_ptr<Source> build(const SourceSetup& setup) const = 0;
};

} // namespace halfmoon
