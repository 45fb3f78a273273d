#pragma once

#include "src/formats/description/rank_file.h"

// The rank file of a mixture, a sesquialtera or any other stop with several pipes to a key.
namespace halfmoon {

inline constexpr std::size_t kMostCompoundRanks = 48;

/// The pipes that sound one length over a run of keys. Where a run begins or ends, the stop breaks.
struct CompoundRank {
    /// Against 8': 6 at 1 1/3'.
    double pitch = 1;
    int lowestKey = 0;
    int highestKey = 127;
    /// By key: how far its pipe is from pure. Each holds until the next.
    Compass<double> cents{};
    /// By sounding pitch, like any other.
    RankVoice voice{};

    bool hasKey(int key) const { return key >= lowestKey && key <= highestKey; }
    /// Against the key's own pitch, with the cents.
    double pitchAt(int key) const;
    /// As a description has it: "1 1/3".
    std::string feet() const;
};

struct CompoundVoice {
    std::string name;
    std::string credit;
    /// At least one.
    std::vector<CompoundRank> ranks;

    /// The most pipes that any key sounds.
    int pipesToAKey() const;
};

bool isCompound(const Node& file);
/// Throws InputError with file, line and cause.
CompoundVoice readCompound(const Node& file);
std::string compoundText(const CompoundVoice& compound);

} // namespace halfmoon
