#include "src/voicing/importing/organ_tuning.h"

#include "src/voicing/measures.h"

#include <fmt/format.h>

#include <numeric>

namespace halfmoon {
namespace {

/// Temperaments, celestes and neglect move a pipe less than this from its rank's other pipes.
constexpr double kWidestStrayCents = 70;
/// Under this, a measured temperament is the known one.
constexpr double kLikeTemperamentCents = 1.5;

bool isMeasured(const BuiltPipe& pipe) {
    return !pipe.isSilent && !pipe.isFilled;
}

double centsOfPitch(double pitch) {
    return 1200 * std::log2(pitch);
}

/// The length that lies nearest. The rarer a kind of length is, the nearer it must lie, so that an organ a tone below
/// today's pitch is not taken for one of sevenths.
double nearestPitch(double cents) {
    struct Kind {
        double harmonic;
        double reachCents;
    };
    constexpr std::array kKinds{Kind{1, 250}, Kind{3, 150}, Kind{5, 120}, Kind{7, 60}, Kind{9, 40}};
    double best = 1;
    double leastDistance = HUGE_VAL;
    for (const Kind& kind : kKinds) {
        const double pitch = kind.harmonic * std::exp2(std::round((cents - centsOfPitch(kind.harmonic)) / 1200));
        const double distance = std::abs(cents - centsOfPitch(pitch)) / kind.reachCents;
        if (distance < leastDistance && pitch >= 0.125 && pitch <= 64) {
            leastDistance = distance;
            best = pitch;
        }
    }
    return best;
}

/// The value with the most others near it, as their median.
double commonestOf(const Numbers& cents) {
    Numbers best;
    for (const double centre : cents) {
        Numbers near;
        std::ranges::copy_if(cents, std::back_inserter(near),
                             [&](double one) { return std::abs(one - centre) < kWidestStrayCents; });
        best = near.size() > best.size() ? near : best;
    }
    return medianOf(best);
}

void forEachMeasured(SetOrgan& organ, const auto& visit) {
    for (SetRank& rank : organ.ranks) {
        for (int index = 0; rank.built && index < std::ssize(rank.built->pipes); ++index) {
            if (BuiltPipe& pipe = rank.built->pipes[index]; isMeasured(pipe)) {
                visit(*rank.built, pipe, static_cast<std::size_t>((rank.lowestNote + index) % 12));
            }
        }
    }
}

/// Moves what a rank's pipes have in common into the rank's own cents.
void gatherRankCents(SetOrgan& organ) {
    std::map<BuiltRank*, Numbers> byRank;
    forEachMeasured(organ, [&](BuiltRank& rank, const BuiltPipe& pipe, std::size_t /*step*/) {
        byRank[&rank].push_back(pipe.cents);
    });
    for (const auto& [rank, cents] : byRank) {
        const double common = medianOf(cents);
        rank->finish.cents += common;
        for (BuiltPipe& pipe : rank->pipes) {
            pipe.cents -= isMeasured(pipe) ? common : 0;
        }
    }
}

/// The cents are about their mean. A known one that is as good as they are is better for having a name.
Temperament temperamentLike(const std::array<double, 12>& cents) {
    Temperament best{"original"};
    std::ranges::transform(cents, best.cents.begin(),
                           [&](double one) { return std::clamp(one - cents[kTuningNote % 12], -100.0, 100.0); });
    double leastCents = kLikeTemperamentCents;
    for (const Temperament& known : historicalTemperaments()) {
        Numbers differences;
        std::ranges::transform(cents, known.cents, std::back_inserter(differences), std::minus{});
        if (deviationOf(differences) < leastCents) {
            leastCents = deviationOf(differences);
            best = known;
        }
    }
    return best;
}

} // namespace

void findPitches(std::vector<BuiltPipe>& pipes) {
    std::vector<BuiltPipe*> measured;
    for (BuiltPipe& pipe : pipes) {
        if (isMeasured(pipe)) {
            measured.push_back(&pipe);
        }
    }
    const Numbers cents = transformed<Numbers>(measured, &BuiltPipe::cents);
    if (cents.empty()) {
        return;
    }
    const double usualCents = commonestOf(cents);
    const double usualPitch = nearestPitch(usualCents);
    const double offsetCents = usualCents - centsOfPitch(usualPitch);
    for (std::size_t place = 0; place < cents.size(); ++place) {
        const auto agrees = [&](std::size_t other) {
            return std::abs(cents[other] - cents[place]) < kWidestStrayCents;
        };
        const bool isUsual = std::abs(cents[place] - usualCents) < kWidestStrayCents;
        const bool isAlone = place > 0 && place + 1 < cents.size() && !agrees(place - 1) && !agrees(place + 1);
        BuiltPipe& pipe = *measured[place];
        pipe.pitch = isUsual ? usualPitch : nearestPitch(cents[place] - offsetCents);
        pipe.cents -= centsOfPitch(pipe.pitch);
        if (!isUsual && (isAlone || std::abs(pipe.cents - offsetCents) > kWidestStrayCents)) {
            pipe = {.isFilled = true};
        }
    }
    double pitch = std::ranges::find_if(pipes, isMeasured)->pitch;
    for (BuiltPipe& pipe : pipes) {
        pitch = isMeasured(pipe) ? pipe.pitch : pitch;
        pipe.pitch = pitch;
    }
}

void findTuning(SetOrgan& organ) {
    gatherRankCents(organ);
    std::array<Numbers, 12> bySteps;
    forEachMeasured(organ, [&](const BuiltRank& rank, const BuiltPipe& pipe, std::size_t step) {
        if (rank.kind != RankKind::struck) {
            bySteps[step].push_back(pipe.cents);
        }
    });
    if (std::ranges::none_of(bySteps, &Numbers::empty)) {
        std::array<double, 12> cents{};
        std::ranges::transform(bySteps, cents.begin(), medianOf);
        organ.temperament = temperamentLike(cents);
    }
    forEachMeasured(organ, [&](const BuiltRank& /*rank*/, BuiltPipe& pipe, std::size_t step) {
        pipe.cents -= organ.temperament.cents[step];
    });
    gatherRankCents(organ);

    Numbers rankCents;
    forEachMeasured(organ, [&](const BuiltRank& rank, const BuiltPipe& /*pipe*/, std::size_t /*step*/) {
        rankCents.push_back(rank.finish.cents);
    });
    if (rankCents.empty()) {
        return;
    }
    organ.pitchHz = std::round(10 * std::clamp(440 * std::exp2(medianOf(rankCents) / 1200), 392.0, 494.0)) / 10;
    for (SetRank& rank : organ.ranks) {
        if (rank.built) {
            rank.built->finish.cents -= centsOfPitch(organ.pitchHz / 440);
        }
    }
}

std::string feetOfPitch(double pitch) {
    // Fine enough for every mutation down to 64'.
    constexpr int kParts = 64;
    const auto harmonic = static_cast<int>(std::max(1L, std::lround(pitch * kParts)));
    const int common = std::gcd(8 * kParts, harmonic);
    const int numerator = 8 * kParts / common;
    const int denominator = harmonic / common;
    if (denominator == 1) {
        return std::to_string(numerator);
    }
    const std::string fraction = fmt::format("{}/{}", numerator % denominator, denominator);
    return numerator < denominator ? fraction : fmt::format("{} {}", numerator / denominator, fraction);
}

} // namespace halfmoon
