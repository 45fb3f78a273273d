#pragma once

#include "src/devices/midi/midi_inputs.h"
#include "src/devices/midi/patched_midi.h"
#include "src/instrument/instrument.h"
#include "src/mapping/duplicate_filter.h"
#include "src/mapping/router.h"

#include <thread>

namespace halfmoon {

/// One message that came in, and what it did.
struct ReceivedMessage {
    /// As the set-up names it.
    std::string device;
    MidiMessage bytes;
    LiveClock::time_point time;
    MidiOutcome outcome{};
    std::shared_ptr<const LiveConsole> console{};
};

/// Reads the MIDI inputs and plays the organ, on a thread of its own. The callbacks come on that thread.
class MidiThread {
public:
    struct Callbacks {
        std::function<void(std::vector<MidiInput>)> inputsChanged;
        std::function<void(MidiOutcome::Request)> requested;
        std::function<void(ReceivedMessage)> received;
    };
    using Task = std::function<void(Router&, MidiOutcome&)>;

    MidiThread(Instrument& instrument, MidiConfiguration configuration, Callbacks callbacks);

    /// Runs `task` on the thread.
    void post(Task task);
    /// The thread sleeps while nothing is played, and must be told when the organ has another console.
    void followConsole() { wake_.signal(); }

private:
    void run(const std::stop_token& stop);
    void catchUp();
    void announceInputs();
    void takeDirect(int port, MidiBytes message, LiveClock::time_point time);
    void readPatched();
    /// Returns whether the router took any notice.
    bool takeMessage(int port, MidiBytes message, LiveClock::time_point time, ServerFrame serverFrame = {});
    void send(LiveClock::time_point time, ServerFrame serverFrame = {});
    /// Sends the outcome, and clears it.
    void play(LiveClock::time_point time);

    Instrument& instrument_;
    Callbacks callbacks_;
    std::mutex mutex_;
    std::vector<Task> tasks_;
    PatchedMidi patched_;
    const WakeEvent& wake_ = patched_.queues().wake;

    /// Empty until the sequencer has been tried.
    std::optional<std::vector<MidiInput>> directInputs_;
    // As they were last announced.
    bool isPatched_ = false;
    bool hasLookedForPatchbay_ = false;
    MidiStreamParser patchedParser_;
    DuplicateFilter duplicates_;
    Router router_;
    MidiOutcome outcome_;
    std::shared_ptr<const LiveConsole> console_;
    LiveClock::time_point lastTime_;
    std::jthread thread_;
};

} // namespace halfmoon
