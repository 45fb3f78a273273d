#include "engine/mixer/source_task.h"

#include "engine/dsp/widest.h"
#include "engine/mixer/effect_slot.h"

namespace halfmoon {

SourceTask::SourceTask(const SourceSpec& spec, const SourceSetup& setup, ConsoleState& state)
    : source_(spec.plan->build(setup)), faults_(state.faults.emplace_back().count) {
    state.faults.back().name = spec.name;
    const std::vector<PortSpec> ports = spec.plan->ports();
    for (const PortSpec& port : ports) {
        channelCount_ += port.channels;
    }
    ticks_.resize(channelCount_ * kSliceTicks);
    const Tick* first = ticks_.data();
    for (const PortSpec& port : ports) {
        outlets_.push_back({first, static_cast<int>(channelCount_), port.channels, 0, motorSpeeds_.data()});
        first += port.channels;
    }
}

void SourceTask::run(const Slice& slice) {
    widest([&] {
        slice.walk([&](const Event& event, int frameInTick) { source_->handle(event, frameInTick); },
                   [&](int tick) {
                       const auto channels = std::span(ticks_).subspan(tick * channelCount_, channelCount_);
                       source_->render(channels);
                       motorSpeeds_[tick] = source_->motorSpeed();
                       for (Tick& channel : channels) {
                           if (!(peak(channel) < kFaultLevel)) {
                               channel = {};
                               faults_.fetch_add(1, std::memory_order_relaxed);
                           }
                       }
                   });
    });
}

} // namespace halfmoon
