#pragma once

#include "engine/action/event.h"
#include "engine/live/frame_clock.h"
#include "src/mapping/decoder.h"
#include "src/mapping/held_notes.h"
#include "src/mapping/route.h"

#include <functional>

namespace halfmoon {

/// Where a control stands now. It may lag a few blocks behind the events that were sent.
using ControlValues = std::function<float(int control)>;

/// What MIDI input came to.
struct MidiOutcome {
    struct Request {
        MidiCommand command = MidiCommand::panic;
        /// Of a registration, from 0. For powerOff, 1 as its button goes down and 0 as it comes up.
        int number = 0;

        bool operator==(const Request&) const = default;
    };

    std::vector<Event> events;
    std::vector<Request> requests;
    /// A control that stays put until its knob has caught up with it.
    std::optional<int> awaited;

    /// Keeps the memory, so that an outcome which is used again need not allocate.
    void clear() {
        events.clear();
        requests.clear();
        awaited.reset();
    }
};

/// Moves one console's controls by one device's messages.
class ControlMap {
public:
    ControlMap() = default;
    /// A message that one of the player's `own` routes takes does not reach the `profile`'s.
    ControlMap(const std::vector<MidiRoute>& own, const std::vector<MidiRoute>& profile, ControlValues present,
               bool softTakeover = false);

    /// Says whether a route took the message.
    bool take(MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome);
    /// Releases the pistons, brakes and pedals that are held down.
    void releaseHeld(MidiOutcome& outcome);

    /// Calls `visit(pedal, keyboard, isDown)` for each route that is a sustain or sostenuto pedal.
    template <typename Visit>
    void visitPedals(const Visit& visit) const {
        for (const std::vector<Link>& layer : layers_) {
            for (const Link& link : layer) {
                if (link.route.isPedal()) {
                    const bool isDamper = link.route.command == MidiCommand::sustain;
                    visit(isDamper ? HoldPedal::damper : HoldPedal::sostenuto, link.route.keyboard, link.pressed);
                }
            }
        }
    }

private:
    struct Link {
        MidiRoute route;
        std::optional<int> lastValue{};
        int lastChannel = 0;
        bool pressed = false;
    };

    struct ControlHistory {
        /// While a button holds the control, the value that it goes back to.
        std::optional<float> afterHold;
        /// The last value that it was given from here, and when.
        std::optional<float> lastSet;
        LiveClock::time_point lastSetAt;
    };

    void apply(Link& link, const MidiReading& reading, int value, MidiOutcome& outcome);
    /// What Reset All Controllers asks for, on one channel or with 0 on all.
    void resetControllers(int channel, MidiOutcome& outcome);
    void release(Link& link, MidiOutcome& outcome);
    void press(const MidiRoute& route, MidiOutcome& outcome);
    void follow(Link& link, int value, MidiOutcome& outcome);
    bool hasCaughtUp(const Link& link, float position) const;
    void hold(const MidiRoute& route, bool down, MidiOutcome& outcome);
    void set(int control, float value, MidiOutcome& outcome);
    float valueOf(int control) const;

    std::array<std::vector<Link>, 2> layers_;
    ControlValues present_;
    bool softTakeover_ = false;
    MidiDecoder decoder_;
    /// By control. It has an entry for each that is bound, so that no message allocates.
    std::map<int, ControlHistory> history_;
    LiveClock::time_point now_;
};

} // namespace halfmoon
