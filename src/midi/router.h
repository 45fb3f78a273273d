#pragma once

#include "src/midi/feedback.h"
#include "src/midi/key_map.h"

#include <set>

namespace halfmoon {

/// A set-up with the profiles that it names, read and ready.
struct MidiPlan {
    MidiSetup setup{};
    std::map<std::string, Profile> profiles{};

    /// An empty one if it could not be read.
    const Profile& profileOf(const std::string& device) const;
};

/// Turns what all the MIDI inputs send into one console's events. It knows no threads, clocks or drivers.
///
/// Each note remembers the keys that it pressed, and releases just those, whatever has changed since.
class Router {
public:
    /// The new console's keys are all up, so notes that are still held press theirs.
    void setConsole(std::shared_ptr<const ConsoleSpec> console, ControlValues present, MidiOutcome& outcome);
    void setPlan(MidiPlan plan, MidiOutcome& outcome);
    void setKeying(const Keying& keying) { keying_ = keying; }
    /// While a control is being learnt, keys play and nothing else moves.
    void setLearning(bool learning, MidiOutcome& outcome);
    /// The label of each input that is there now, by any number that stays its own. The others let go of their keys.
    void setPorts(const std::map<int, std::string>& labels, MidiOutcome& outcome);

    /// `message` is whole, as MidiStreamParser gives it. False if it was set aside: a clock, an echo, or from a device
    /// that is switched off.
    bool take(int port, MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome);
    /// Lets go for devices whose active sensing has stopped.
    void watchLinks(LiveClock::time_point now, MidiOutcome& outcome);
    /// The earliest time at which that could find anything.
    LiveClock::time_point watchLinksAt() const;
    void releaseAll(MidiOutcome& outcome);

    std::vector<std::pair<int, MidiMessage>> feedbackDue(LiveClock::time_point now);
    bool hasFeedback() const;
    /// The device of the set-up that the port stands for.
    const std::string& roleOf(int port) const { return ports_.at(port).role; }

private:
    struct Held {
        float speed = 0;
        std::vector<ConsoleKey> keys{};
    };
    struct Port {
        std::string label{};
        std::string role{};
        bool enabled = true;
        KeyMap keys{};
        ControlMap controls{};
        Feedback feedback{};
        /// By channel and note.
        std::map<std::pair<int, int>, Held> held{};
        std::optional<LiveClock::time_point> lastSensed{};
    };

    void assignRoles(bool rewireAll, MidiOutcome& outcome);
    void wire(Port& port, MidiOutcome& outcome);
    void takeKeys(Port& port, MidiBytes message, bool bound, MidiOutcome& outcome);
    static void press(const Held& held, MidiOutcome& outcome);
    void releaseNotes(Port& port, std::pair<int, int> first, std::pair<int, int> last, MidiOutcome& outcome);
    void release(Port& port, MidiOutcome& outcome);
    void couplePedals(MidiOutcome& outcome);

    std::shared_ptr<const ConsoleSpec> console_ = std::make_shared<ConsoleSpec>();
    ControlValues present_;
    MidiPlan plan_;
    Keying keying_;
    bool learning_ = false;
    std::map<int, Port> ports_;
    std::set<ConsoleKey> coupled_;
    float lastSpeed_ = 1;
};

} // namespace halfmoon
