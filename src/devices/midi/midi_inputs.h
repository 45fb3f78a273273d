#pragma once

#include "src/devices/midi/gap_filler.h"
#include "src/devices/midi/port_midi.h"
#include "src/formats/midi/stream_parser.h"

namespace halfmoon {

/// An input as the set-up sees it.
struct MidiInput {
    int id = 0;
    std::string label;
    bool isHardware = false;
    bool takesFeedback = false;
    /// Why it cannot be opened, if it cannot.
    std::string refusal{};

    bool operator==(const MidiInput&) const = default;
};

/// The inputs among `ports`, each with a label of its own, and Halfmoon's own input last.
std::vector<MidiInput> inputsAmong(const std::vector<MidiPort>& ports);

/// All the MIDI inputs, as they come and go. For one thread.
///
/// PortMidi loses messages without a word: while it looks for new devices, and when its small queue fills. So the
/// sequencer listens to each device too, and fills the gaps. PortMidi can only be polled, so the sequencer's copy is
/// also what says when to.
class MidiInputs {
public:
    struct Listener {
        std::function<void(const std::vector<MidiInput>&)> inputsChanged;
        std::function<void(int port, MidiBytes, LiveClock::time_point)> message;
    };

    explicit MidiInputs(Listener listener) : listener_(std::move(listener)) {}

    /// Delivers what has arrived. It is due again at pollAt(), and whenever descriptor() can be read.
    void poll();
    LiveClock::time_point pollAt() const;
    /// -1 while there is none.
    int descriptor() const { return sequencer_ ? sequencer_->descriptor() : -1; }

    void send(int port, MidiMessage message);
    /// False between a device's arrival and the moment when it can be sent to.
    bool isSettled() const { return !rescanSince_; }

private:
    struct Stream {
        MidiStreamParser parser;
        MidiStreamParser backupParser;
        GapFiller gapFiller;
        /// The sequencer's.
        std::string refusal;
    };

    void retry();
    void readAll();
    void takeBackup(const Sequencer::Notification& notification, LiveClock::time_point now);
    void takePrimary(int port, MidiBytes bytes, LiveClock::time_point time);
    void takeNotification(const Sequencer::Notification& notification);
    GapFiller::Play playing(int port, LiveClock::time_point time);
    void drop(int port);
    void refreshPorts();
    void subscribe(int port);
    void announce();
    void rescanIfQuiet();

    Listener listener_;
    std::unique_ptr<Sequencer> sequencer_;
    std::unique_ptr<PortMidi> portMidi_;
    std::vector<MidiPort> ports_;
    std::map<int, Stream> streams_;
    std::optional<std::vector<MidiInput>> announced_;
    bool portsAreStale_ = false;
    bool isBusy_ = false;
    std::optional<LiveClock::time_point> rescanSince_;
    /// For the sequencer, or for ports that another program holds. Nothing tells when they come free.
    LiveClock::time_point retryAt_;
    LiveClock::time_point lastMessageAt_;
};

} // namespace halfmoon
