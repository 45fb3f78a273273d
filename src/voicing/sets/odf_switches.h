#pragma once

#include "src/voicing/sets/ini_file.h"

#include <set>

namespace halfmoon {

/// The knobs that must stand so for a stop, a coupler or a tremulant to act. Each is the section of something that the
/// player moves: a switch, or the thing itself.
struct Condition {
    std::vector<const IniSection*> on{};
    std::vector<const IniSection*> off{};
};

/// Follows the switches of a GrandOrgue definition back to the player's knobs.
class OdfSwitches {
public:
    explicit OdfSwitches(const IniFile& file) : file_(file) {}

    /// Of several ways to bring it on, the first. Throws InputError, also if switches depend on themselves.
    const Condition& conditionOf(const IniSection& section);

private:
    const IniFile& file_;
    std::map<const IniSection*, Condition> known_;
    std::set<const IniSection*> begun_;
};

} // namespace halfmoon
