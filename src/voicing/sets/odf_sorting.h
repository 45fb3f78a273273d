#pragma once

#include "src/voicing/sets/ini_file.h"
#include "src/voicing/sets/set_organ.h"

// Telling, mostly by names, the pipes of a sample set from what else it holds.
namespace halfmoon {

/// Of blowers, drawknobs, key actions and the like. `spans` are what the stop plays.
bool isNoise(const IniSection& stop, const std::vector<RankSpan>& spans, const std::vector<SetRank>& ranks);

/// Where the two halves of a divided stop have one name, adds "bass" and "treble" to it.
void nameHalves(std::vector<SetStop>& stops);

/// Whether an enclosure is a fader of the set's mixer, and no swell box.
bool isFader(const IniSection& enclosure, bool setHasPositions);

/// Where `spans` play the same pipes as heard from several places, keeps the place nearest to the organ. Returns
/// whether it found any such.
bool keepOnePosition(std::vector<RankSpan>& spans, const std::vector<SetRank>& ranks, const IniFile& file);

} // namespace halfmoon
