#include "src/devices/midi/midi_inputs.h"

#include "src/formats/midi/midi_setup.h"
#include "src/formats/text/encoding.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

using namespace std::chrono_literals;

/// Added to the address of a program that sends to our own input, so that each holds its own keys.
constexpr int kProgramPortOffset = 1 << 16;

/// The sequencer's copy may come a moment before PortMidi has the same message.
constexpr auto kBusyWait = 1ms;
/// PortMidi takes a while to start afresh, so it does that in a rest.
constexpr auto kQuietBeforeRescan = 25ms;
/// A pedal that never stops sending must not keep a new keyboard waiting.
constexpr auto kLongestRescanDelay = 1s;
constexpr auto kRetryInterval = 2s;

} // namespace

std::vector<MidiInput> inputsAmong(const std::vector<MidiPort>& ports) {
    std::vector<MidiInput> inputs;
    for (const MidiPort& port : ports) {
        if (!port.sends) {
            continue;
        }
        // Port names are bytes from a device, and need not be UTF-8.
        const std::string label = decodeText(deviceLabel(port.name, port.place));
        MidiInput input{port.id, label, port.isHardware, port.receives};
        for (int twin = 2; std::ranges::count(inputs, input.label, &MidiInput::label) > 0; ++twin) {
            input.label = label + " #" + std::to_string(twin);
        }
        inputs.push_back(input);
    }
    inputs.push_back({kProgramPortOffset, kVirtualInputName});
    return inputs;
}

void MidiInputs::poll() {
    if (LiveClock::now() >= retryAt_) {
        retry();
    }
    if (!sequencer_) {
        return;
    }
    readAll();
    if (portsAreStale_) {
        portsAreStale_ = false;
        refreshPorts();
    }
    rescanIfQuiet();
}

LiveClock::time_point MidiInputs::pollAt() const {
    return isBusy_ || rescanSince_ ? LiveClock::now() + kBusyWait : retryAt_;
}

void MidiInputs::retry() {
    retryAt_ = LiveClock::time_point::max();
    if (!sequencer_) {
        sequencer_ = Sequencer::open();
    }
    if (sequencer_) {
        for (const auto& [port, stream] : streams_) {
            if (!stream.refusal.empty()) {
                subscribe(port);
            }
        }
        refreshPorts();
    } else {
        retryAt_ = LiveClock::now() + kRetryInterval;
    }
    announce();
}

void MidiInputs::send(int port, MidiMessage message) {
    if (portMidi_) {
        portMidi_->send(port, std::move(message));
    }
}

void MidiInputs::readAll() {
    // PortMidi is read first and played last, so that all it has lost up to each of its messages is known by then.
    std::vector<std::tuple<int, MidiMessage, LiveClock::time_point>> primary;
    if (portMidi_) {
        portMidi_->read([&](int port, MidiBytes bytes, LiveClock::time_point time) {
            primary.emplace_back(port, MidiMessage(bytes.begin(), bytes.end()), time);
        });
    }
    const std::vector<Sequencer::Notification> notifications = sequencer_->read();
    const LiveClock::time_point now = LiveClock::now();
    for (const Sequencer::Notification& item : notifications) {
        takeBackup(item, now);
    }
    for (const auto& [port, bytes, time] : primary) {
        takePrimary(port, bytes, time);
    }
    for (const Sequencer::Notification& item : notifications) {
        takeNotification(item);
    }
    isBusy_ = !notifications.empty();
    for (auto& [port, stream] : streams_) {
        stream.gapFiller.playOverdue(now, playing(port, now));
        isBusy_ = isBusy_ || stream.gapFiller.isWaiting();
    }
}

void MidiInputs::takeBackup(const Sequencer::Notification& notification, LiveClock::time_point now) {
    if (notification.kind == Sequencer::Notification::Kind::fromDevice && streams_.contains(notification.port)) {
        Stream& stream = streams_[notification.port];
        stream.backupParser.take(notification.bytes, [&](MidiBytes message) {
            // Clocks may come inside another message, so the two copies need not agree on their place.
            if (!isRealTime(message[0])) {
                stream.gapFiller.takeBackup(message, now);
            }
        });
    }
}

void MidiInputs::takePrimary(int port, MidiBytes bytes, LiveClock::time_point time) {
    Stream& stream = streams_[port];
    stream.parser.take(bytes, [&](MidiBytes message) {
        if (isRealTime(message[0])) {
            listener_.message(port, message, time);
        } else {
            stream.gapFiller.takePrimary(message, LiveClock::now(), playing(port, time));
        }
    });
}

GapFiller::Play MidiInputs::playing(int port, LiveClock::time_point time) {
    return [this, port, time](MidiBytes message) {
        lastMessageAt_ = LiveClock::now();
        listener_.message(port, message, time);
    };
}

void MidiInputs::takeNotification(const Sequencer::Notification& notification) {
    using Kind = Sequencer::Notification::Kind;
    // A port that is open anyway would be played twice.
    if (notification.kind == Kind::fromProgram && !streams_.contains(notification.port)) {
        const bool isNew = streams_.try_emplace(kProgramPortOffset + notification.port).second;
        if (isNew) {
            announce();
        }
        streams_[kProgramPortOffset + notification.port].parser.take(
            notification.bytes, playing(kProgramPortOffset + notification.port, LiveClock::now()));
    } else if (notification.kind == Kind::programLeft) {
        drop(kProgramPortOffset + notification.port);
    } else if (notification.kind == Kind::portGone) {
        drop(kProgramPortOffset + notification.port);
        drop(notification.port);
    } else if (notification.kind == Kind::overflowed) {
        // An unplugging may be among what was missed, so everything starts afresh.
        while (!streams_.empty()) {
            drop(streams_.begin()->first);
        }
    }
    portsAreStale_ = portsAreStale_ || notification.kind == Kind::portsChanged || notification.kind == Kind::overflowed;
}

void MidiInputs::drop(int port) {
    std::erase_if(ports_, [&](const MidiPort& other) { return other.id == port; });
    if (portMidi_) {
        portMidi_->close(port);
    }
    if (auto stream = streams_.extract(port)) {
        const LiveClock::time_point now = LiveClock::now();
        stream.mapped().gapFiller.playOverdue(now + GapFiller::kTimeout, playing(port, now));
        announce();
    }
}

void MidiInputs::refreshPorts() {
    const std::vector<MidiPort> now = sequencer_->ports();
    for (const MidiPort& old : std::vector(ports_)) {
        if (std::ranges::count(now, old) == 0) {
            drop(old.id);
        }
    }
    ports_ = now;
    for (const MidiPort& port : ports_) {
        if (port.sends && !streams_.contains(port.id)) {
            subscribe(port.id);
        }
    }
    announce();
}

void MidiInputs::subscribe(int port) {
    std::string& refusal = streams_[port].refusal;
    refusal = sequencer_->subscribe(port);
    if (refusal.empty()) {
        rescanSince_ = rescanSince_.value_or(LiveClock::now());
    } else {
        retryAt_ = LiveClock::now() + kRetryInterval;
    }
}

void MidiInputs::announce() {
    std::vector<MidiInput> inputs = sequencer_ ? inputsAmong(ports_) : std::vector<MidiInput>();
    for (MidiInput& input : inputs) {
        const auto stream = streams_.find(input.id);
        input.refusal = stream != streams_.end() ? stream->second.refusal : "";
        if (input.refusal.empty() && portMidi_ && !rescanSince_) {
            input.refusal = portMidi_->refusalOf(input.id);
        }
    }
    for (auto program = streams_.upper_bound(kProgramPortOffset); program != streams_.end(); ++program) {
        inputs.push_back({program->first, kVirtualInputName});
    }
    if (announced_ != inputs) {
        announced_ = inputs;
        listener_.inputsChanged(inputs);
    }
}

void MidiInputs::rescanIfQuiet() {
    const LiveClock::time_point now = LiveClock::now();
    if (!rescanSince_ || (now - lastMessageAt_ < kQuietBeforeRescan && now - *rescanSince_ < kLongestRescanDelay)) {
        return;
    }
    portMidi_.reset();
    portMidi_ = std::make_unique<PortMidi>(ports_);
    rescanSince_.reset();
    // If ports came or went meanwhile, PortMidi may have paired a name with the wrong one of two twins.
    if (sequencer_->ports() != ports_) {
        portMidi_.reset();
        portsAreStale_ = true;
        rescanSince_ = now;
    }
    announce();
}

} // namespace halfmoon
