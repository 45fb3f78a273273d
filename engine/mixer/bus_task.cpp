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

void BusTask::run(const Slice& slice) {
    slice.walk([&](const Event& event, int frameInTick) { setControl(event, frameInTick); },
               [&](int tick) { runTick(tick); });
    for (const Stage& stage : stages_) {
        for (int index = 0; index < std::ssize(stage.readings); ++index) {
            stage.readings[index]->store(stage.slot.reading(index), std::memory_order_relaxed);
        }
    }
}

void BusTask::setControl(const Event& event, int frameInTick) {
    if (event.type != EventType::set) {
        return;
    }
    for (Send& send : sends_) {
        if (send.input.send.gate == event.control) {
            send.gain.setTarget(gainOf(send.input.send, event.value), frameInTick);
        }
    }
    for (Stage& stage : stages_) {
        for (int index = 0; index < std::ssize(stage.controls); ++index) {
            if (stage.controls[index] == event.control) {
                stage.slot.setControl(index, event.value, frameInTick);
            }
        }
    }
}

void BusTask::sumInputs(int tick, std::span<Tick, 2> sum) {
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

void BusTask::runTick(int tick) {
    widest([&] {
        const std::span<Tick, 2> signal(&ticks_[2 * tick], 2);
        sumInputs(tick, signal);
        for (Stage& stage : stages_) {
            if (!stage.slot.process(signal[0], signal[1], outlet_.motorSpeeds[tick])) {
                stage.faults->fetch_add(1, std::memory_order_relaxed);
            }
        }
        if (limiter_) {
            const std::array channels{&signal[0], &signal[1]};
            const float level = limiter_->process(std::span(channels).first(outlet_.channels));
            if (level > meter_->load(std::memory_order_relaxed)) {
                meter_->store(level, std::memory_order_relaxed);
            }
        }
    });
}

} // namespace halfmoon
