#pragma once

#include "src/mapping/control_map.h"

namespace halfmoon {

/// Keeps one device's lamps and motor faders where the console's controls are.
class Feedback {
public:
    Feedback() = default;
    Feedback(const std::vector<MidiRoute>& own, const std::vector<MidiRoute>& profile, ControlValues present);

    /// Takes note of a message from the device. True if it is only the echo of one that was sent to it.
    bool isEcho(MidiBytes message, LiveClock::time_point now);
    /// What the device does not show yet, a cable's worth at a time. At first that is everything.
    std::vector<MidiMessage> due(LiveClock::time_point now);
    bool isEmpty() const { return lamps_.empty(); }

private:
    struct Lamp {
        MidiRoute route;
        /// The MIDI value that the device is believed to show.
        std::optional<int> shown{};
        LiveClock::time_point restsUntil{};
    };
    struct Sent {
        MidiMessage message;
        LiveClock::time_point echoesUntil;
    };

    void takeValue(Lamp& lamp, int value, LiveClock::time_point now);
    std::optional<int> valueToShow(const Lamp& lamp) const;
    MidiMessage showRodgersByte(int byte);

    std::vector<Lamp> lamps_;
    ControlValues present_;
    MidiDecoder decoder_;
    std::vector<Sent> sent_;
};

} // namespace halfmoon
