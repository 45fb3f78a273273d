#include "src/midi/midi_inputs.h"

#include "src/midi/midi_setup.h"

#include <algorithm>
#include <thread>
#include <utility>

namespace halfmoon {
namespace {

using namespace std::chrono_literals;

/// Added to the address of a program that sends to our own input, so that each holds its own keys.
constexpr int kGuest = 1 << 16;

// The sequencer's news ends a wait at once, but may come a moment before PortMidi has the same message.
constexpr auto kBusyWait = 1ms;
constexpr auto kIdleWait = 10ms;
constexpr auto kRest = 25ms;
/// A pedal that never stops sending must not keep a new keyboard waiting.
constexpr auto kRescanPatience = 1s;
constexpr auto kSequencerRetry = 2s;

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
    inputs.push_back({kGuest, kVirtualInputName});
    return inputs;
}

void MidiInputs::poll() {
    if (!sequencer_) {
        openSequencer();
        return;
    }
    sequencer_->wait(LiveClock::now() - lastNewsAt_ < kRest || rescanSince_ ? kBusyWait : kIdleWait);
    if (portMidi_) {
        portMidi_->read(std::bind_front(&MidiInputs::takeBytes, this));
    }
    for (const Sequencer::News& news : sequencer_->read()) {
        lastNewsAt_ = LiveClock::now();
        takeNews(news);
    }
    if (std::exchange(portsAreStale_, false)) {
        refreshPorts();
    }
    correctKeys();
    rescanIfQuiet();
}

void MidiInputs::openSequencer() {
    const bool first = !sequencerTriedAt_;
    if (!first && LiveClock::now() - *sequencerTriedAt_ < kSequencerRetry) {
        std::this_thread::sleep_for(kIdleWait);
        return;
    }
    sequencerTriedAt_ = LiveClock::now();
    sequencer_ = Sequencer::open();
    if (sequencer_) {
        refreshPorts();
        rescanIfQuiet();
    }
    if (first || sequencer_) {
        announce();
    }
}

void MidiInputs::send(int port, MidiMessage message) {
    if (portMidi_) {
        portMidi_->send(port, std::move(message));
    }
}

void MidiInputs::takeBytes(int port, MidiBytes bytes, LiveClock::time_point time) {
    Stream& stream = streams_[port];
    stream.parser.take(bytes, [&](MidiBytes message) {
        if (!isRealTime(message[0])) {
            lastMessageAt_ = LiveClock::now();
            stream.heard.take(message, lastMessageAt_);
        }
        listener_.message(port, message, time);
    });
}

void MidiInputs::takeNews(const Sequencer::News& news) {
    using Kind = Sequencer::News::Kind;
    const bool isOpen = streams_.contains(news.port);
    if (news.kind == Kind::overheard && isOpen) {
        streams_[news.port].overheard.take(news.bytes, lastNewsAt_);
    } else if (news.kind == Kind::fromGuest && !isOpen) {
        // A port that is open anyway would be heard twice.
        if (streams_.try_emplace(kGuest + news.port).second) {
            announce();
        }
        takeBytes(kGuest + news.port, news.bytes, lastNewsAt_);
    } else if (news.kind == Kind::guestLeft) {
        drop(kGuest + news.port);
    } else if (news.kind == Kind::portGone) {
        drop(kGuest + news.port);
        drop(news.port);
    } else if (news.kind == Kind::overflowed) {
        // An unplugging may be among what was missed, so everything starts afresh.
        while (!streams_.empty()) {
            drop(streams_.begin()->first);
        }
    }
    portsAreStale_ = portsAreStale_ || news.kind == Kind::portsChanged || news.kind == Kind::overflowed;
}

void MidiInputs::drop(int port) {
    std::erase_if(ports_, [&](const MidiPort& other) { return other.id == port; });
    if (portMidi_) {
        portMidi_->close(port);
    }
    if (streams_.erase(port) > 0) {
        announce();
    }
}

void MidiInputs::refreshPorts() {
    const std::vector<MidiPort> now = sequencer_->ports();
    if (now == ports_) {
        return;
    }
    for (const MidiPort& old : std::vector(ports_)) {
        if (std::ranges::count(now, old) == 0) {
            drop(old.id);
        }
    }
    ports_ = now;
    for (const MidiPort& port : ports_) {
        if (port.sends && streams_.try_emplace(port.id).second) {
            sequencer_->overhear(port.id);
            rescanSince_ = rescanSince_.value_or(LiveClock::now());
        }
    }
    announce();
}

void MidiInputs::announce() {
    std::vector<MidiInput> inputs = sequencer_ ? inputsAmong(ports_) : std::vector<MidiInput>();
    for (auto guest = streams_.upper_bound(kGuest); guest != streams_.end(); ++guest) {
        inputs.push_back({guest->first, kVirtualInputName});
    }
    listener_.inputsChanged(inputs);
}

void MidiInputs::rescanIfQuiet() {
    const LiveClock::time_point now = LiveClock::now();
    if (!rescanSince_ || (now - lastMessageAt_ < kRest && now - *rescanSince_ < kRescanPatience)) {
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
}

void MidiInputs::correctKeys() {
    const LiveClock::time_point now = LiveClock::now();
    for (auto& [port, stream] : streams_) {
        if (port < kGuest && now - std::max(stream.heard.changedAt(), stream.overheard.changedAt()) > kRest) {
            for (const MidiMessage& message : stream.heard.correctionsBy(stream.overheard)) {
                stream.heard.take(message, now);
                listener_.message(port, message, now);
            }
        }
    }
}

} // namespace halfmoon
