#pragma once

#include "engine/engine.h"
#include "engine/live/clicker.h"
#include "engine/live/journal.h"

#include <atomic>

namespace halfmoon {

/// The engine as a device plays it: events arrive from other threads with the time at which they were played, and
/// consoles are swapped in between blocks with a cross-fade.
class LiveEngine {
public:
    /// One thread's way in. Nothing sent is ever dropped: the queue grows on the sender's side.
    class Inlet {
    public:
        virtual ~Inlet() = default;
        /// `console` is the number that offer() gave. Events meant for an earlier console are ignored, unless it was
        /// handed over. Times must not decrease.
        void send(int console, const Event& event, LiveClock::time_point time, ServerFrame serverFrame = {}) {
            enqueue(console, event, time, serverFrame);
        }
        /// Whether all that was sent shows in its console's state.
        virtual bool isDrained() const = 0;

    private:
        virtual void enqueue(int console, const Event& event, LiveClock::time_point time, ServerFrame serverFrame) = 0;
    };

    /// How a console that was built anew goes on from the one offered before it, which was played all the while.
    struct Handover {
        struct Control {
            /// In the new console, if that has it.
            std::optional<int> place{};
            /// Where it stood when the new console was built. Without this, its later moves are not repeated.
            std::optional<float> valueAtBuild{};
        };

        std::shared_ptr<const ConsoleState> oldState{};
        /// One for each of the old console's.
        std::vector<Control> controls{};
        /// The two have the same keyboards and controls. Keys then stay down, and every event applies as it is.
        bool isSameLayout = false;
    };

    /// Some frames that a plug-in's host wants. It gives the time, so no clock places the events.
    struct HostBlock {
        /// One for each channel; null where none is wanted. Those that the console lacks get silence.
        std::span<float* const> outputs;
        /// By the caller's own count, as the events' frames are.
        std::int64_t firstFrame = 0;
        std::int64_t frameCount = 0;
        /// The console that `events` are meant for. They must reach a tick beyond the block.
        int console = 0;
        std::span<const Event> events{};
    };

    /// With `isHosted` it renders only HostBlocks, and its consoles may differ in their channels.
    explicit LiveEngine(int inletCount, bool isHosted = false);
    ~LiveEngine();
    LiveEngine(const LiveEngine&) = delete;
    LiveEngine& operator=(const LiveEngine&) = delete;

    Inlet& inlet(int index);
    Journal& journal() { return journal_; }
    Clicker& clicker() { return clicker_; }

    // From the one thread that owns the consoles.

    /// Returns the console's number. One with another rate or channel count may be offered only while nothing renders.
    int offer(std::unique_ptr<Engine> engine) { return offer(std::move(engine), Handover()); }
    int offer(std::unique_ptr<Engine> engine, Handover handover);
    /// Whether the last console that was offered has yet to take over the keys and moves of the one before.
    bool isHandingOver() const { return handedOverTo_.load() < lastHandover_; }
    /// Frees the console that was last swapped out. Call it now and then.
    void collectRetired();

    // From the audio thread, after the first offer().

    void render(std::span<float> frames, LiveClock::time_point now, ServerFrame serverFrame = {});
    /// What the inlets hold takes effect at once. Returns how many of the block's events were taken.
    std::size_t render(const HostBlock& block);

    // From any thread.

    /// Scales all channels, smoothly. From 0 to 1.
    void setGain(float gain) { wantedGain_.store(gain > 0 ? std::min(gain, 1.0F) : 0, std::memory_order_relaxed); }
    /// Share of real time spent rendering, smoothed.
    float load() const { return load_.load(std::memory_order_relaxed); }

private:
    class Queue;
    class Feed;
    class DeviceFeed;
    class HostFeed;
    struct Playing;
    class HeldKeys;

    void adoptOffer();
    void finishBlock();
    void fadeOutLeaving(std::span<float> frames);
    void fadeOutLeaving(const HostBlock& block);
    /// Counts one more frame of the cross-fade.
    float nextShareOfLeaving();
    bool isFading() const;
    void retireIfFaded();
    void applyGain(std::span<float> frames);

    std::vector<std::unique_ptr<Queue>> queues_;
    bool isHosted_;
    Journal journal_;
    Clicker clicker_;
    int lastNumber_ = 0;
    int firstNumberOfLayout_ = 0;
    int lastHandover_ = 0;
    std::atomic<int> handedOverTo_ = 0;
    std::pair<double, int> format_{};
    std::atomic<Playing*> offered_ = nullptr;
    std::atomic<Playing*> retired_ = nullptr;
    std::atomic<float> load_ = 0;
    std::atomic<float> wantedGain_ = 1;

    std::unique_ptr<HeldKeys> heldKeys_;
    std::unique_ptr<Playing> playing_;
    std::unique_ptr<Playing> leaving_;
    std::int64_t fadedFrames_ = 0;
    /// After the first and the second of two lags.
    double roughGain_ = 1;
    double gain_ = 1;
};

} // namespace halfmoon
