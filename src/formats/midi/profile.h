#pragma once

#include "engine/console_spec.h"
#include "src/formats/midi/binding.h"
#include "src/formats/text/read_file.h"

namespace halfmoon {

inline constexpr int kProfileFormat = 1;
/// What a device follows until the player chooses another.
inline constexpr const char* kDefaultProfile = "general";

/// How one make of controller talks.
struct Profile {
    std::string name;
    std::string summary{};
    /// The MIDI channel of each keyboard, by its id.
    std::map<std::string, int> channels{};
    /// The controller has lamps or motors that should follow the console.
    bool feedback = false;
    std::vector<Binding> bindings{};

    /// For each of the console's keyboards; 0 for one whose channel the profile has given to another.
    std::vector<int> channelsOn(const ConsoleSpec& console) const;
};

const BuiltInFolder& builtInProfiles();

/// Takes a built-in name or a path. Throws InputError with file, line and cause.
Profile loadProfile(const std::string& nameOrPath);
Profile readProfile(const Node& file);
Node profileNode(const Profile& profile);

} // namespace halfmoon
