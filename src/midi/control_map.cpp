#include "src/midi/control_map.h"

#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

/// By then the engine shows what was sent to it, whatever the buffer size.
constexpr auto kEngineLag = std::chrono::milliseconds(250);
/// A knob this near to its control, as a share of the range, has caught up.
constexpr float kNearShare = 0.03F;

} // namespace

ControlMap::ControlMap(const std::vector<Wire>& own, const std::vector<Wire>& profile, ControlValues present,
                       bool softTakeover)
    : present_(std::move(present)), softTakeover_(softTakeover) {
    for (const Wire& wire : own) {
        layers_[0].push_back({wire});
    }
    for (const Wire& wire : profile) {
        layers_[1].push_back({wire});
    }
}

bool ControlMap::take(MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome) {
    now_ = time;
    const std::vector<MidiReading>& readings = decoder_.decode(message);
    for (std::vector<Link>& layer : layers_) {
        bool taken = false;
        for (const MidiReading& reading : readings) {
            for (Link& link : layer) {
                if (const auto value = link.wire.valueIn(reading)) {
                    apply(link, reading, *value, outcome);
                    taken = true;
                }
            }
        }
        if (taken) {
            return true;
        }
    }
    return false;
}

void ControlMap::letGo(MidiOutcome& outcome) {
    for (std::vector<Link>& layer : layers_) {
        for (Link& link : layer) {
            const Wire& wire = link.wire;
            if (!std::exchange(link.pressed, false) || wire.command) {
                continue;
            }
            if (wire.binding.act == Act::hold) {
                hold(wire, false, outcome);
            } else if (wire.binding.act == Act::follow && wire.spec->momentary) {
                set(wire.control, wire.spec->minimum, outcome);
            }
        }
    }
}

void ControlMap::apply(Link& link, const MidiReading& reading, int value, MidiOutcome& outcome) {
    const Wire& wire = link.wire;
    const Act act = wire.binding.act;
    const bool down = wire.isPressedAt(value);
    // Some buttons never send their release. But a half-damper pedal sends many values for one press, and a split
    // keyboard sends its pedal on two channels.
    const bool repeated = link.lastValue == value && link.lastChannel == reading.channel;
    const bool isPress = down && (!link.pressed || repeated || wire.binding.from.isOneShot());

    if (wire.command == MidiCommand::registration) {
        outcome.requests.push_back({*wire.command, std::abs(value - wire.travel.from)});
    } else if (reading.toggles || act == Act::flip || (isPress && (act == Act::toggle || act == Act::set))) {
        press(wire, outcome);
    } else if (act == Act::follow) {
        follow(link, value, outcome);
    } else if (act == Act::hold && !wire.command) {
        hold(wire, down, outcome);
    }
    link.lastValue = value;
    link.lastChannel = reading.channel;
    link.pressed = down;
}

void ControlMap::press(const Wire& wire, MidiOutcome& outcome) {
    if (wire.command) {
        outcome.requests.push_back({*wire.command});
        return;
    }
    const ControlSpec& spec = *wire.spec;
    if (spec.momentary) {
        outcome.events.push_back(Event::set(wire.control, spec.maximum));
        outcome.events.push_back(Event::set(wire.control, spec.minimum));
    } else if (wire.binding.act == Act::set) {
        set(wire.control, wire.value, outcome);
    } else if (const auto held = afterHold_.find(wire.control); held != afterHold_.end()) {
        held->second = held->second == spec.minimum ? spec.maximum : spec.minimum;
    } else {
        lastSet_.erase(wire.control);
        outcome.events.push_back(Event::alternate(wire.control, spec.minimum, spec.maximum));
    }
}

void ControlMap::follow(Link& link, int value, MidiOutcome& outcome) {
    const float position = link.wire.controlValueAt(value);
    if (softTakeover_ && link.wire.spec->choices.empty() && !hasCaughtUp(link, position)) {
        outcome.awaited = link.wire.control;
    } else {
        set(link.wire.control, position, outcome);
    }
}

bool ControlMap::hasCaughtUp(const Link& link, float position) const {
    const Wire& wire = link.wire;
    const float present = valueOf(wire.control);
    const float before = link.lastValue ? wire.controlValueAt(*link.lastValue) : position;
    const float near = kNearShare * (wire.spec->maximum - wire.spec->minimum);
    return present >= std::min(before, position) - near && present <= std::max(before, position) + near;
}

void ControlMap::hold(const Wire& wire, bool down, MidiOutcome& outcome) {
    if (down) {
        const float present = valueOf(wire.control);
        afterHold_.emplace(wire.control, present == wire.value ? wire.spec->minimum : present);
        outcome.events.push_back(Event::set(wire.control, wire.value));
    } else if (const auto held = afterHold_.extract(wire.control)) {
        set(wire.control, held.mapped(), outcome);
    }
}

void ControlMap::set(int control, float value, MidiOutcome& outcome) {
    if (const auto held = afterHold_.find(control); held != afterHold_.end()) {
        held->second = value;
    } else {
        lastSet_[control] = {value, now_};
        outcome.events.push_back(Event::set(control, value));
    }
}

float ControlMap::valueOf(int control) const {
    const auto last = lastSet_.find(control);
    return last != lastSet_.end() && now_ - last->second.second < kEngineLag ? last->second.first : present_(control);
}

} // namespace halfmoon
