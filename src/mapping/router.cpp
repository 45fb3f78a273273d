#include "src/mapping/router.h"

#include "src/formats/midi/stream_parser.h"
#include "src/mapping/tuning_message.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

/// The standard allows 300 ms between signs of life, and some consoles use all of it.
constexpr auto kActiveSensingTimeout = std::chrono::milliseconds(600);
/// Messages that a sequencer sends for one tick arrive within this time.
constexpr auto kSameTick = std::chrono::milliseconds(2);

HeldNotes::Sink appendingTo(MidiOutcome& outcome) {
    return [&outcome](const Event& event, const HeldNotes::Note&) { outcome.events.push_back(event); };
}

} // namespace

const Profile& MidiConfiguration::profileOf(const std::string& device) const {
    static const Profile kEmpty{};
    const auto found = profiles.find(setup.deviceSetup(device).profile);
    return found != profiles.end() ? found->second : kEmpty;
}

void Router::setConsole(std::shared_ptr<const ConsoleSpec> console, ControlValues present, MidiOutcome& outcome) {
    // The ports' routes point into the old console until they are configured anew.
    const auto old = std::exchange(console_, std::move(console));
    present_ = std::move(present);
    lowerManual_ = keyboardFor("lower", *console_);
    pedalboard_ = keyboardFor("pedal", *console_);
    coupled_.reset();
    for (auto& [id, port] : ports_) {
        MidiOutcome forOldConsole;
        configure(port, forOldConsole);
        const HeldNotes before = std::exchange(port.held, {});
        for (HeldNotes::Note note : before.all()) {
            // The pedals start afresh, so only fingers carry notes over.
            note.caughtBy.reset();
            if (!note.sustained) {
                press(port, note, outcome);
            }
        }
    }
    couplePedals(outcome);
}

void Router::setConfiguration(MidiConfiguration configuration, MidiOutcome& outcome) {
    configuration_ = std::move(configuration);
    assignRoles(true, outcome);
    followHoldPedals(outcome);
}

void Router::setLearning(bool learning, MidiOutcome& outcome) {
    learning_ = learning;
    releaseControls(outcome);
}

void Router::releaseControls(MidiOutcome& outcome) {
    for (auto& [id, port] : ports_) {
        port.controls.releaseHeld(outcome);
    }
    followHoldPedals(outcome);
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

void Router::assignRoles(bool reconfigureAll, MidiOutcome& outcome) {
    Words labels;
    for (const auto& [id, port] : ports_) {
        labels.push_back(port.label);
    }
    const Words roles = rolesOf(labels, configuration_.setup.knownDevices());
    auto role = roles.begin();
    for (auto& [id, port] : ports_) {
        if (port.role != *role || reconfigureAll) {
            port.role = *role;
            configure(port, outcome);
        }
        if (!port.enabled) {
            release(port, outcome);
        }
        ++role;
    }
}

std::vector<MidiRoute> Router::routesFor(const std::vector<Binding>& bindings) const {
    std::vector<MidiRoute> routes;
    for (MidiRoute& route : routesOf(bindings, console_->controls)) {
        const std::string keyboard = route.isPedal() ? pedalNamed(route.binding.to)->keyboard : "";
        route.keyboard = keyboard.empty() ? std::nullopt : keyboardFor(keyboard, *console_);
        if (keyboard.empty() || route.keyboard) {
            routes.push_back(std::move(route));
        }
    }
    return routes;
}

void Router::configure(Port& port, MidiOutcome& outcome) {
    const MidiSetup& setup = configuration_.setup;
    const DeviceSetup device = setup.deviceSetup(port.role);
    const Profile& profile = configuration_.profileOf(port.role);
    std::vector<Binding> bindings = setup.bindings;
    std::erase_if(bindings,
                  [&](const Binding& binding) { return !binding.device.empty() && binding.device != port.role; });
    const std::vector<MidiRoute> own = routesFor(bindings);
    const std::vector<MidiRoute> preset = routesFor(profile.bindings);

    port.controls.releaseHeld(outcome);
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
    if (message[0] > 0xF0 && message[0] != kSystemReset) {
        return false;
    }
    const bool echo = port.feedback.isEcho(message, time);
    bool bound = echo;
    if (!echo && !learning_) {
        bound = port.controls.take(message, time, outcome);
    }
    if (!bound && !learning_) {
        addTuningEvents(message, *console_, outcome.events);
    }
    takeKeys(port, message, bound, time, outcome);
    return !echo;
}

void Router::takeKeys(Port& port, MidiBytes message, bool bound, LiveClock::time_point time, MidiOutcome& outcome) {
    const MidiKind kind = kindOf(message);
    HeldNotes::Note note{channelOf(message), message[message.size() > 1 ? 1 : 0], shareOf(message.back())};
    const auto isUnderFinger = [&](const HeldNotes::Note& held) { return !held.sustained && held.isSameNoteAs(note); };
    Stroke& stroke = port.strokes[(note.channel - 1) * kNoteCount + note.number % kNoteCount];
    if (kind == MidiKind::noteOff) {
        // Some sequencers send a repeated note's start just before the end of the note that it repeats.
        const bool isRepeated = stroke.repeatedAt && time - *stroke.repeatedAt <= kSameTick &&
                                time - stroke.time > kSameTick && std::ranges::any_of(port.held.all(), isUnderFinger);
        port.held.liftAll(isUnderFinger, appendingTo(outcome));
        if (isRepeated) {
            note.speed = stroke.repeatSpeed;
            press(port, note, outcome);
        }
        stroke = {time, {}};
    } else if (kind == MidiKind::noteOn && !bound) {
        stroke = std::ranges::any_of(port.held.all(), isUnderFinger) ? Stroke{stroke.time, time, note.speed}
                                                                     : Stroke{time, {}};
        const std::span<const Event> presets = press(port, note, outcome);
        if (!learning_) {
            outcome.events.insert(outcome.events.end(), presets.begin(), presets.end());
        }
    } else if (!bound) {
        port.held.take(message, *console_, appendingTo(outcome));
    }
    followHoldPedals(outcome);
}

void Router::followHoldPedals(MidiOutcome& outcome) {
    for (const HoldPedal pedal : {HoldPedal::damper, HoldPedal::sostenuto}) {
        std::bitset<PedalReach::kMostKeyboards> downOverKeyboard;
        for (auto& [id, port] : ports_) {
            bool downOverDevice = false;
            port.controls.visitPedals([&](HoldPedal kind, std::optional<int> keyboard, bool isDown) {
                if (kind == pedal && isDown && keyboard) {
                    downOverKeyboard.set(*keyboard % PedalReach::kMostKeyboards);
                }
                downOverDevice = downOverDevice || (kind == pedal && isDown && !keyboard);
            });
            port.held.movePedal(pedal, PedalReach::all(), downOverDevice, appendingTo(outcome));
        }
        for (auto& [id, port] : ports_) {
            for (int keyboard = 0; keyboard < std::ssize(console_->keyboards); ++keyboard) {
                port.held.movePedal(pedal, PedalReach::keyboard(keyboard),
                                    downOverKeyboard[keyboard % PedalReach::kMostKeyboards], appendingTo(outcome));
            }
        }
    }
    couplePedals(outcome);
}

std::span<const Event> Router::press(Port& port, HeldNotes::Note note, MidiOutcome& outcome) {
    const auto isStruckAgain = [&](const HeldNotes::Note& held) { return held.sustained && held.isSameNoteAs(note); };
    port.held.giveWayTo(note, isStruckAgain, appendingTo(outcome));
    // A note that is repeated without a note-off is still one finger.
    if (std::ranges::any_of(port.held.all(), [&](const HeldNotes::Note& held) { return held.isSameNoteAs(note); })) {
        return {};
    }
    lastSpeed_ = note.speed;
    const KeyMap::Played& played = port.keys.playedBy(note.channel, note.number, splitTranspose_);
    for (const ConsoleKey key : played.keys) {
        note.key = key;
        port.held.press(note, appendingTo(outcome));
    }
    if (played.keys.empty()) {
        // It may play a key of the next console.
        note.key.reset();
        port.held.press(note, appendingTo(outcome));
    }
    return played.presets;
}

void Router::couplePedals(MidiOutcome& outcome) {
    const MidiSetup& setup = configuration_.setup;
    if (!pedalboard_ || (setup.coupler == PedalCoupler::off && coupled_.none())) {
        return;
    }
    std::bitset<kNoteCount> heldOnLower;
    for (const auto& [id, port] : ports_) {
        for (const HeldNotes::Note& note : port.held.all()) {
            if (note.key && note.key->keyboard == lowerManual_) {
                heldOnLower.set(note.key->note);
            }
        }
    }
    std::bitset<kNoteCount> wanted;
    for (int note = 0; note <= setup.highestCoupledNote && setup.coupler != PedalCoupler::off; ++note) {
        const std::optional<int> pedal = keyInCompass(console_->keyboards[*pedalboard_], note);
        if (heldOnLower[note] && pedal) {
            wanted.set(*pedal);
        }
        if (heldOnLower[note] && setup.coupler == PedalCoupler::bass) {
            break;
        }
    }
    for (const bool down : {false, true}) {
        for (int note = 0; note < kNoteCount; ++note) {
            if (wanted[note] == down && coupled_[note] != down) {
                outcome.events.push_back(down ? Event::key(EventType::keyDown, *pedalboard_, note, lastSpeed_)
                                              : Event::key(EventType::keyUp, *pedalboard_, note));
            }
        }
    }
    coupled_ = wanted;
}

void Router::checkActiveSensing(LiveClock::time_point now, MidiOutcome& outcome) {
    for (auto& [id, port] : ports_) {
        if (port.lastSensed && now - *port.lastSensed > kActiveSensingTimeout) {
            port.lastSensed.reset();
            release(port, outcome);
        }
    }
}

LiveClock::time_point Router::nextSensingCheck() const {
    auto earliest = LiveClock::time_point::max();
    for (const auto& [id, port] : ports_) {
        earliest = port.lastSensed ? std::min(earliest, *port.lastSensed + kActiveSensingTimeout) : earliest;
    }
    return earliest;
}

void Router::release(Port& port, MidiOutcome& outcome) {
    port.held.reset(appendingTo(outcome));
    port.controls.releaseHeld(outcome);
    followHoldPedals(outcome);
}

void Router::releasePort(int port, MidiOutcome& outcome) {
    if (const auto found = ports_.find(port); found != ports_.end()) {
        release(found->second, outcome);
    }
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
