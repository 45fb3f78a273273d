#include "src/devices/midi/port_midi.h"

#include "src/formats/midi/stream_parser.h"

#include <portmidi.h>

#include <algorithm>
#include <array>

namespace halfmoon {
namespace {

constexpr int kPortMidiQueueEvents = 4096;
/// A timestamp that is older is believed no further.
constexpr int kMostAgeMs = 100;

/// It wraps after 49 days, which differences survive.
PmTimestamp milliseconds(void* /*unused*/) {
    const auto now = std::chrono::duration_cast<std::chrono::milliseconds>(LiveClock::now().time_since_epoch());
    return static_cast<PmTimestamp>(now.count());
}

LiveClock::time_point timeOf(PmTimestamp stamp) {
    const auto age = static_cast<std::int32_t>(static_cast<std::uint32_t>(milliseconds(nullptr)) -
                                               static_cast<std::uint32_t>(stamp));
    return LiveClock::now() - std::chrono::milliseconds(std::clamp(age, 0, kMostAgeMs));
}

std::string causeOf(PmError error) {
    std::array<char, PM_HOST_ERROR_MSG_LEN> text{};
    Pm_GetHostErrorText(text.data(), text.size());
    return error == pmHostError && text[0] != 0 ? text.data() : Pm_GetErrorText(error);
}

/// An event is one short message, or four bytes of a SysEx message.
void deliver(int port, const PmEvent& event, const PortMidi::Reader& reader) {
    std::array<std::uint8_t, 4> bytes{};
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        bytes[at] = static_cast<std::uint8_t>(event.message >> (8 * at));
    }
    const bool isShort = isRealTime(bytes[0]) ? event.message == bytes[0] : bytes[0] >= 0x80 && bytes[0] != 0xF0;
    reader(port, MidiBytes(bytes).first(isShort ? midiMessageLength(bytes[0]) : 4), timeOf(event.timestamp));
}

} // namespace

PortMidi::PortMidi(const std::vector<MidiPort>& ports) {
    Pm_Initialize();
    for (int device = 0; device < Pm_CountDevices(); ++device) {
        const PmDeviceInfo& info = *Pm_GetDeviceInfo(device);
        const auto port = std::ranges::find_if(ports, [&](const MidiPort& candidate) {
            const Streams& link = streams_[candidate.id];
            return candidate.name == info.name && (info.input != 0 ? candidate.sends && link.inputDevice < 0
                                                                   : candidate.receives && link.outputDevice < 0);
        });
        if (port == ports.end()) {
            continue;
        }
        Streams& link = streams_[port->id];
        (info.input != 0 ? link.inputDevice : link.outputDevice) = device;
        if (info.input == 0) {
            continue;
        }
        if (const PmError error =
                Pm_OpenInput(&link.input, device, nullptr, kPortMidiQueueEvents, milliseconds, nullptr)) {
            link.input = nullptr;
            link.refusal = causeOf(error);
        } else {
            // Clocks and active sensing both show that a link is alive.
            Pm_SetFilter(link.input, 0);
        }
    }
}

PortMidi::~PortMidi() {
    while (!streams_.empty()) {
        close(streams_.begin()->first);
    }
    Pm_Terminate();
}

std::string PortMidi::refusalOf(int port) const {
    const auto link = streams_.find(port);
    return link != streams_.end() ? link->second.refusal : "";
}

void PortMidi::read(const Reader& reader) {
    std::array<PmEvent, 256> events{};
    for (const auto& [port, link] : streams_) {
        for (int taken = 0; link.input != nullptr && taken < kPortMidiQueueEvents; taken += events.size()) {
            const int count = Pm_Read(link.input, events.data(), events.size());
            for (int index = 0; index < count; ++index) {
                deliver(port, events[index], reader);
            }
            if (count < std::ssize(events)) {
                break;
            }
        }
    }
}

void PortMidi::send(int port, MidiMessage message) {
    const auto found = streams_.find(port);
    if (found == streams_.end() || found->second.outputDevice < 0) {
        return;
    }
    Streams& link = found->second;
    // Opened only when needed, since an open output is denied to programs that use the device directly.
    if (link.output == nullptr &&
        Pm_OpenOutput(&link.output, link.outputDevice, nullptr, 0, milliseconds, nullptr, 0) != pmNoError) {
        link.outputDevice = -1;
    } else if (message[0] == 0xF0) {
        Pm_WriteSysEx(link.output, 0, message.data());
    } else {
        message.resize(3);
        Pm_WriteShort(link.output, 0, Pm_Message(message[0], message[1], message[2]));
    }
}

void PortMidi::close(int port) {
    if (const auto link = streams_.extract(port)) {
        for (void* stream : {link.mapped().input, link.mapped().output}) {
            if (stream != nullptr) {
                Pm_Close(stream);
            }
        }
    }
}

} // namespace halfmoon
