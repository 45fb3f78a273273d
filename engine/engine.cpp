#include "engine/engine.h"

#include "engine/action/action.h"
#include "engine/dsp/denormals.h"
#include "engine/mixer/bus_task.h"
#include "engine/mixer/mixer_plan.h"

#include <stdexcept>

namespace halfmoon {

class Engine::Parts {
public:
    Parts(const ConsoleSpec& console, const EngineSetup& setup, std::shared_ptr<ConsoleState> consoleState,
          MixerPlan plan, int threadCount)
        : sampleRate(setup.sampleRate), state(std::move(consoleState)), action(console, *state),
          deviceMix(plan.outputs, setup.channels > 0 ? setup.channels : plan.channelsWanted, setup.sampleRate),
          pool(std::move(plan.tasks), threadCount, setup.onWorkerStart), buses(std::move(plan.buses)),
          lastTick_(static_cast<std::size_t>(kTickFrames) * deviceMix.channelCount()) {
        changes_.reserve(kSliceTicks * action.mostChangesPerTick());
    }

    void render(std::span<float> frames, EventFeed& feed) {
        const std::size_t tickSize = lastTick_.size();
        frames = handOverLeftovers(frames);
        while (!frames.empty()) {
            const auto ticks = std::min<std::size_t>((frames.size() + tickSize - 1) / tickSize, kSliceTicks);
            runSlice(static_cast<int>(ticks), feed);
            for (int tick = 0; tick < static_cast<int>(ticks); ++tick) {
                if (frames.size() >= tickSize) {
                    deviceMix.mix(tick, frames.data());
                    frames = frames.subspan(tickSize);
                } else {
                    deviceMix.mix(tick, lastTick_.data());
                    leftovers_ = lastTick_;
                    frames = handOverLeftovers(frames);
                }
            }
        }
    }

    double sampleRate;
    std::shared_ptr<ConsoleState> state;
    Action action;
    DeviceMix deviceMix;
    TaskPool pool;
    std::vector<const BusTask*> buses;

private:
    /// Returns the part of `frames` that is still to fill.
    std::span<float> handOverLeftovers(std::span<float> frames) {
        const std::size_t count = std::min(frames.size(), leftovers_.size());
        std::copy_n(leftovers_.begin(), count, frames.begin());
        leftovers_ = leftovers_.subspan(count);
        return frames.subspan(count);
    }

    void runSlice(int tickCount, EventFeed& feed) {
        changes_.clear();
        for (int tick = 0; tick < tickCount; ++tick) {
            action.takeTick(nextFrame_ + tick * kTickFrames, feed, changes_);
        }
        feed.applied(changes_);
        pool.run({nextFrame_, tickCount, changes_});
        nextFrame_ += tickCount * kTickFrames;
    }

    std::int64_t nextFrame_ = 0;
    std::vector<Event> changes_;
    // A block may end inside a tick; the rest of that tick opens the next block.
    std::vector<float> lastTick_;
    std::span<const float> leftovers_;
};

Engine::Engine(const ConsoleSpec& console, const EngineSetup& setup) {
    if (!(setup.sampleRate >= kLowestSampleRate && setup.sampleRate <= kHighestSampleRate)) {
        throw std::invalid_argument("the sample rate must be from 44100 to 192000 Hz");
    }
    auto state = std::make_shared<ConsoleState>(console);
    MixerPlan plan = planMixer(console, setup, *state);
    const int threadCount = threadsFor(plan.tasks, setup.threads);
    parts_ = std::make_unique<Parts>(console, setup, std::move(state), std::move(plan), threadCount);
}

Engine::~Engine() = default;

void Engine::render(std::span<float> frames, EventFeed& feed) {
    const FlushDenormals flush;
    parts_->render(frames, feed);
}

double Engine::sampleRate() const {
    return parts_->sampleRate;
}

int Engine::channelCount() const {
    return parts_->deviceMix.channelCount();
}

int Engine::latencyFrames() const {
    return parts_->deviceMix.latencyFrames();
}

int Engine::threadCount() const {
    return parts_->pool.threadCount();
}

bool Engine::foldedDown() const {
    return parts_->deviceMix.foldedDown();
}

std::int64_t Engine::notesPlayed() const {
    return parts_->action.notesPlayed();
}

LimiterWork Engine::limiterWork() const {
    LimiterWork work = parts_->deviceMix.limiterWork();
    for (const BusTask* bus : parts_->buses) {
        work = work.orHarder(bus->limiterWork());
    }
    return work;
}

std::shared_ptr<ConsoleState> Engine::state() const {
    return parts_->state;
}

} // namespace halfmoon
