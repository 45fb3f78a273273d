#include "src/midi/router.h"

#include "src/midi/stream_parser.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

/// The standard allows 300 ms between signs of life, and some consoles use all of it.
constexpr auto kSensingPatience = std::chrono::milliseconds(600);

Event keyEvent(EventType type, ConsoleKey key, float value = 0) {
    return Event::key(type, key.keyboard, key.note, value);
}

} // namespace

const Profile& MidiPlan::profileOf(const std::string& device) const {
    static const Profile kEmpty{};
    const auto found = profiles.find(setup.deviceSetup(device).profile);
    return found != profiles.end() ? found->second : kEmpty;
}

void Router::setConsole(std::shared_ptr<const ConsoleSpec> console, ControlValues present, MidiOutcome& outcome) {
    const auto old = std::exchange(console_, std::move(console));
    present_ = std::move(present);
    coupled_.clear();
    for (auto& [id, port] : ports_) {
        MidiOutcome forOldConsole;
        wire(port, forOldConsole);
        for (auto& [note, held] : port.held) {
            held.keys = port.keys.playedBy(note.first, note.second, keying_).keys;
            press(held, outcome);
        }
    }
    couplePedals(outcome);
}

void Router::setPlan(MidiPlan plan, MidiOutcome& outcome) {
    plan_ = std::move(plan);
    assignRoles(true, outcome);
    couplePedals(outcome);
}

void Router::setLearning(bool learning, MidiOutcome& outcome) {
    learning_ = learning;
    for (auto& [id, port] : ports_) {
        port.controls.letGo(outcome);
    }
}

void Router::setPorts(const std::map<int, std::string>& labels, MidiOutcome& outcome) {
    for (auto port = ports_.begin(); port != ports_.end();) {
        const auto label = labels.find(port->first);
        if (label == labels.end() || label->second != port->second.label) {
            release(port->second, outcome);
            port = ports_.erase(port);
        } else {
            ++port;
        }
    }
    for (const auto& [id, label] : labels) {
        ports_[id].label = label;
    }
    assignRoles(false, outcome);
}

void Router::assignRoles(bool rewireAll, MidiOutcome& outcome) {
    Words labels;
    for (const auto& [id, port] : ports_) {
        labels.push_back(port.label);
    }
    const Words roles = rolesOf(labels, plan_.setup.knownDevices());
    auto role = roles.begin();
    for (auto& [id, port] : ports_) {
        if (std::exchange(port.role, *role) != *role || rewireAll) {
            wire(port, outcome);
        }
        if (!port.enabled) {
            release(port, outcome);
        }
        ++role;
    }
}

void Router::wire(Port& port, MidiOutcome& outcome) {
    const MidiSetup& setup = plan_.setup;
    const DeviceSetup device = setup.deviceSetup(port.role);
    const Profile& profile = plan_.profileOf(port.role);
    std::vector<Binding> bindings = setup.bindings;
    std::erase_if(bindings,
                  [&](const Binding& binding) { return !binding.device.empty() && binding.device != port.role; });
    const std::vector<Wire> own = wiresOf(bindings, console_->controls);
    const std::vector<Wire> preset = wiresOf(profile.bindings, console_->controls);

    port.controls.letGo(outcome);
    port.enabled = device.enabled;
    port.keys = KeyMap(port.role, setup, profile, *console_);
    port.controls = ControlMap(own, preset, present_, setup.softTakeover);
    const bool follows = device.enabled && device.feedback.value_or(profile.feedback);
    port.feedback = follows ? Feedback(own, preset, present_) : Feedback();
}

bool Router::take(int id, MidiBytes message, LiveClock::time_point time, MidiOutcome& outcome) {
    const auto found = ports_.find(id);
    if (found == ports_.end() || !found->second.enabled) {
        return false;
    }
    Port& port = found->second;
    if (port.lastSensed || message[0] == kActiveSensing) {
        port.lastSensed = time;
    }
    if (message[0] > 0xF0) {
        return false;
    }
    const bool echo = port.feedback.isEcho(message, time);
    const bool bound = echo || (!learning_ && port.controls.take(message, time, outcome));
    takeKeys(port, message, bound, outcome);
    return !echo;
}

void Router::takeKeys(Port& port, MidiBytes message, bool bound, MidiOutcome& outcome) {
    const MidiKind kind = kindOf(message);
    const int channel = channelOf(message);
    const std::pair note(channel, int{message[1]});
    if (kind == MidiKind::noteOff) {
        releaseNotes(port, note, note, outcome);
    } else if (endsAllNotes(message) && !bound) {
        releaseNotes(port, {channel, 0}, {channel, kNoteCount}, outcome);
    } else if (kind == MidiKind::noteOn && !bound && !port.held.contains(note)) {
        // A note that is repeated without a note-off is still one finger.
        KeyMap::Played played = port.keys.playedBy(channel, note.second, keying_);
        lastSpeed_ = shareOf(message[2]);
        if (!learning_) {
            outcome.events.insert(outcome.events.end(), played.presets.begin(), played.presets.end());
        }
        press(port.held[note] = {lastSpeed_, std::move(played.keys)}, outcome);
        couplePedals(outcome);
    } else if (kind == MidiKind::keyPressure && port.held.contains(note)) {
        for (const ConsoleKey key : port.held[note].keys) {
            outcome.events.push_back(keyEvent(EventType::keyDepth, key, shareOf(message[2])));
        }
    } else if (kind == MidiKind::channelPressure && !bound) {
        for (const auto& [heldNote, held] : port.held) {
            for (const ConsoleKey key : held.keys) {
                if (heldNote.first == channel && console_->keyboards[key.keyboard].hasSecondTouch) {
                    outcome.events.push_back(keyEvent(EventType::keyDepth, key, shareOf(message[1])));
                }
            }
        }
    }
}

void Router::press(const Held& held, MidiOutcome& outcome) {
    for (const ConsoleKey key : held.keys) {
        outcome.events.push_back(keyEvent(EventType::keyDown, key, held.speed));
    }
}

void Router::releaseNotes(Port& port, std::pair<int, int> first, std::pair<int, int> last, MidiOutcome& outcome) {
    for (auto held = port.held.lower_bound(first); held != port.held.end() && held->first <= last;) {
        for (const ConsoleKey key : held->second.keys) {
            outcome.events.push_back(keyEvent(EventType::keyUp, key));
        }
        held = port.held.erase(held);
    }
    couplePedals(outcome);
}

void Router::couplePedals(MidiOutcome& outcome) {
    const auto lower = keyboardFor("lower", *console_);
    const auto pedal = keyboardFor("pedal", *console_);
    std::set<int> notes;
    for (const auto& [id, port] : ports_) {
        for (const auto& [note, held] : port.held) {
            for (const ConsoleKey key : held.keys) {
                if (key.keyboard == lower && key.note <= plan_.setup.highestCoupledNote) {
                    notes.insert(key.note);
                }
            }
        }
    }
    std::set<ConsoleKey> wanted;
    for (const int note : notes) {
        const PedalCoupler coupler = plan_.setup.coupler;
        if (pedal && (coupler == PedalCoupler::all || (coupler == PedalCoupler::bass && note == *notes.begin()))) {
            if (const auto folded = keyInCompass(console_->keyboards[*pedal], note)) {
                wanted.insert({*pedal, *folded});
            }
        }
    }
    for (const ConsoleKey key : coupled_) {
        if (!wanted.contains(key)) {
            outcome.events.push_back(keyEvent(EventType::keyUp, key));
        }
    }
    for (const ConsoleKey key : wanted) {
        if (!coupled_.contains(key)) {
            outcome.events.push_back(keyEvent(EventType::keyDown, key, lastSpeed_));
        }
    }
    coupled_ = std::move(wanted);
}

void Router::watchLinks(LiveClock::time_point now, MidiOutcome& outcome) {
    for (auto& [id, port] : ports_) {
        if (port.lastSensed && now - *port.lastSensed > kSensingPatience) {
            port.lastSensed.reset();
            release(port, outcome);
        }
    }
}

LiveClock::time_point Router::watchLinksAt() const {
    auto earliest = LiveClock::time_point::max();
    for (const auto& [id, port] : ports_) {
        earliest = port.lastSensed ? std::min(earliest, *port.lastSensed + kSensingPatience) : earliest;
    }
    return earliest;
}

void Router::release(Port& port, MidiOutcome& outcome) {
    releaseNotes(port, {1, 0}, {kMidiChannelCount, kNoteCount}, outcome);
    port.controls.letGo(outcome);
}

void Router::releaseAll(MidiOutcome& outcome) {
    for (auto& [id, port] : ports_) {
        release(port, outcome);
    }
}

bool Router::hasFeedback() const {
    return std::ranges::any_of(ports_, [](const auto& port) { return !port.second.feedback.isEmpty(); });
}

std::vector<std::pair<int, MidiMessage>> Router::feedbackDue(LiveClock::time_point now) {
    std::vector<std::pair<int, MidiMessage>> messages;
    for (auto& [id, port] : ports_) {
        for (MidiMessage& message : port.feedback.due(now)) {
            messages.emplace_back(id, std::move(message));
        }
    }
    return messages;
}

} // namespace halfmoon
