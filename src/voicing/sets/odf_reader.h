#pragma once

#include "src/voicing/sets/ini_file.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// What a GrandOrgue definition holds.
struct OdfOrgan {
    SetOrgan organ;
    /// What each of its stops, couplers, tremulants and switches has become, by section name in small letters.
    std::map<std::string, SetCombination> controlsBySection;
    /// The division that each manual has become, by its number.
    std::map<int, int> divisionsByManual;
};

/// Leaves out noises, pictures and all microphone positions but one. Throws InputError with file, line and cause.
OdfOrgan readOdf(const IniFile& file);

} // namespace halfmoon
