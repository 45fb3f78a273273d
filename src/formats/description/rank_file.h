#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/formats/text/node.h"
#include "src/formats/text/read_file.h"

namespace halfmoon {

inline constexpr int kRankFormat = 2;
/// A rank's curves may reach from below a 32' C to above a 1' top C.
inline constexpr int kHighestRankNote = 140;

const BuiltInFolder& builtInRanks();
/// In the order of RankKind.
inline const Words kRankKindNames{"flue", "reed", "struck"};

/// Takes a built-in name or a path. Both throw InputError with file, line and cause.
RankVoice loadRank(const std::string& nameOrPath);
RankVoice readRank(const Node& file);

/// The text of a rank file, rounded to what can be heard.
std::string rankText(const RankVoice& rank);

} // namespace halfmoon
