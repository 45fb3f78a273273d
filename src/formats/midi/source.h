#pragma once

#include "src/formats/midi/message.h"

#include <optional>
#include <string>
#include <vector>

namespace halfmoon {

using MidiMessage = std::vector<std::uint8_t>;

enum class SourceKind { cc, cc14, nrpn, nrpn14, note, program, bend, pressure, sysex, aeolus, rodgers };

/// Aeolus numbers its stops by group, with this many places in each.
inline constexpr int kAeolusGroupSize = 32;
/// Rodgers consoles send their stops as a bitmap, with this many in each byte.
inline constexpr int kRodgersStopsPerByte = 7;
inline constexpr int kRodgersStopCount = 128 * kRodgersStopsPerByte;

/// What a message says of one knob, button or stop. A note or a stop is 127 when on.
struct MidiReading {
    SourceKind kind = SourceKind::cc;
    /// 0 for messages that have none.
    int channel = 0;
    int number = 0;
    int value = 0;
    /// The whole message, for SysEx.
    MidiBytes bytes{};
    /// The stop is to change over, whatever its state.
    bool toggles = false;
};

/// Both ends belong to it. As a knob's travel it may run downwards.
struct ValueRange {
    int from = 0;
    int to = 127;

    bool operator==(const ValueRange&) const = default;
};

struct SysexPattern {
    static constexpr int kAnyByte = -1;
    static constexpr int kValueByte = -2;
    static constexpr int kSumByte = -3;

    /// From F0 to F7.
    std::vector<int> bytes{};
    /// The byte that counts up along a row of controls; 0 if none does.
    std::size_t counterAt = 0;
    /// Where the bytes that the sum covers begin.
    std::size_t sumFrom = 0;

    bool operator==(const SysexPattern&) const = default;
};

/// The messages of one knob or button, as "cc 70", "cc 80 = 9-17", "nrpn 2 9" or "sysex F0 31 2F 6C 00 F7" name them.
struct MidiSource {
    SourceKind kind = SourceKind::cc;
    int number = 0;
    /// Other values belong to something else.
    std::optional<ValueRange> only{};
    SysexPattern pattern{};

    bool operator==(const MidiSource&) const = default;

    /// Throws InputError with the cause.
    static MidiSource parse(std::string_view text);
    std::string text() const;

    /// The values that it can send.
    ValueRange range() const;
    /// It is always the same message, and so has no position and no release.
    bool isOneShot() const;
    /// The source of the control that stands `places` further along a row, unless the numbers run out.
    std::optional<MidiSource> advanced(int places) const;
    bool overlaps(const MidiSource& other) const;

    /// Nothing if the reading is from another source.
    std::optional<int> valueIn(const MidiReading& reading) const;
    /// What the source itself would send for `value`. Nothing for a Rodgers stop, which cannot be sent alone.
    std::vector<MidiMessage> messagesFor(int channel, int value) const;
};

/// The byte that makes `bytes` add up to a multiple of 128.
std::uint8_t rolandSum(MidiBytes bytes);

/// "F0 41 F7".
std::string hexText(MidiBytes bytes);

} // namespace halfmoon
