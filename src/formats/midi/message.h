#pragma once

#include <cstdint>
#include <span>

namespace halfmoon {

/// One whole MIDI message with its status byte. A SysEx message runs from F0 to F7.
using MidiBytes = std::span<const std::uint8_t>;

inline constexpr int kMidiChannelCount = 16;
/// The twelve preset keys lie just below a manual's lowest C.
inline constexpr int kLowestPresetNote = 24;
inline constexpr int kPresetNoteCount = 12;

inline bool isPresetNote(int note) {
    return note >= kLowestPresetNote && note < kLowestPresetNote + kPresetNoteCount;
}

enum class MidiKind : std::uint8_t {
    noteOff = 0x80,
    noteOn = 0x90,
    keyPressure = 0xA0,
    controller = 0xB0,
    program = 0xC0,
    channelPressure = 0xD0,
    pitchBend = 0xE0,
    system = 0xF0,
};

/// A note-on with velocity 0 counts as a note-off.
inline MidiKind kindOf(MidiBytes message) {
    const auto kind = static_cast<MidiKind>(message[0] & 0xF0);
    return kind == MidiKind::noteOn && message[2] == 0 ? MidiKind::noteOff : kind;
}

/// From 1.
inline int channelOf(MidiBytes message) {
    return (message[0] & 0x0F) + 1;
}

/// A data byte as 0 to 1.
inline float shareOf(std::uint8_t data) {
    return static_cast<float>(data) / 127;
}

inline constexpr std::uint8_t kSystemReset = 0xFF;

// Controllers to which the MIDI specification gives a meaning.
inline constexpr int kExpressionController = 11;
inline constexpr int kDamperController = 64;
inline constexpr int kSostenutoController = 66;
inline constexpr int kAllSoundOff = 120;
inline constexpr int kResetAllControllers = 121;
/// The changes of mode from here to 127 end all notes too.
inline constexpr int kAllNotesOff = 123;

inline bool isController(MidiBytes message, int number) {
    return kindOf(message) == MidiKind::controller && message[1] == number;
}

inline bool endsAllNotes(MidiBytes message) {
    return kindOf(message) == MidiKind::controller && (message[1] == kAllSoundOff || message[1] >= kAllNotesOff);
}

} // namespace halfmoon
