#pragma once

#include "engine/controls/control.h"
#include "engine/live/frame_clock.h"
#include "src/formats/midi/binding.h"
#include "src/mapping/decoder.h"

namespace halfmoon {

/// Works out bindings for one control from what the player does with a knob or a button.
///
/// A knob is moved through its travel and left at the top. A button is switched on and then off; for a control with
/// more positions, a button for each is pressed in order.
class Learner {
public:
    /// `control` is empty if `target` is a command.
    Learner(std::string target, std::optional<ControlSpec> control);

    void take(const std::string& device, MidiBytes message, LiveClock::time_point time);
    /// The best reading of all that it has taken; empty while that makes no sense.
    std::vector<Binding> proposal() const;

private:
    /// All that one knob or button has sent.
    struct Trace {
        std::string device;
        int channel = 0;
        MidiSource source;
        std::vector<int> values{};
        std::vector<LiveClock::time_point> times{};
    };

    void add(const std::string& device, int channel, const MidiSource& source, int value, LiveClock::time_point time);
    void forget(const std::string& device, SourceKind kind, std::initializer_list<int> numbers);
    bool takeRodgers(const std::string& device, const std::vector<MidiReading>& readings, LiveClock::time_point time);
    void takeController(const std::string& device, const std::vector<MidiReading>& readings,
                        LiveClock::time_point time);
    std::optional<Trace> sysexKnob() const;
    Binding bindingOf(const Trace& trace, ValueRange travel) const;
    std::optional<Binding> knobBinding() const;
    std::vector<Binding> buttonBindings() const;

    std::string target_;
    std::optional<ControlSpec> control_;
    std::map<std::string, MidiDecoder> decoders_;
    std::vector<Trace> traces_;
    std::vector<std::pair<std::string, MidiMessage>> sysex_;
    std::map<int, int> rodgersStops_;
    int lastController_ = -1;
};

} // namespace halfmoon
