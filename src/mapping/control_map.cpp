#include "src/mapping/control_map.h"

#include <cmath>
#include <utility>

namespace halfmoon {
namespace {

/// By then the engine shows what was sent to it, whatever the buffer size.
constexpr auto kEngineLag = std::chrono::milliseconds(250);
/// A knob this near to its control, as a share of the range, has caught up.
constexpr float kNearShare = 0.03F;

} // namespace

ControlMap::ControlMap(const std::vector<MidiRoute>& own, const std::vector<MidiRoute>& profile, ControlValues present,
                       bool softTakeover)
    : present_(std::move(present)), softTakeover_(softTakeover) {
    for (const MidiRoute& route : own) {
        layers_[0].push_back({route});
        history_.try_emplace(route.control);
    }
    for (const MidiRoute& route : profile) {
        layers_[1].push_back({route});
        history_.try_emplace(route.control);
    }
}

bool ControlMap::take(MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome) {
    now_ = time;
    const std::vector<MidiReading>& readings = decoder_.decode(message);
    for (std::vector<Link>& layer : layers_) {
        bool taken = false;
        for (const MidiReading& reading : readings) {
            for (Link& link : layer) {
                if (const auto value = link.route.valueIn(reading)) {
                    apply(link, reading, *value, outcome);
                    taken = taken || link.route.command != MidiCommand::powerOff;
                }
            }
        }
        if (taken) {
            return true;
        }
    }
    if (message[0] == kSystemReset || isController(message, kResetAllControllers)) {
        resetControllers(message[0] == kSystemReset ? 0 : channelOf(message), outcome);
    }
    return false;
}

void ControlMap::resetControllers(int channel, MidiOutcome& outcome) {
    for (std::vector<Link>& layer : layers_) {
        for (Link& link : layer) {
            const MidiRoute& route = link.route;
            const MidiSource& source = route.binding.from;
            // Drawbars and tabs stay: only what the specification names is reset, and only if this device moved it.
            if (!link.lastValue || (channel != 0 && link.lastChannel != channel)) {
                continue;
            }
            const bool isPlainController = source.kind == SourceKind::cc || source.kind == SourceKind::cc14;
            if (isPlainController && source.number == kExpressionController && route.spec != nullptr &&
                route.spec->kind == ControlKind::continuous) {
                link.lastValue = route.travel.to;
                set(route.control, route.spec->maximum, outcome);
            } else if (channel == 0 || route.isPedal() || (isPlainController && source.number == kDamperController)) {
                release(link, outcome);
            }
        }
    }
}

void ControlMap::releaseHeld(MidiOutcome& outcome) {
    for (std::vector<Link>& layer : layers_) {
        for (Link& link : layer) {
            release(link, outcome);
        }
    }
}

void ControlMap::release(Link& link, MidiOutcome& outcome) {
    const MidiRoute& route = link.route;
    const bool wasPressed = std::exchange(link.pressed, false);
    if (wasPressed && route.command == MidiCommand::powerOff) {
        outcome.requests.push_back({MidiCommand::powerOff, 0});
    }
    if (!wasPressed || route.command) {
        return;
    }
    if (route.binding.act == Act::hold) {
        hold(route, false, outcome);
    } else if (route.binding.act == Act::follow && route.spec->momentary) {
        set(route.control, route.spec->minimum, outcome);
    }
}

void ControlMap::apply(Link& link, const MidiReading& reading, int value, MidiOutcome& outcome) {
    const MidiRoute& route = link.route;
    const Act act = route.binding.act;
    const bool down = route.isPressedAt(value);
    // Some buttons never send their release. But a half-damper pedal sends many values for one press, and a split
    // keyboard sends its pedal on two channels.
    const bool repeated = link.lastValue == value && link.lastChannel == reading.channel;
    const bool isPress = down && (!link.pressed || repeated || route.binding.from.isOneShot());

    if (route.isPedal()) {
        // The router reads where it stands.
    } else if (route.command == MidiCommand::powerOff) {
        outcome.requests.push_back({MidiCommand::powerOff, down ? 1 : 0});
    } else if (route.command == MidiCommand::registration) {
        outcome.requests.push_back({*route.command, std::abs(value - route.travel.from)});
    } else if (reading.toggles || act == Act::flip || (isPress && (act == Act::toggle || act == Act::set))) {
        press(route, outcome);
    } else if (act == Act::follow) {
        follow(link, value, outcome);
    } else if (act == Act::hold && !route.command) {
        hold(route, down, outcome);
    }
    link.lastValue = value;
    link.lastChannel = reading.channel;
    link.pressed = down;
}

void ControlMap::press(const MidiRoute& route, MidiOutcome& outcome) {
    if (route.command) {
        outcome.requests.push_back({*route.command});
        return;
    }
    const ControlSpec& spec = *route.spec;
    ControlHistory& history = history_.at(route.control);
    if (spec.momentary) {
        outcome.events.push_back(Event::set(route.control, spec.maximum));
        outcome.events.push_back(Event::set(route.control, spec.minimum));
    } else if (route.binding.act == Act::set) {
        set(route.control, route.value, outcome);
    } else if (history.afterHold) {
        history.afterHold = history.afterHold == spec.minimum ? spec.maximum : spec.minimum;
    } else {
        history.lastSet.reset();
        outcome.events.push_back(Event::alternate(route.control, spec.minimum, spec.maximum));
    }
}

void ControlMap::follow(Link& link, int value, MidiOutcome& outcome) {
    const float position = link.route.controlValueAt(value);
    if (softTakeover_ && link.route.spec->choices.empty() && !hasCaughtUp(link, position)) {
        outcome.awaited = link.route.control;
    } else {
        set(link.route.control, position, outcome);
    }
}

bool ControlMap::hasCaughtUp(const Link& link, float position) const {
    const MidiRoute& route = link.route;
    const float present = valueOf(route.control);
    const float before = link.lastValue ? route.controlValueAt(*link.lastValue) : position;
    const float near = kNearShare * (route.spec->maximum - route.spec->minimum);
    return present >= std::min(before, position) - near && present <= std::max(before, position) + near;
}

void ControlMap::hold(const MidiRoute& route, bool down, MidiOutcome& outcome) {
    std::optional<float>& afterHold = history_.at(route.control).afterHold;
    if (down) {
        const float present = valueOf(route.control);
        afterHold = afterHold.value_or(present == route.value ? route.spec->minimum : present);
        outcome.events.push_back(Event::set(route.control, route.value));
    } else if (afterHold) {
        const float value = *afterHold;
        afterHold.reset();
        set(route.control, value, outcome);
    }
}

void ControlMap::set(int control, float value, MidiOutcome& outcome) {
    ControlHistory& history = history_.at(control);
    if (history.afterHold) {
        history.afterHold = value;
    } else {
        history = {.afterHold{}, .lastSet = value, .lastSetAt = now_};
        outcome.events.push_back(Event::set(control, value));
    }
}

float ControlMap::valueOf(int control) const {
    const ControlHistory& history = history_.at(control);
    return history.lastSet && now_ - history.lastSetAt < kEngineLag ? *history.lastSet : present_(control);
}

} // namespace halfmoon
