#pragma once

#include "src/formats/midi/source.h"

#include <functional>

namespace halfmoon {

inline constexpr std::uint8_t kActiveSensing = 0xFE;

inline bool isRealTime(std::uint8_t status) {
    return status >= 0xF8;
}

/// Of a whole message with this status byte; 0 for SysEx, which has no fixed length.
std::size_t midiMessageLength(std::uint8_t status);

/// Cuts a MIDI cable's bytes into whole messages. Any bytes at all are safe to give it: what is cut short, has no
/// status or is too long is dropped, and the next message is read as usual.
class MidiStreamParser {
public:
    static constexpr std::size_t kMostSysexBytes = 4096;

    MidiStreamParser() { message_.reserve(kMostSysexBytes); }

    void take(MidiBytes bytes, const std::function<void(MidiBytes)>& deliver);

private:
    /// The status byte stays for as long as running status lasts.
    MidiMessage message_;
};

} // namespace halfmoon
