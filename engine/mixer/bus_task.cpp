#include "engine/mixer/bus_task.h"

#include "engine/dsp/random.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

float gainOf(const SendSpec& send, float gateValue) {
    return !send.gate || std::ranges::count(send.openAt, gateValue) > 0 ? send.gain : 0;
}

} // namespace

BusTask::BusTask(const BusSpec& spec, const std::vector<BusInput>& inputs, const BusSetup& setup, ConsoleState& state) {
    for (const BusInput& input : inputs) {
        inputChannels_ = std::max(inputChannels_, input.outlet.channels);
        outlet_.latencyFrames = std::max(outlet_.latencyFrames, input.outlet.latencyFrames);
    }
    for (const BusInput& input : inputs) {
        const float gateValue = input.send.gate ? setup.controls[*input.send.gate].initial : 0;
        const int earlyFrames = outlet_.latencyFrames - input.outlet.latencyFrames;
        sends_.push_back({input, Glide(setup.sampleRate, gainOf(input.send, gateValue)),
                          std::vector(earlyFrames > 0 ? inputChannels_ : 0, TickDelay(earlyFrames))});
    }
    outlet_.channels = inputChannels_;
    outlet_.motorSpeeds = inputs.at(0).outlet.motorSpeeds;

    for (const EffectSpec& effect : spec.chain) {
        addStage(effect, setup, state);
    }
    if (setup.limited) {
        limiter_.emplace(setup.sampleRate, outlet_.channels);
        outlet_.latencyFrames += PeakLimiter::kLatencyFrames;
        state.meters.emplace_back().output = spec.name;
        meter_ = &state.meters.back().peak;
    }
}

void BusTask::addStage(const EffectSpec& effect, const BusSetup& setup, ConsoleState& state) {
    std::vector<float> values;
    for (const int control : effect.controls) {
        values.push_back(setup.controls[control].initial);
    }
    const std::uint64_t seed = Random(setup.seed, stages_.size()).bits();
    state.faults.emplace_back().name = effect.name;
    Stage stage{EffectSlot(*effect.type, {setup.sampleRate, outlet_.channels, seed, effect.settings}, values),
                effect.controls,
                &state.faults.back().count,
                {}};
    for (const std::string& reading : effect.type->readings) {
        state.readings.emplace_back().id = effect.name + "." + reading;
        stage.readings.push_back(&state.readings.back().value);
    }
    outlet_.channels = stage.slot.outputChannels();
    outlet_.latencyFrames += stage.slot.latencyFrames();
    stages_.push_back(std::move(stage));
}

// Each stage takes the whole slice before the next begins, so that it finds its own state in the cache.
void BusTask::run(const Slice& slice) {
    widest([&] {
        slice.walk([&](const Event& event, int frameInTick) { openGates(event, frameInTick); },
                   [&](int tick) { sumInputs(tick); });
        for (Stage& stage : stages_) {
            runStage(stage, slice);
        }
    });
    if (limiter_) {
        limit(slice.tickCount);
    }
}

void BusTask::workAhead(int tickCount) {
    for (Stage& stage : stages_) {
        stage.slot.workAhead(tickCount);
    }
}

LimiterWork BusTask::limiterWork() const {
    LimiterWork work = limiter_ ? limiter_->work() : LimiterWork{};
    for (const Stage& stage : stages_) {
        work = work.orHarder(stage.slot.limiterWork());
    }
    return work;
}

void BusTask::openGates(const Event& event, int frameInTick) {
    for (Send& send : sends_) {
        if (event.type == EventType::set && send.input.send.gate == event.control) {
            send.gain.setTarget(gainOf(send.input.send, event.value), frameInTick);
        }
    }
}

void BusTask::sumInputs(int tick) {
    const std::span<Tick, 2> sum(&ticks_[2 * tick], 2);
    sum[0] = sum[1] = {};
    for (Send& send : sends_) {
        send.gain.advance();
        for (int channel = 0; channel < inputChannels_; ++channel) {
            const Tick& signal = send.input.outlet.at(tick, channel);
            if (!send.delays.empty()) {
                Tick delayed = signal;
                send.delays[channel].process(delayed);
                add(sum[channel], delayed, send.gain.frames());
            } else if (!send.gain.restsAt(0)) {
                add(sum[channel], signal, send.gain.frames());
            }
        }
    }
}

void BusTask::runStage(Stage& stage, const Slice& slice) {
    slice.walk(
        [&](const Event& event, int frameInTick) {
            for (int index = 0; event.type == EventType::set && index < std::ssize(stage.controls); ++index) {
                if (stage.controls[index] == event.control) {
                    stage.slot.setControl(index, event.value, frameInTick);
                }
            }
        },
        [&](int tick) {
            if (!stage.slot.process(ticks_[2 * tick], ticks_[2 * tick + 1], outlet_.motorSpeeds[tick])) {
                stage.faults->fetch_add(1, std::memory_order_relaxed);
            }
        });
    for (int index = 0; index < std::ssize(stage.readings); ++index) {
        stage.readings[index]->store(stage.slot.reading(index), std::memory_order_relaxed);
    }
}

void BusTask::limit(int tickCount) {
    float loudest = 0;
    for (int tick = 0; tick < tickCount; ++tick) {
        const std::array channels{&ticks_[2 * tick], &ticks_[2 * tick + 1]};
        loudest = std::max(loudest, limiter_->process(std::span(channels).first(outlet_.channels)));
    }
    if (loudest > meter_->load(std::memory_order_relaxed)) {
        meter_->store(loudest, std::memory_order_relaxed);
    }
}

} // namespace halfmoon
