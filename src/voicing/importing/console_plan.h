#pragma once

#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// Takes out the stops that have no built rank, and says so in `leftOut`. Afterwards every span lies within its rank.
void dropUnbuiltStops(SetOrgan& organ);

/// Where the parts of a built organ go in a description.
struct ConsolePlan {
    /// Ranks that share their wind and their boxes.
    struct Source {
        std::string id;
        std::vector<int> enclosures{};
        std::vector<int> ranks{};
    };
    struct Rank {
        /// Unique in the organ, so that it can name the rank's file.
        std::string id{};
        int source = 0;
        std::optional<int> tremulant{};
    };

    explicit ConsolePlan(const SetOrgan& organ);

    std::vector<Source> sources;
    /// By their places in the organ. Only those that a stop plays.
    std::map<int, Rank> ranks;
    /// One for each keyboard, as on `church`: 1 for the main manual, 2 for the next, and 3 for the pedals.
    std::vector<int> channels;
    /// One for each division.
    std::vector<bool> isOnRightJamb;
    /// Brings full organ to a level that needs no limiter, and is not faint either.
    double levelDb = 0;
};

} // namespace halfmoon
