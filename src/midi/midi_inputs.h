#pragma once

#include "src/midi/key_ledger.h"
#include "src/midi/port_midi.h"
#include "src/midi/stream_parser.h"

namespace halfmoon {

/// An input as the set-up sees it.
struct MidiInput {
    int id = 0;
    std::string label;
    bool isHardware = false;
    bool takesFeedback = false;

    bool operator==(const MidiInput&) const = default;
};

/// The inputs among `ports`, each with a label of its own, and Halfmoon's own input last.
std::vector<MidiInput> inputsAmong(const std::vector<MidiPort>& ports);

/// All the MIDI inputs, as they come and go. For one thread.
///
/// PortMidi loses messages without a word: while it looks for new devices, and when its small queue fills. So the
/// sequencer listens to each device too, and once a device's keys have rested, any that the two disagree on are put
/// right.
class MidiInputs {
public:
    struct Listener {
        std::function<void(const std::vector<MidiInput>&)> inputsChanged;
        std::function<void(int port, MidiBytes, LiveClock::time_point)> message;
    };

    explicit MidiInputs(Listener listener) : listener_(std::move(listener)) {}

    /// Delivers what has arrived, after waiting a few milliseconds at most.
    void poll();
    void send(int port, MidiMessage message);
    /// False between a device's arrival and the moment when it can be sent to.
    bool isSettled() const { return !rescanSince_; }

private:
    struct Stream {
        MidiStreamParser parser;
        KeyLedger heard;
        KeyLedger overheard;
    };

    void openSequencer();
    void takeBytes(int port, MidiBytes bytes, LiveClock::time_point time);
    void takeNews(const Sequencer::News& news);
    void drop(int port);
    void refreshPorts();
    void announce();
    void rescanIfQuiet();
    void correctKeys();

    Listener listener_;
    std::unique_ptr<Sequencer> sequencer_;
    std::unique_ptr<PortMidi> portMidi_;
    std::vector<MidiPort> ports_;
    std::map<int, Stream> streams_;
    bool portsAreStale_ = false;
    std::optional<LiveClock::time_point> rescanSince_;
    std::optional<LiveClock::time_point> sequencerTriedAt_;
    LiveClock::time_point lastMessageAt_;
    LiveClock::time_point lastNewsAt_;
};

} // namespace halfmoon
