#pragma once

#include "src/formats/user_folders.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// The texts of a built organ's description and ranks, by their paths in its folder. No name of the set's reaches a
/// path except as an id. What the description cannot hold is added to the organ's `leftOut`.
std::map<std::string, std::string> consoleFiles(SetOrgan& organ);

} // namespace halfmoon
