#pragma once

#include "src/formats/text/node.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// A built rank as a description's unit rank, with its pitches and each pipe's tuning, level and place.
Node rankTable(const SetRank& rank, const std::string& id);
/// Of its voice, from the description's folder.
std::string rankPath(const std::string& id);

// Values as a description has them.
Node rounded(double value, double minimum, double maximum, double stepsInOne = 10);
Node textList(const Words& words);
Node pairOf(int first, int second);

} // namespace halfmoon
