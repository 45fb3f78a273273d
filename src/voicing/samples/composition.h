#pragma once

#include "src/voicing/pitch.h"

#include <optional>

// Which ranks a compound stop has on each key. A pitch here is against 8': 6 is 1 1/3'.
namespace halfmoon {

/// A pipe may stand this far from pure. A tierce from a tempered rank is 14 cents sharp.
inline constexpr double kRankReachCents = 28;

/// The sound of one key.
struct KeyPartials {
    int key = 0;
    /// Of an 8' pipe in tune with it.
    double hz = 0;
    std::vector<Tone> tones{};
    /// Two tones nearer than this show as one.
    double resolutionHz = 1;
};

/// The pitch of a rank that builders use, if one is within `reachCents` of `ratio`.
std::optional<double> rankPitchNear(double ratio, double reachCents = kRankReachCents);

/// By how many cents the whole stop is sharp of its keys' `hz`, within a whole tone.
double stopTuningCentsOf(const std::vector<KeyPartials>& keys);

/// Its `hz`, moved to where its octaves and fifths stand.
double tunedKeyHzOf(const KeyPartials& key);

/// Nearly all its power lies at the pitches of ranks, and at their harmonics.
bool couldBeCompound(const KeyPartials& key);

/// The highest pitch of which all its strong tones are harmonics.
double commonPitchOf(const KeyPartials& key);

/// For each of the keys, which are in order, the pitches of its ranks from the lowest up.
std::vector<Numbers> compositionsOf(const std::vector<KeyPartials>& keys);

} // namespace halfmoon
