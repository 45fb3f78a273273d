#include "src/voicing/importing/usual_combinations.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

constexpr int kUsualGeneralCount = 8;
/// A rank that is tuned further than this from the others is a celeste.
constexpr double kCelesteCents = 6;

/// Stops that an organist draws together: one, or the halves of a divided one.
struct Addition {
    SetCombination ids;
    int lowestKey = 0;
    int highestKey = 0;
    double pitch = 1;
    /// Lower for what is drawn earlier.
    double weight = 0;
};

const BuiltPipe& pipeOfKey(const SetOrgan& organ, const RankSpan& span, int key) {
    const SetRank& rank = organ.ranks[span.rank];
    return rank.built->pipes[key + span.semitones - rank.lowestNote];
}

/// Foundations come first, then the higher pitches, the mixtures and the reeds; among equals, the softer.
std::vector<Addition> additionsOf(const SetOrgan& organ, const SetDivision& division) {
    const double unison = organ.keyboards[division.keyboard].isPedalboard ? 0.5 : 1;
    std::vector<Addition> additions;
    for (const SetStop& stop : division.stops) {
        const RankSpan widest =
            std::ranges::max(stop.spans, {}, [](const RankSpan& span) { return span.highestKey - span.lowestKey; });
        const BuiltRank& rank = *organ.ranks[widest.rank].built;
        const bool isCeleste = std::abs(rank.finish.cents) > kCelesteCents ||
                               nameHasAny(stop.name, {"celest", "céleste", "unda", "schweb"});
        const double pitch = pipeOfKey(organ, widest, widest.lowestKey).pitch * std::exp2(widest.semitones / 12.0);
        const double octaves = std::log2(pitch / unison);
        const bool isMutation =
            std::abs(octaves - std::round(octaves)) > 0.1 || nameHasAny(stop.name, {"septim", "none"});
        const bool isMixture = rank.isCompound || nameHasAny(stop.name, {"mixt", "cymb", "zimb", "scharf", "sesq",
                                                                         "cornet", "fourn", "plein"});
        if (rank.kind == RankKind::struck || isCeleste) {
            continue;
        }
        Addition addition{{division.id + "." + stop.id},
                          std::ranges::min(stop.spans, {}, &RankSpan::lowestKey).lowestKey,
                          std::ranges::max(stop.spans, {}, &RankSpan::highestKey).highestKey,
                          pitch};
        addition.weight = (octaves < -0.1 ? 2.5 - octaves : octaves) + (isMutation ? 2.5 : 0) + (isMixture ? 3 : 0) +
                          (rank.kind == RankKind::reed ? 4 : 0) + std::log10(powerOfStop(organ, stop) + 1e-12) / 4;
        if (!additions.empty() && additions.back().highestKey + 1 == addition.lowestKey &&
            std::abs(additions.back().pitch - pitch) < 0.01) {
            additions.back().ids.push_back(addition.ids.front());
            additions.back().highestKey = addition.highestKey;
        } else {
            additions.push_back(std::move(addition));
        }
    }
    std::ranges::stable_sort(additions, {}, &Addition::weight);
    return additions;
}

/// `share` runs from 0 for each division's softest stop to 1 for full organ.
SetCombination drawnAt(const SetOrgan& organ, double share) {
    SetCombination drawn;
    for (const SetDivision& division : organ.divisions) {
        const std::vector<Addition> additions =
            division.stops.empty() ? std::vector<Addition>() : additionsOf(organ, division);
        for (std::size_t place = 0; place < additions.size(); ++place) {
            if (static_cast<double>(place) <= share * static_cast<double>(additions.size() - 1) + 0.01) {
                drawn.insert(drawn.end(), additions[place].ids.begin(), additions[place].ids.end());
            }
        }
    }
    for (const SetCoupler& coupler : organ.couplers) {
        const bool isPlain = coupler.semitones == 0 && coupler.keys == CoupledKeys::all && !coupler.isUnisonOff;
        const SetKeyboard& played = organ.keyboards[organ.divisions[coupler.to].keyboard];
        const int sounding = organ.divisions[coupler.from].keyboard;
        const bool isDownward = played.isPedalboard || (sounding > organ.divisions[coupler.to].keyboard &&
                                                        !organ.keyboards[sounding].isPedalboard);
        if (isPlain && ((isDownward && share > 0.5) || organ.divisions[coupler.to].stops.empty())) {
            drawn.push_back(coupler.id);
        }
    }
    for (const SetVentil& ventil : organ.ventils) {
        if (!ventil.silences) {
            drawn.push_back("ventil." + ventil.id);
        }
    }
    return drawn;
}

} // namespace

double powerOfStop(const SetOrgan& organ, const SetStop& stop) {
    double power = 0;
    NoteSet keys;
    for (const RankSpan& span : stop.spans) {
        for (int key = span.lowestKey; key <= span.highestKey; ++key) {
            power += gainFromDb(2 * pipeOfKey(organ, span, key).levelDb);
            keys.set(key);
        }
    }
    return keys.any() ? power / static_cast<double>(keys.count()) : 0;
}

void addUsualCombinations(SetOrgan& organ) {
    constexpr double kShareAtStart = 0.35;
    const auto isDrawn = [&](const SetDivision& division) {
        return std::ranges::any_of(division.stops, [&](const SetStop& stop) {
            return std::ranges::count(organ.drawnAtStart, division.id + "." + stop.id) > 0;
        });
    };
    if (std::ranges::none_of(organ.divisions, isDrawn)) {
        std::ranges::move(drawnAt(organ, kShareAtStart), std::back_inserter(organ.drawnAtStart));
    }
    const auto fill = [&](std::vector<SetCombination>& steps, int count) {
        for (int step = 0; step < count; ++step) {
            // A small organ has fewer steps.
            if (SetCombination drawn = drawnAt(organ, step / (count - 1.0)); step == 0 || drawn != steps.back()) {
                steps.push_back(std::move(drawn));
            }
        }
    };
    fill(organ.generals, organ.generals.empty() ? kUsualGeneralCount : 0);
    fill(organ.crescendo, organ.crescendo.empty() ? kCrescendoSteps : 0);
}

} // namespace halfmoon
