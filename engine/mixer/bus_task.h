#pragma once

#include "engine/console_state.h"
#include "engine/dsp/peak_limiter.h"
#include "engine/mixer/effect_slot.h"
#include "engine/mixer/task.h"

namespace halfmoon {

/// A send, with the signal that its name stands for.
struct BusInput {
    Outlet outlet;
    SendSpec send;
};

struct BusSetup {
    double sampleRate;
    std::uint64_t seed;
    const ControlTable& controls;
    /// Ends in a limiter, and has a meter.
    bool limited;
};

/// Sums a bus's inputs, lined up in time, and runs its chain of effects.
class BusTask final : public Task {
public:
    BusTask(const BusSpec& spec, const std::vector<BusInput>& inputs, const BusSetup& setup, ConsoleState& state);

    void run(const Slice& slice) override;
    /// See Effect::workAhead().
    void workAhead(int tickCount);

    const Outlet& outlet() const { return outlet_; }
    /// Of its own limiter and of those in its chain.
    LimiterWork limiterWork() const;

private:
    struct Send {
        BusInput input;
        Glide gain;
        std::vector<TickDelay> delays;
    };
    struct Stage {
        EffectSlot slot;
        std::vector<int> controls;
        std::atomic<int>* faults;
        std::vector<std::atomic<float>*> readings;
    };

    void addStage(const EffectSpec& effect, const BusSetup& setup, ConsoleState& state);
    void openGates(const Event& event, int frameInTick);
    void sumInputs(int tick);
    void runStage(Stage& stage, const Slice& slice);
    void limit(int tickCount);

    std::vector<Send> sends_;
    std::vector<Stage> stages_;
    std::optional<PeakLimiter> limiter_;
    std::atomic<float>* meter_ = nullptr;
    int inputChannels_ = 1;
    std::array<Tick, 2 * kSliceTicks> ticks_{};
    Outlet outlet_{ticks_.data(), 2};
};

/// What a bus can do before its inputs are ready, and so beside the tasks that make them.
class AheadTask final : public Task {
public:
    explicit AheadTask(BusTask& bus) : bus_(bus) {}

    void run(const Slice& slice) override { bus_.workAhead(slice.tickCount); }

private:
    BusTask& bus_;
};

} // namespace halfmoon
