#pragma once

#include "engine/console_state.h"
#include "engine/mixer/task.h"

namespace halfmoon {

/// Runs one source and keeps its ports' sound for the buses.
class SourceTask final : public Task {
public:
    SourceTask(const SourceSpec& spec, const SourceSetup& setup, ConsoleState& state);

    void run(const Slice& slice) override;

    /// One for each port.
    const std::vector<Outlet>& outlets() const { return outlets_; }

private:
    std::unique_ptr<Source> source_;
    std::atomic<int>& faults_;
    std::size_t channelCount_ = 0;
    std::vector<Tick> ticks_;
    std::array<float, kSliceTicks> motorSpeeds_{};
    std::vector<Outlet> outlets_;
};

} // namespace halfmoon
