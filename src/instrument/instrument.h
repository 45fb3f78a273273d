#pragma once

#include "engine/live/live_engine.h"
#include "src/instrument/panel_store.h"
#include "src/instrument/pipe_store.h"
#include "src/instrument/registrations.h"
#include "src/mapping/split_transpose.h"

#include <mutex>

namespace halfmoon {

/// All that a player has made of one console. It goes by names, so it also fits a description that has been edited.
struct Snapshot {
    /// Those that stand away from the description's values.
    ControlTexts controls{};
    /// Combinations and the voicing of single pipes, as a console's table in pipes.toml has them.
    Node pipes{};
    SplitTranspose splitTranspose{};
};

/// The console that is playing, with its registrations, combinations and voicing. Every front drives this one object.
/// Use it on the thread that made it, except where another is named.
class Instrument {
public:
    /// Each stands for one thread.
    enum class Sender { main, midi, player };

    /// Starts in stereo at 48 kHz, from `start` or else as the host's documents say that the console was left.
    /// Throws InputError.
    explicit Instrument(Description description, InstrumentHost host = {}, const std::optional<Snapshot>& start = {});
    ~Instrument();

    /// From any thread but the audio thread.
    std::shared_ptr<const LiveConsole> console() const;
    Registrations& registrations() { return registrations_; }
    Snapshot snapshot() { return snapshotWith(console_->state->controlValues()); }

    // These four build a console and cross-fade to it. They throw InputError, and then the old one plays on.
    /// Starts from `snapshot` with all keys up.
    void restore(Description description, const Snapshot& snapshot);
    /// Another console starts as it was left. On the same one read again, or a variant, controls stay where they are.
    void load(Description description);
    /// Keys and controls stay where they are.
    void restart() { rebuild(console_->description, console_->sampleRate, console_->channels); }
    /// The same, and only while nothing renders.
    void setFormat(double sampleRate, int channels);

    void send(const Event& event) { send(Sender::main, *console_, event, LiveClock::now()); }
    /// From the sender's thread. Times must not decrease, and may lie ahead.
    void send(Sender sender, const LiveConsole& console, const Event& event, LiveClock::time_point time,
              ServerFrame serverFrame = {});
    /// From now on, what this thread sends goes to `divert` and not to the console.
    void divertTo(std::function<void(const Event&)> divert) { divert_ = std::move(divert); }
    using KeyListener = std::function<void(const Event&, LiveClock::time_point)>;
    /// It is told of each key that someone at the console presses or lets go, on the thread that sends it. Set it while
    /// no other thread sends.
    void setKeyListener(KeyListener listener) { keyListener_ = std::move(listener); }
    /// Whether the console's state shows all that this thread has done to it. That takes a block of sound.
    bool isUpToDate();
    /// From 0 to 1, after the limiters and on every channel. It outlasts changes of console.
    void setVolume(float gain) { engine_.setGain(gain); }

    /// For the MIDI keyboards. It lasts until another console is loaded.
    const SplitTranspose& splitTranspose() const { return splitTranspose_; }
    void setSplitTranspose(const SplitTranspose& splitTranspose);

    /// While a piece plays, what it moves is not saved as the player's own.
    void setPieceIsPlaying(bool playing) { pieceIsPlaying_ = playing; }
    /// Saves what has changed, frees the console that has faded out, and reports faults. Call it about once a second.
    void doHousekeeping();

    Journal& journal() { return engine_.journal(); }
    Clicker& clicker() { return engine_.clicker(); }
    /// From the audio thread.
    void render(std::span<float> frames, ServerFrame serverFrame = {}) {
        engine_.render(frames, LiveClock::now(), serverFrame);
    }
    /// In a plug-in.
    std::size_t render(const LiveEngine::HostBlock& block) { return engine_.render(block); }
    /// Share of real time spent rendering. From any thread.
    float engineLoad() const { return engine_.load(); }

    /// Each time that a console has been built. Keys are all up if its description is another object than before.
    Notifier consoleChanged;
    Notifier splitTransposeChanged;

private:
    struct Build;

    Snapshot snapshotWith(std::span<const float> values);
    Snapshot savedSnapshot(const Description& description) const;
    Build build(std::shared_ptr<const Description> description, const Snapshot& snapshot, double sampleRate,
                int channels) const;
    void rebuild(const std::shared_ptr<const Description>& description, double sampleRate, int channels);
    void install(Build built, LiveEngine::Handover handover);
    void save();

    InstrumentHost host_;
    LiveEngine engine_;
    mutable std::mutex consoleMutex_;
    std::shared_ptr<const LiveConsole> console_;
    Registrations registrations_{*this, host_};
    PanelStore panel_{host_.panel};
    PipeStore pipes_{host_.pipes};
    SplitTranspose splitTranspose_;
    std::function<void(const Event&)> divert_;
    KeyListener keyListener_;
    bool pieceIsPlaying_ = false;
};

} // namespace halfmoon
