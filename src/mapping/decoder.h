#pragma once

#include "src/formats/midi/source.h"

#include <array>

namespace halfmoon {

/// Turns one device's messages into readings, and remembers what sequences such as NRPNs need.
///
/// It gives every meaning that a message can have: CC 98 is a switch on a Nord, half of an NRPN on a Hammond and a stop
/// in Aeolus, and only the bindings know which.
class MidiDecoder {
public:
    MidiDecoder() { readings_.reserve(1 + kRodgersStopCount); }

    /// Valid until the next call, and while `message` is.
    const std::vector<MidiReading>& decode(MidiBytes message);

private:
    enum class AeolusMode { clear, off, on, toggle };

    struct Channel {
        std::array<std::uint8_t, 32> coarse{};
        int nrpn = 0;
        bool nrpnChosen = false;
        AeolusMode aeolusMode = AeolusMode::clear;
        int aeolusGroup = 0;
    };

    void decodeController(int channel, int number, int value);
    void decodeAeolus(int channel, int value);
    void decodeRodgers(MidiBytes message);

    std::array<Channel, kMidiChannelCount> channels_{};
    std::vector<MidiReading> readings_;
};

} // namespace halfmoon
