#pragma once

#include "src/mapping/feedback.h"
#include "src/mapping/key_map.h"

namespace halfmoon {

/// A set-up with the profiles that it names, read and ready.
struct MidiConfiguration {
    MidiSetup setup{};
    std::map<std::string, Profile> profiles{};

    /// An empty one if it could not be read.
    const Profile& profileOf(const std::string& device) const;
};

/// Turns what all the MIDI inputs send into one console's events. It knows no threads, clocks or drivers, and
/// take() allocates nothing as long as the outcome has room.
class Router {
public:
    /// The new console's keys are all up, so notes that are still held press theirs.
    void setConsole(std::shared_ptr<const ConsoleSpec> console, ControlValues present, MidiOutcome& outcome);
    void setConfiguration(MidiConfiguration configuration, MidiOutcome& outcome);
    void setSplitTranspose(const SplitTranspose& splitTranspose) { splitTranspose_ = splitTranspose; }
    /// While a control is being learnt, keys play and nothing else moves.
    void setLearning(bool learning, MidiOutcome& outcome);
    /// The label of each input that is there now, by any number that stays its own. The others let go of their keys.
    void setPorts(const std::map<int, std::string>& labels, MidiOutcome& outcome);

    /// `message` is whole, as MidiStreamParser gives it. False if it was set aside: a clock, an echo, or from a device
    /// that is switched off.
    bool take(int port, MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome);
    /// Lets go for devices whose active sensing has stopped.
    void checkActiveSensing(LiveClock::time_point now, MidiOutcome& outcome);
    /// The earliest time at which that could find anything.
    LiveClock::time_point nextSensingCheck() const;
    /// Releases the pistons and brakes that are held down. Call it before leaving a console.
    void releaseControls(MidiOutcome& outcome);
    void releasePort(int port, MidiOutcome& outcome);
    void releaseAll(MidiOutcome& outcome);

    std::vector<std::pair<int, MidiMessage>> feedbackDue(LiveClock::time_point now);
    bool hasFeedback() const;
    /// The device of the set-up that the port stands for.
    const std::string& roleOf(int port) const { return ports_.at(port).role; }

private:
    struct Stroke {
        LiveClock::time_point time;
        std::optional<LiveClock::time_point> repeatedAt;
        float repeatSpeed = 0;
    };

    struct Port {
        std::string label{};
        std::string role{};
        bool enabled = true;
        KeyMap keys{};
        ControlMap controls{};
        Feedback feedback{};
        HeldNotes held{};
        std::optional<LiveClock::time_point> lastSensed{};
        /// The last of each note on each channel.
        std::vector<Stroke> strokes = std::vector<Stroke>(kMidiChannelCount * kNoteCount);
    };

    void assignRoles(bool reconfigureAll, MidiOutcome& outcome);
    void configure(Port& port, MidiOutcome& outcome);
    void takeKeys(Port& port, MidiBytes message, bool bound, LiveClock::time_point time, MidiOutcome& outcome);
    /// Returns the preset keys that the note reaches, which it leaves to the caller.
    std::span<const Event> press(Port& port, HeldNotes::Note note, MidiOutcome& outcome);
    void release(Port& port, MidiOutcome& outcome);
    /// Takes up where the bound sustain and sostenuto pedals of all devices stand.
    void followHoldPedals(MidiOutcome& outcome);
    std::vector<MidiRoute> routesFor(const std::vector<Binding>& bindings) const;
    void couplePedals(MidiOutcome& outcome);

    std::shared_ptr<const ConsoleSpec> console_ = std::make_shared<ConsoleSpec>();
    ControlValues present_;
    MidiConfiguration configuration_;
    SplitTranspose splitTranspose_;
    bool learning_ = false;
    std::map<int, Port> ports_;
    std::optional<int> lowerManual_;
    std::optional<int> pedalboard_;
    /// The pedals that the lower manual holds down.
    std::bitset<kNoteCount> coupled_;
    float lastSpeed_ = 1;
};

} // namespace halfmoon
