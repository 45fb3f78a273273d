#pragma once

#include "engine/live/frame_clock.h"
#include "src/devices/midi/sequencer.h"

#include <functional>
#include <map>

namespace halfmoon {

/// PortMidi with every input open. It sees the ports that were there when it was made, and only one can exist at a
/// time.
class PortMidi {
public:
    /// Takes any part of a port's stream of bytes.
    using Reader = std::function<void(int port, MidiBytes, LiveClock::time_point)>;

    /// PortMidi knows its devices by name alone; `ports` tells those of one name apart, by their order.
    explicit PortMidi(const std::vector<MidiPort>& ports);
    ~PortMidi();
    PortMidi(const PortMidi&) = delete;
    PortMidi& operator=(const PortMidi&) = delete;

    /// Why the port's input would not open, or nothing.
    std::string refusalOf(int port) const;
    /// What a full queue has lost is passed over.
    void read(const Reader& reader);
    /// Does nothing if the port takes no messages.
    void send(int port, MidiMessage message);
    /// For a port that has gone, whose number another may get.
    void close(int port);

private:
    struct Streams {
        int inputDevice = -1;
        int outputDevice = -1;
        void* input = nullptr;
        void* output = nullptr;
        std::string refusal{};
    };

    std::map<int, Streams> streams_;
};

} // namespace halfmoon
