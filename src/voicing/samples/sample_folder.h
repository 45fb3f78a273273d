#pragma once

#include "src/voicing/sample_rank.h"

namespace halfmoon {

/// The key in a name such as "036-C", "Mixtur_36" or "c#2", where middle C is 60 and C4. `stem` has no ending.
std::optional<int> keyInName(const std::string& stem);

/// The sounds in a folder or in its folder of attacks, in order of name and each named by its path. Releases, from
/// beside them or from folders such as `rel00150` and `R0`, go with their attacks. Throws InputError for no folder.
std::vector<Sample> samplesIn(const std::string& folder);

} // namespace halfmoon
