#include "src/voicing/importing/console_plan.h"

#include "engine/action/event.h"
#include "src/voicing/importing/usual_combinations.h"
#include "src/voicing/measures.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <numeric>

namespace halfmoon {
namespace {

constexpr std::size_t kMostChests = 32;
/// The RMS of a chord on full organ. Its peaks lie some 12 dB higher.
constexpr double kLoudestFullOrganDb = -15;
constexpr double kSoftestFullOrganDb = -27;
constexpr int kNotesInChord = 4;
constexpr int kPedalChannel = 3;

double powerOfDivision(const SetOrgan& organ, const SetDivision& division) {
    double power = 0;
    for (const SetStop& stop : division.stops) {
        power += powerOfStop(organ, stop);
    }
    return power;
}

/// With `byDivision`, each division has its own wind, which also lets several cores share the work.
void placeRanks(const SetOrgan& organ, bool byDivision, ConsolePlan& plan) {
    plan.sources.clear();
    plan.ranks.clear();
    IdMaker sourceIds({"main"});
    IdMaker rankIds;
    std::map<std::pair<std::string, std::vector<int>>, int> places;
    const auto place = [&](const SetDivision& division, int index) {
        const SetChest& chest = organ.chests[organ.ranks[index].chest];
        const auto [found, isNew] =
            places.try_emplace({byDivision ? division.id : "", chest.enclosures}, plan.sources.size());
        if (isNew) {
            plan.sources.push_back({sourceIds.idFor(division.id, "chest"), chest.enclosures});
        }
        plan.sources[found->second].ranks.push_back(index);
        plan.ranks[index] = {rankIds.idFor(organ.ranks[index].name, "rank"), found->second,
                             chest.tremulants.empty() ? std::nullopt : std::optional(chest.tremulants.front())};
    };
    // The manuals first, since the pedals borrow from them more often than they lend.
    for (const bool pedals : {false, true}) {
        for (const SetDivision& division : organ.divisions) {
            for (const SetStop& stop : division.stops) {
                for (const RankSpan& span : stop.spans) {
                    if (organ.keyboards[division.keyboard].isPedalboard == pedals && !plan.ranks.contains(span.rank)) {
                        place(division, span.rank);
                    }
                }
            }
        }
    }
}

std::vector<int> channelsOf(const SetOrgan& organ) {
    std::vector<double> claims(organ.keyboards.size());
    for (const SetDivision& division : organ.divisions) {
        if (division.keyboard >= 0) {
            const bool isGreat = nameHasAny(division.name, {"great", "haupt", "grand", "hoofd", "huvud", "hoved"});
            const bool isSwell = nameHasAny(division.name, {"swell", "schwell", "récit", "recit", "zwel", "sväll"});
            claims[division.keyboard] += (isGreat   ? 2000
                                          : isSwell ? 1000
                                                    : 0) +
                                         static_cast<double>(division.stops.size());
        }
    }
    std::vector<int> order(claims.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int keyboard) { return claims[keyboard]; });
    std::vector<int> channels(claims.size());
    int next = 1;
    for (const int keyboard : order) {
        if (organ.keyboards[keyboard].id == "pedal") {
            channels[keyboard] = kPedalChannel;
        } else {
            channels[keyboard] = std::min(next, 16);
            next += next + 1 == kPedalChannel ? 2 : 1;
        }
    }
    return channels;
}

/// The largest division first, each to the side that has fewer knobs so far. The pedals' side is the left.
std::vector<bool> jambsOf(const SetOrgan& organ) {
    std::vector<std::ptrdiff_t> knobs(organ.divisions.size());
    for (int division = 0; division < std::ssize(organ.divisions); ++division) {
        knobs[division] =
            std::ssize(organ.divisions[division].stops) + std::ranges::count(organ.couplers, division, &SetCoupler::to);
    }
    std::vector<int> order(knobs.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, std::greater{}, [&](int division) { return knobs[division]; });
    std::vector<bool> isRight(knobs.size());
    std::ptrdiff_t moreOnRight = 0;
    bool pedalsAreRight = false;
    for (const int division : order) {
        isRight[division] = moreOnRight <= 0;
        moreOnRight += isRight[division] ? knobs[division] : -knobs[division];
        pedalsAreRight = pedalsAreRight || (organ.divisions[division].id == "pedal" && isRight[division]);
    }
    if (pedalsAreRight) {
        isRight.flip();
    }
    return isRight;
}

} // namespace

void dropUnbuiltStops(SetOrgan& organ) {
    Words dropped;
    for (SetDivision& division : organ.divisions) {
        for (SetStop& stop : division.stops) {
            for (RankSpan& span : stop.spans) {
                span.lowestKey = std::max({span.lowestKey, 0, -span.semitones});
                span.highestKey = std::min({span.highestKey, kNoteCount - 1, kNoteCount - 1 - span.semitones});
            }
            std::erase_if(stop.spans, [&](const RankSpan& span) {
                return !organ.ranks[span.rank].built || span.lowestKey > span.highestKey;
            });
            if (stop.spans.empty()) {
                dropped.push_back(division.name + " " + stop.name);
            }
        }
        std::erase_if(division.stops, [](const SetStop& stop) { return stop.spans.empty(); });
    }
    if (!dropped.empty()) {
        organ.leftOut.push_back(fmt::format("{} of which no pipe could be fitted: {}", counted(dropped.size(), "stop"),
                                            fmt::join(dropped, ", ")));
    }
}

ConsolePlan::ConsolePlan(const SetOrgan& organ) : channels(channelsOf(organ)), isOnRightJamb(jambsOf(organ)) {
    placeRanks(organ, true, *this);
    if (sources.size() > kMostChests) {
        placeRanks(organ, false, *this);
    }
    double power = 0;
    for (const SetDivision& division : organ.divisions) {
        power += powerOfDivision(organ, division) * (division.id == "pedal" ? 1 : kNotesInChord);
    }
    levelDb = std::clamp(std::clamp(dbOfPower(power), kSoftestFullOrganDb, kLoudestFullOrganDb) - dbOfPower(power),
                         -60.0, 20.0);
}

} // namespace halfmoon
