#pragma once

#include "src/live/organ.h"
#include "src/midi/doorbell.h"
#include "src/midi/midi_inputs.h"
#include "src/midi/router.h"

#include <thread>

namespace halfmoon {

/// One message that came in, and what it did.
struct HeardMessage {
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
        std::function<void(HeardMessage)> heard;
    };
    using Task = std::function<void(Router&, MidiOutcome&)>;

    MidiThread(Organ& organ, MidiPlan plan, Callbacks callbacks);

    /// Runs `task` on the thread.
    void post(Task task);
    /// The thread sleeps while nothing is played, and must be told when the organ has another console.
    void followConsole() { doorbell_.ring(); }

private:
    void run(const std::stop_token& stop);
    void catchUp();
    void takeInputs(const std::vector<MidiInput>& inputs);
    void takeMessage(int port, MidiBytes message, LiveClock::time_point time);
    void play(const MidiOutcome& outcome, LiveClock::time_point time);

    Organ& organ_;
    Callbacks callbacks_;
    std::mutex mutex_;
    std::vector<Task> tasks_;
    Doorbell doorbell_;

    Router router_;
    std::shared_ptr<const LiveConsole> console_;
    LiveClock::time_point lastTime_;
    std::jthread thread_;
};

} // namespace halfmoon
