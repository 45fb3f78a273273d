#include "src/midi/midi_inputs.h"

#include "src/midi/midi_setup.h"

#include <algorithm>
#include <utility>

namespace halfmoon {
namespace {

using namespace std::chrono_literals;

/// Added to the address of a program that sends to our own input, so that each holds its own keys.
constexpr int kGuest = 1 << 16;

/// The sequencer's news may come a moment before PortMidi has the same message.
constexpr auto kBusyWait = 1ms;
/// PortMidi takes a while to start afresh, so it does that in a rest.
constexpr auto kRest = 25ms;
/// A pedal that never stops sending must not keep a new keyboard waiting.
constexpr auto kRescanPatience = 1s;
constexpr auto kRetry = 2s;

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
    if (LiveClock::now() >= retryAt_) {
        retry();
    }
    if (!sequencer_) {
        return;
    }
    readAll();
    if (std::exchange(portsAreStale_, false)) {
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
                overhear(port);
            }
        }
        refreshPorts();
    } else {
        retryAt_ = LiveClock::now() + kRetry;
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
    std::vector<std::tuple<int, MidiMessage, LiveClock::time_point>> heard;
    if (portMidi_) {
        portMidi_->read([&](int port, MidiBytes bytes, LiveClock::time_point time) {
            heard.emplace_back(port, MidiMessage(bytes.begin(), bytes.end()), time);
        });
    }
    const std::vector<Sequencer::News> news = sequencer_->read();
    const LiveClock::time_point now = LiveClock::now();
    for (const Sequencer::News& item : news) {
        takeOverheard(item, now);
    }
    for (const auto& [port, bytes, time] : heard) {
        takeHeard(port, bytes, time);
    }
    for (const Sequencer::News& item : news) {
        takeNews(item);
    }
    isBusy_ = !news.empty();
    for (auto& [port, stream] : streams_) {
        stream.hearing.makeGood(now, playing(port, now));
        isBusy_ = isBusy_ || stream.hearing.isWaiting();
    }
}

void MidiInputs::takeOverheard(const Sequencer::News& news, LiveClock::time_point now) {
    if (news.kind == Sequencer::News::Kind::overheard && streams_.contains(news.port)) {
        Stream& stream = streams_[news.port];
        stream.overheardParser.take(news.bytes, [&](MidiBytes message) {
            // Clocks may come inside another message, so the two hearings need not agree on their place.
            if (!isRealTime(message[0])) {
                stream.hearing.overhear(message, now);
            }
        });
    }
}

void MidiInputs::takeHeard(int port, MidiBytes bytes, LiveClock::time_point time) {
    Stream& stream = streams_[port];
    stream.parser.take(bytes, [&](MidiBytes message) {
        if (isRealTime(message[0])) {
            listener_.message(port, message, time);
        } else {
            stream.hearing.hear(message, LiveClock::now(), playing(port, time));
        }
    });
}

SecondHearing::Play MidiInputs::playing(int port, LiveClock::time_point time) {
    return [this, port, time](MidiBytes message) {
        lastMessageAt_ = LiveClock::now();
        listener_.message(port, message, time);
    };
}

void MidiInputs::takeNews(const Sequencer::News& news) {
    using Kind = Sequencer::News::Kind;
    // A port that is open anyway would be heard twice.
    if (news.kind == Kind::fromGuest && !streams_.contains(news.port)) {
        if (streams_.try_emplace(kGuest + news.port).second) {
            announce();
        }
        streams_[kGuest + news.port].parser.take(news.bytes, playing(kGuest + news.port, LiveClock::now()));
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
    if (auto stream = streams_.extract(port)) {
        const LiveClock::time_point now = LiveClock::now();
        stream.mapped().hearing.makeGood(now + SecondHearing::kPatience, playing(port, now));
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
            overhear(port.id);
        }
    }
    announce();
}

void MidiInputs::overhear(int port) {
    std::string& refusal = streams_[port].refusal;
    refusal = sequencer_->overhear(port);
    if (refusal.empty()) {
        rescanSince_ = rescanSince_.value_or(LiveClock::now());
    } else {
        retryAt_ = LiveClock::now() + kRetry;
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
    for (auto guest = streams_.upper_bound(kGuest); guest != streams_.end(); ++guest) {
        inputs.push_back({guest->first, kVirtualInputName});
    }
    if (std::exchange(announced_, inputs) != inputs) {
        listener_.inputsChanged(inputs);
    }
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
    announce();
}

} // namespace halfmoon
