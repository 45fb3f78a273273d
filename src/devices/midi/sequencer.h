#pragma once

#include "src/formats/midi/source.h"

#include <memory>

namespace halfmoon {

struct MidiPort {
    /// The system's address for it. A device that is plugged in again may get the same or another.
    int id = 0;
    std::string name;
    /// The USB socket of a device, or the program that owns the port.
    std::string place;
    bool sends = false;
    bool receives = false;
    bool isHardware = false;

    bool operator==(const MidiPort&) const = default;
};

/// What PortMidi lacks, from the ALSA sequencer: where each port is plugged in, word of plugging, an input for other
/// programs, and a backup copy of each device's messages.
class Sequencer {
public:
    struct Notification {
        enum class Kind {
            portsChanged,
            portGone,
            fromDevice,  ///< `bytes` from a port that subscribe() was called for
            fromProgram, ///< `bytes` that a program sent to our own input
            programLeft,
            overflowed, ///< anything may have been missed
        };
        Kind kind = Kind::portsChanged;
        int port = 0;
        MidiMessage bytes{};
    };

    /// Null if the system has no sequencer.
    static std::unique_ptr<Sequencer> open();
    virtual ~Sequencer() = default;

    /// Other programs' and devices' ports, in the order in which PortMidi lists them.
    virtual std::vector<MidiPort> ports() = 0;
    /// Returns why the port refuses, or nothing.
    virtual std::string subscribe(int port) = 0;
    /// It can be read when there are notifications.
    virtual int descriptor() = 0;
    virtual std::vector<Notification> read() = 0;
};

/// The name of our own input, as other programs and the set-up see it.
inline constexpr const char* kVirtualInputName = "Halfmoon input";

/// False for a port that cannot be subscribed to; for our own, among which are those of PortMidi 2.0.5 and later; and
/// for the port of a MIDI 2.0 device that repeats all its others.
bool isPortToUse(unsigned capabilities, int ownerProcessId);

/// "usb-0000:00:14.0-2.1" from a device's path under /sys. It leaves out the bus's number, which can change at each
/// boot. Empty if the path is not a USB device's.
std::string usbPlace(const std::string& devicePath);

} // namespace halfmoon
