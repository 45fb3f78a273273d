#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "engine/console_state.h"
#include "engine/engine_setup.h"

#include <memory>

namespace halfmoon {

/// One console, sounding. Its output is a function of the spec, the setup and the events, whatever the block size.
/// Build and destroy it on any thread but the audio thread; render() never allocates, locks or logs.
class Engine {
public:
    /// Throws std::invalid_argument if the spec does not hold together or the rate is out of range.
    Engine(const ConsoleSpec& console, const EngineSetup& setup);
    ~Engine();
    Engine(const Engine&) = delete;
    Engine& operator=(const Engine&) = delete;

    /// Fills `frames` with interleaved channels, taking events from `feed` as their frames come up.
    void render(std::span<float> frames, EventFeed& feed);

    double sampleRate() const;
    int channelCount() const;
    /// Frames from an event to its sound.
    int latencyFrames() const;
    int threadCount() const;
    /// The console wants more channels than it was given.
    bool foldedDown() const;
    std::int64_t notesPlayed() const;
    /// Of the limiter that has worked hardest so far. Ask only while nothing renders.
    LimiterWork limiterWork() const;
    /// May outlive the engine.
    std::shared_ptr<ConsoleState> state() const;

private:
    class Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace halfmoon
