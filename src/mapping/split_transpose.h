#pragma once

#include "src/formats/text/words.h"

#include <array>
#include <map>

namespace halfmoon {

/// The split and the transpositions that registrations have laid over the player's zones. A registration names them
/// by ids that begin with "midi.", beside its controls.
struct SplitTranspose {
    /// Notes of the upper manual below these play the lower manual, and the pedals. 0 is no split.
    int lowerBelow = 0;
    int pedalBelow = 0;
    int semitones = 0;
    /// For the upper manual, the lower, and the pedals, each from its own keys.
    std::array<int, 3> ownSemitones{};
    /// For the same three as parts of a split upper manual.
    std::array<int, 3> splitSemitones{};

    bool operator==(const SplitTranspose&) const = default;
    bool isSplit() const { return lowerBelow > 0 || pedalBelow > 0; }
    bool changesKeys() const { return isSplit() || semitones != 0 || ownSemitones != std::array<int, 3>{}; }

    /// With what a registration's `values` name, and the rest as it is. Bad values go to `refusals`.
    SplitTranspose with(const std::map<std::string, std::string>& values, Words& refusals) const;
    /// All of it, as with() takes it.
    std::map<std::string, std::string> values() const;
    static bool isNamedIn(const std::map<std::string, std::string>& values);
};

} // namespace halfmoon
