#pragma once

#include "engine/live/live_engine.h"
#include "src/description/description.h"
#include "src/live/notices.h"
#include "src/midi/keying.h"

#include <QTimer>

#include <mutex>

namespace halfmoon {

/// One console as it was handed to the audio thread. It never changes, so any thread may keep and read it.
struct LiveConsole {
    std::shared_ptr<const Description> description;
    std::shared_ptr<ConsoleState> state;
    /// Events name controls and keyboards by their places, so each says which console it is meant for.
    int number = 0;
    double sampleRate = 0;
    int channels = 0;
    int latencyFrames = 0;
    int threads = 1;
    /// Of all controls, at its first frame.
    std::vector<float> startValues{};

    const ConsoleSpec& spec() const { return description->spec; }
};

/// The instrument that is playing now. Use it on the main thread, except where another is named.
class Organ : public QObject {
    Q_OBJECT

public:
    /// Each stands for one thread.
    enum class Sender { main, midi, player };

    /// Starts in stereo at 48 kHz. Throws InputError.
    Organ(Description description, Notices& notices);

    /// From any thread but the audio thread.
    std::shared_ptr<const LiveConsole> console() const;

    /// Cross-fades to another console. If it is the same one read again, controls that were moved stay where they
    /// are. Throws InputError, and the old one plays on.
    void load(Description description);
    /// Only while nothing renders. Controls stay where they are. Throws InputError, and the format stays as it was.
    void setFormat(double sampleRate, int channels);
    /// Cross-fades to the same console built anew, with its controls where they are. Throws InputError.
    void restart();
    /// Lets `amend` change what each console starts from, just before it is built. It may be empty.
    void beforeEachStart(std::function<void(const Description&, ConsoleSpec&)> amend) { amend_ = std::move(amend); }

    void send(const Event& event) { send(Sender::main, *console_, event, LiveClock::now()); }
    /// From the sender's thread. Times must not decrease, and may lie ahead.
    void send(Sender sender, const LiveConsole& console, const Event& event, LiveClock::time_point time);

    /// From 0 to 1, after the limiters and on every channel. It outlasts changes of console.
    void setVolume(float gain) { engine_.setGain(gain); }

    /// For the MIDI keyboards. It lasts until another console is loaded.
    const Keying& keying() const { return keying_; }
    void setKeying(const Keying& keying);

    Journal& journal() { return engine_.journal(); }
    Clicker& clicker() { return engine_.clicker(); }

    /// From the audio thread.
    void render(std::span<float> frames) { engine_.render(frames, LiveClock::now()); }
    /// Share of real time spent rendering. From any thread.
    float engineLoad() const { return engine_.load(); }

signals:
    /// After load(), setFormat() and restart(). All keys are up.
    void consoleChanged();
    void keyingChanged();

private:
    void install(std::shared_ptr<const Description> description, ConsoleSpec start, double sampleRate, int channels);
    void reportFaults();

    Notices& notices_;
    std::function<void(const Description&, ConsoleSpec&)> amend_;
    LiveEngine engine_;
    mutable std::mutex consoleMutex_;
    std::shared_ptr<const LiveConsole> console_;
    Keying keying_;
    QTimer housekeeping_;
};

} // namespace halfmoon
