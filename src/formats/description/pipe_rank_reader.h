#pragma once

#include "src/formats/description/compound_file.h"
#include "src/formats/description/pipe_reading.h"

// The pipes that a unit rank or a stop has of its own. All throw InputError.
namespace halfmoon {

inline constexpr Bounds kLevelBoundsDb{-80, 20};

/// What a rank file holds: one or the other.
struct StopVoice {
    std::shared_ptr<const RankVoice> plain{};
    std::optional<CompoundVoice> compound{};
};

StopVoice readVoice(const Node& name, PipeReading& reading);
/// The keys of anything that has pipes, after `others`.
Words withRankKeys(Words others);
/// A rank at 8' pitch, from `lowestNote` to `highestNote` unless it names its own.
RankSpec readRankOf(const Node& entry, const StopVoice& voice, int chest, int lowestNote, int highestNote,
                    PipeReading& reading);
/// Adds `plain` to the organ at `pitch`, or as the several ranks of a mixture. Returns their places.
std::vector<int> addRanksOf(const Node& entry, const StopVoice& voice, RankSpec plain, double pitch,
                            PipeReading& reading);
/// "IV", or "III–V". Nothing if it is no mixture.
std::optional<std::string> mixtureNumerals(const Node& entry, const StopVoice& voice);

} // namespace halfmoon
