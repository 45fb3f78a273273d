#include "src/voicing/samples/composition.h"

#include "src/formats/text/words.h"

#include <array>
#include <bit>
#include <numeric>
#include <set>

namespace halfmoon {
namespace {

/// Octaves, fifths, thirds and sevenths, from 16' up.
constexpr std::array kRankPitches{0.5,  1.0,  1.5,  2.0,  2.5,  3.0,  4.0,  5.0,  6.0,  7.0, 8.0,
                                  10.0, 12.0, 14.0, 16.0, 20.0, 24.0, 32.0, 40.0, 48.0, 64.0};
/// One bit for each of those.
using RankSet = std::uint32_t;

constexpr double kHighestJudgedHz = 14000;
constexpr int kJudgedHarmonics = 5;
/// Against a key's strongest tone.
constexpr double kFaintestRankDb = -28;
constexpr double kJudgedFloorDb = -42;
/// By which a room, and the pipe itself, scatter a harmonic about its trend.
constexpr double kHarmonicScatterDb = 6.5;
constexpr std::size_t kMostCandidateRanks = 12;
constexpr std::size_t kSetsKeptForAKey = 12;

// Costs are in nepers of likelihood.
constexpr double kBreakCost = 5;
constexpr double kRankCountChangeCost = 5;
constexpr double kOverlookedDetuningCost = 3;
constexpr double kPerfectTuningCost = 0.5;

double centsBetween(double hz, double otherHz) {
    return 1200 * std::log2(hz / otherHz);
}

/// 1 for an octave, 3 for a fifth, 5 for a third and 7 for a seventh.
long oddPartOf(double pitch) {
    const auto halves = static_cast<unsigned long>(std::lround(2 * pitch));
    return static_cast<long>(halves >> std::countr_zero(halves));
}

double strongestPowerOf(const KeyPartials& key) {
    return key.tones.empty() ? 1 : std::ranges::max(key.tones, {}, &Tone::power).power;
}

std::vector<Tone> tonesAt(const KeyPartials& key, double pitch) {
    std::vector<Tone> near;
    const double reach = std::exp2(kRankReachCents / 1200);
    std::ranges::copy_if(key.tones, std::back_inserter(near), [&](const Tone& tone) {
        return tone.hz < pitch * key.hz * reach && tone.hz > pitch * key.hz / reach;
    });
    return near;
}

double powerOf(const std::vector<Tone>& tones) {
    return std::accumulate(tones.begin(), tones.end(), 0.0,
                           [](double sum, const Tone& one) { return sum + one.power; });
}

/// What one key says for and against each set of ranks.
class KeyEvidence {
public:
    explicit KeyEvidence(const KeyPartials& key) {
        const double strongest = strongestPowerOf(key);
        const auto levelDbAt = [&](double pitch) { return dbOfPower(powerOf(tonesAt(key, pitch)) / strongest); };
        std::set<double> pitches;
        for (std::size_t rank = 0; rank < kRankPitches.size(); ++rank) {
            const double pitch = kRankPitches[rank];
            ranksDb_[rank] = levelDbAt(pitch);
            ownCosts_[rank] = ownCostOf(key, pitch);
            pitches.insert(pitch);
            for (int harmonic = 2; harmonic <= kJudgedHarmonics && ranksDb_[rank] > kFaintestRankDb; ++harmonic) {
                pitches.insert(harmonic * pitch);
            }
        }
        for (const double pitch : pitches) {
            if (pitch * key.hz < kHighestJudgedHz) {
                Line& line = lines_.emplace_back(Line{std::max(levelDbAt(pitch), kJudgedFloorDb), {}});
                for (std::size_t rank = 0; rank < kRankPitches.size(); ++rank) {
                    if (const double harmonic = pitch / kRankPitches[rank]; harmonic == std::floor(harmonic)) {
                        line.sources.push_back({RankSet{1} << rank, {}});
                        std::ranges::transform(kSlopes, line.sources.back().powers.begin(),
                                               [&](double slope) { return std::pow(harmonic, -slope); });
                    }
                }
            }
        }
    }

    /// Those of its audible ranks that cost least.
    std::vector<RankSet> likeliestSets() const {
        std::vector<std::size_t> ranks(kRankPitches.size());
        std::iota(ranks.begin(), ranks.end(), 0);
        std::ranges::stable_sort(ranks, std::greater{}, [&](std::size_t rank) { return ranksDb_[rank]; });
        RankSet audible = RankSet{1} << ranks.front();
        for (std::size_t place = 1; place < kMostCandidateRanks && ranksDb_[ranks[place]] > kFaintestRankDb; ++place) {
            audible |= RankSet{1} << ranks[place];
        }
        std::vector<std::pair<double, RankSet>> costs;
        for (RankSet set = audible; set != 0; set = (set - 1) & audible) {
            costs.emplace_back(costOf(set), set);
        }
        std::ranges::sort(costs);
        costs.resize(std::min(costs.size(), kSetsKeptForAKey));
        return transformed<std::vector<RankSet>>(costs, &std::pair<double, RankSet>::second);
    }

    /// Each rank is taken to be about as loud as the others, with harmonics that fall away evenly.
    double costOf(RankSet set) const {
        double cost = 0;
        double meanDb = 0;
        for (std::size_t rank = 0; rank < kRankPitches.size(); ++rank) {
            if ((set >> rank & 1U) != 0) {
                cost += ownCosts_[rank];
                meanDb += std::max(ranksDb_[rank], kFaintestRankDb) / std::popcount(set);
            }
        }
        std::array<double, kSlopes.size()> misfits{};
        for (const Line& line : lines_) {
            std::array<double, kSlopes.size()> powers{};
            for (const Source& source : line.sources) {
                for (std::size_t slope = 0; slope < kSlopes.size() && (set & source.rank) != 0; ++slope) {
                    powers[slope] += source.powers[slope];
                }
            }
            // A tone that no rank accounts for would be lost, so it counts for far more than a wrong level.
            const bool isAccountedFor = powers.front() > 0;
            for (std::size_t slope = 0; slope < kSlopes.size(); ++slope) {
                const double expectedDb =
                    isAccountedFor ? std::max(meanDb + dbOfPower(powers[slope]), kJudgedFloorDb) : kJudgedFloorDb;
                const double error = (line.levelDb - expectedDb) / kHarmonicScatterDb * (isAccountedFor ? 1 : 2);
                misfits[slope] += error * error / 2;
            }
        }
        return cost + std::ranges::min(misfits);
    }

private:
    /// The power of the nth harmonic is n to the minus these: from a bright principal to a flute.
    static constexpr std::array kSlopes{3.0, 4.0, 5.5};

    struct Source {
        RankSet rank;
        std::array<double, kSlopes.size()> powers;
    };
    struct Line {
        double levelDb;
        std::vector<Source> sources;
    };

    /// A pipe's harmonics are exactly in tune with it, and another pipe seldom is. So a tone that stands beside the
    /// harmonics of all lower tones speaks for a rank of its own.
    static double ownCostOf(const KeyPartials& key, double pitch) {
        constexpr double kSeventhCost = 3;
        const std::vector<Tone> own = tonesAt(key, pitch);
        const double least = std::max(powerOf(own) / 6, 1e-2 * strongestPowerOf(key));
        Numbers harmonicsHz;
        for (int harmonic = 2; pitch / harmonic >= kRankPitches.front() && harmonic <= 8; ++harmonic) {
            for (const Tone& lower :
                 rankPitchNear(pitch / harmonic, 1) ? tonesAt(key, pitch / harmonic) : std::vector<Tone>{}) {
                if (lower.power > least / 4) {
                    harmonicsHz.push_back(harmonic * lower.hz);
                }
            }
        }
        const bool standsApart = std::ranges::any_of(own, [&](const Tone& tone) {
            return tone.power > least && std::ranges::none_of(harmonicsHz, [&](double hz) {
                       return std::abs(hz - tone.hz) < key.resolutionHz / 4 + 0.0003 * hz;
                   });
        });
        return (standsApart ? -kOverlookedDetuningCost : kPerfectTuningCost) +
               (oddPartOf(pitch) == 7 ? kSeventhCost : 0);
    }

    std::array<double, kRankPitches.size()> ranksDb_{};
    std::array<double, kRankPitches.size()> ownCosts_{};
    std::vector<Line> lines_;
};

double changeCostOf(RankSet from, RankSet to, int keysApart) {
    const double cost = kBreakCost + 0.5 * std::popcount(from ^ to);
    // The further apart two recordings are, the likelier a break between them.
    return from == to ? 0
                      : std::max(cost - 1.5 * std::log(std::max(keysApart, 1)), 1.0) +
                            kRankCountChangeCost * std::abs(std::popcount(from) - std::popcount(to));
}

} // namespace

std::optional<double> rankPitchNear(double ratio, double reachCents) {
    const auto found = std::ranges::find_if(
        kRankPitches, [&](double pitch) { return std::abs(centsBetween(ratio, pitch)) < reachCents; });
    return found != kRankPitches.end() ? std::optional(*found) : std::nullopt;
}

double stopTuningCentsOf(const std::vector<KeyPartials>& keys) {
    constexpr int kFurthestCents = 240;
    constexpr std::size_t kTonesOfAKey = 6;
    std::pair best{0.0, 0};
    for (int cents = -kFurthestCents; cents <= kFurthestCents; cents += 5) {
        double fit = 0;
        for (const KeyPartials& key : keys) {
            for (std::size_t index = 0; index < std::min(key.tones.size(), kTonesOfAKey); ++index) {
                const double ratio = key.tones[index].hz / key.hz * std::exp2(-cents / 1200.0);
                if (const auto pitch = rankPitchNear(ratio, 40); pitch && oddPartOf(*pitch) != 7) {
                    fit += std::sqrt(key.tones[index].power / key.tones.front().power) *
                           (1 - std::pow(centsBetween(ratio, *pitch) / 40, 2));
                }
            }
        }
        best = std::max(best, {fit * (1 - 0.1 * std::abs(cents) / kFurthestCents), cents});
    }
    return best.first > 0 ? best.second : 0;
}

double tunedKeyHzOf(const KeyPartials& key) {
    constexpr double kWidestTemperamentCents = 45;
    double cents = 0;
    double weights = 1e-30;
    for (const Tone& tone : key.tones) {
        if (const auto pitch = rankPitchNear(tone.hz / key.hz, kWidestTemperamentCents)) {
            const double weight = tone.power * (oddPartOf(*pitch) <= 3 ? 1 : 1e-3);
            cents += weight * centsBetween(tone.hz / key.hz, *pitch);
            weights += weight;
        }
    }
    return key.hz * std::exp2(cents / weights / 1200);
}

bool couldBeCompound(const KeyPartials& key) {
    constexpr double kLeastShare = 0.85;
    double power = 0;
    for (const Tone& tone : key.tones) {
        const auto isHarmonicOfRank = [&](int harmonic) {
            const auto pitch = rankPitchNear(tone.hz / key.hz / harmonic);
            return pitch && (harmonic == 1 || !tonesAt(key, *pitch).empty());
        };
        power += std::ranges::any_of(std::array{1, 3, 5, 7}, isHarmonicOfRank) ? tone.power : 0;
    }
    return power > kLeastShare * powerOf(key.tones);
}

double commonPitchOf(const KeyPartials& key) {
    const double least = strongestPowerOf(key) * std::pow(10, kFaintestRankDb / 10);
    long halves = 0;
    for (const Tone& tone : key.tones) {
        if (const auto pitch = rankPitchNear(tone.hz / key.hz); pitch && tone.power > least) {
            halves = std::gcd(halves, std::lround(2 * *pitch));
        }
    }
    return halves > 0 ? static_cast<double>(halves) / 2 : 1;
}

// A rank an octave above another hides among its harmonics, and one key alone cannot be sure of it. But a stop keeps
// its ranks for many keys, so Viterbi's method finds the cheapest way through all of them.
std::vector<Numbers> compositionsOf(const std::vector<KeyPartials>& keys) {
    const std::vector<KeyEvidence> evidence(keys.begin(), keys.end());
    std::set<RankSet> likely;
    for (const KeyEvidence& key : evidence) {
        std::ranges::copy(key.likeliestSets(), std::inserter(likely, likely.end()));
    }
    const std::vector<RankSet> sets(likely.begin(), likely.end());
    Numbers costs(sets.size());
    std::vector cameFrom(keys.size(), std::vector<std::size_t>(sets.size()));
    for (std::size_t key = 0; key < keys.size(); ++key) {
        const int keysApart = key > 0 ? keys[key].key - keys[key - 1].key : 1;
        Numbers next(sets.size(), HUGE_VAL);
        for (std::size_t to = 0; to < sets.size(); ++to) {
            for (std::size_t from = 0; from < sets.size(); ++from) {
                if (const double cost = costs[from] + changeCostOf(sets[from], sets[to], keysApart); cost < next[to]) {
                    next[to] = cost;
                    cameFrom[key][to] = from;
                }
            }
            next[to] += evidence[key].costOf(sets[to]);
        }
        costs = next;
    }
    std::vector<Numbers> compositions(keys.size());
    std::size_t set = std::ranges::min_element(costs) - costs.begin();
    for (std::size_t key = keys.size(); key-- > 0; set = cameFrom[key][set]) {
        for (std::size_t rank = 0; rank < kRankPitches.size(); ++rank) {
            if ((sets[set] >> rank & 1U) != 0) {
                compositions[key].push_back(kRankPitches[rank]);
            }
        }
    }
    return compositions;
}

} // namespace halfmoon
