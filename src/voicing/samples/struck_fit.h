#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/voicing/measures.h"

#include <optional>

namespace halfmoon {

/// One mode of a bar, a tube or a bell.
struct RingingPartial {
    double hz = 0;
    /// Its mean square at the stroke.
    double power = 0;
    /// To fall by 60 dB.
    double ringSeconds = 1;
};

struct Stroke {
    double atSeconds = 0;
    /// At least one.
    std::vector<RingingPartial> partials;
    std::optional<int> key{};
    /// By its smpl chunk, or a list of the set's pipes.
    std::optional<double> statedNote{};

    double levelDb() const;
};

/// Throws InputError, without a place, if nothing rings.
Stroke strokeOf(const Recording& recording);

struct StruckRank {
    /// Its levels are in dB of full scale.
    RankVoice voice;
    /// For each stroke, the pitch of its note. A chime has no partial there.
    Numbers hz;
};

/// From at least one stroke.
StruckRank fitStruckRank(const std::vector<Stroke>& strokes);

} // namespace halfmoon
