#pragma once

#include "src/formats/midi/profile.h"

// The player's MIDI set-up. It names a device as "Name @ place", where the place is a USB socket or a program.
namespace halfmoon {

inline constexpr int kMidiSetupFormat = 1;
/// As a zone's keyboard, it leaves the zone's keys silent.
inline constexpr const char* kNoKeyboard = "none";

struct DeviceSetup {
    std::string device;
    bool enabled = true;
    /// If empty, the one for all devices.
    std::string profile{};
    /// If unset, as the profile has it.
    std::optional<bool> feedback{};

    bool operator==(const DeviceSetup&) const = default;
};

/// A stretch of keys that plays one of the console's keyboards. Zones side by side are a split; overlapping, a layer.
struct Zone {
    /// Empty for every device that has no zones of its own on the channel.
    std::string device{};
    /// 0 for all.
    int channel = 0;
    int lowestNote = 0;
    int highestNote = 127;
    std::string keyboard{};
    int octaves = 0;
    int semitones = 0;
    /// Notes 24 to 35 press the preset keys.
    bool presets = true;

    bool operator==(const Zone&) const = default;
};

/// What of the lower manual also plays the pedals.
enum class PedalCoupler { off, bass, all };

/// In the order of PedalCoupler.
inline const Words kPedalCouplerNames{"off", "bass", "all"};

struct MidiSetup {
    /// The first-run guide was finished or skipped.
    bool guided = false;
    bool softTakeover = false;
    int transpose = 0;
    PedalCoupler coupler = PedalCoupler::off;
    int highestCoupledNote = 60;
    std::string profile = kDefaultProfile;
    std::vector<DeviceSetup> devices{};
    std::vector<Zone> zones{};
    std::vector<Binding> bindings{};

    bool operator==(const MidiSetup&) const = default;

    /// With the profile filled in, and the defaults for a device that has no entry.
    DeviceSetup deviceSetup(const std::string& device) const;
    /// Adds one if it is missing.
    DeviceSetup& entryFor(const std::string& device);
    /// Every device that is named anywhere, sorted.
    Words knownDevices() const;
    void forget(const std::string& device);
    /// Adds them in place of any that listen to the same messages.
    void bind(const std::vector<Binding>& added);
};

/// Throws InputError with file, line and cause.
MidiSetup readMidiSetup(const Node& file);
Node midiSetupNode(const MidiSetup& setup);

std::string deviceLabel(const std::string& name, const std::string& place);
std::string deviceName(const std::string& label);

/// The known device that each one that is present stands for, or else its own label. The place decides among devices of
/// one name; a device in a new place takes over from a known one of its name that is absent.
Words rolesOf(const Words& present, const Words& known);

} // namespace halfmoon
