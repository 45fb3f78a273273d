#pragma once

#include "engine/action/event.h"
#include "engine/live/frame_clock.h"
#include "src/midi/decoder.h"
#include "src/midi/wire.h"

#include <functional>

namespace halfmoon {

/// Where a control stands now. It may lag a few blocks behind the events that were sent.
using ControlValues = std::function<float(int control)>;

/// What MIDI input came to.
struct MidiOutcome {
    struct Request {
        MidiCommand command = MidiCommand::panic;
        /// Of a registration, from 0.
        int number = 0;

        bool operator==(const Request&) const = default;
    };

    std::vector<Event> events;
    std::vector<Request> requests;
    /// A control that stays put until its knob has caught up with it.
    std::optional<int> awaited;
};

/// Moves one console's controls by one device's messages.
class ControlMap {
public:
    ControlMap() = default;
    /// A message that one of the player's `own` wires takes does not reach the `profile`'s.
    ControlMap(const std::vector<Wire>& own, const std::vector<Wire>& profile, ControlValues present,
               bool softTakeover = false);

    /// Says whether a wire took the message.
    bool take(MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome);
    /// Releases the pistons and brakes that are held down.
    void letGo(MidiOutcome& outcome);

private:
    struct Link {
        Wire wire;
        std::optional<int> lastValue{};
        int lastChannel = 0;
        bool pressed = false;
    };

    void apply(Link& link, const MidiReading& reading, int value, MidiOutcome& outcome);
    void press(const Wire& wire, MidiOutcome& outcome);
    void follow(Link& link, int value, MidiOutcome& outcome);
    bool hasCaughtUp(const Link& link, float position) const;
    void hold(const Wire& wire, bool down, MidiOutcome& outcome);
    void set(int control, float value, MidiOutcome& outcome);
    float valueOf(int control) const;

    std::array<std::vector<Link>, 2> layers_;
    ControlValues present_;
    bool softTakeover_ = false;
    MidiDecoder decoder_;
    /// For each control that is held, the value that it goes back to.
    std::map<int, float> afterHold_;
    /// The last value that each control was given from here, and when.
    std::map<int, std::pair<float, LiveClock::time_point>> lastSet_;
    LiveClock::time_point now_;
};

} // namespace halfmoon
