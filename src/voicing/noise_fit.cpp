#include "src/voicing/noise_fit.h"

#include "engine/dsp/units.h"

#include <algorithm>

namespace halfmoon {
namespace {

constexpr std::size_t kMostResonators = 10;
constexpr double kLowestRatio = 0.5;
constexpr double kHighestNoiseHz = 16000;
/// Noise this far below its own highest point does not count.
constexpr double kDepthDb = 40;
constexpr double kFaintestDb = -90;
constexpr double kLowestQ = 0.4;
constexpr double kHighestQ = 40;
/// A resonator must take this much from the mean square error, in dB squared, to earn its place.
constexpr double kLeastGain = 0.1;

/// The noise at points across the spectrum, against the tone, for one unit of ratio.
struct Floor {
    Numbers ratios;
    Numbers densities;
    /// The loud parts count for more, or a peak would be spoilt for the sake of its far skirts.
    Numbers weights;
    double least = 0;

    Numbers sumOf(const std::vector<Resonator>& resonators) const {
        Numbers sum(ratios.size());
        for (const Resonator& resonator : resonators) {
            const double power = gainFromDb(2 * resonator.levelDb);
            for (std::size_t point = 0; point < ratios.size(); ++point) {
                sum[point] += power * resonator.densityAt(ratios[point]);
            }
        }
        return sum;
    }

    double errorWith(const Numbers& others, const Resonator& resonator) const {
        const Numbers own = sumOf({resonator});
        double error = 0;
        for (std::size_t point = 0; point < ratios.size(); ++point) {
            error += weights[point] *
                     std::pow(dbOfPower((others[point] + own[point] + least) / (densities[point] + least)), 2);
        }
        return error / static_cast<double>(ratios.size());
    }
};

Floor floorOf(const Spectrum& spectrum, double pitchHz, double tonePower) {
    const double highestRatio = std::min(kHighestNoiseHz, 0.9 * spectrum.topHz()) / pitchHz;
    const auto stepAt = [](double ratio) { return std::max(0.04, 0.015 * ratio); };
    Floor floor;
    double ratio = kLowestRatio;
    while (ratio < highestRatio) {
        Numbers bins;
        const double centreBin = ratio * pitchHz / spectrum.binHz;
        const double reach = stepAt(ratio) / 2 * pitchHz / spectrum.binHz;
        for (long bin = std::lround(centreBin - reach); bin <= std::lround(centreBin + reach); ++bin) {
            const double place = static_cast<double>(bin) * spectrum.binHz / pitchHz;
            const double clearance = std::max(spectrum.toneWidthHz() / pitchHz, std::min(0.06 + 0.01 * place, 0.3));
            if (std::abs(place - std::round(place)) > clearance) {
                bins.push_back(spectrum.power[bin]);
            }
        }
        if (!bins.empty()) {
            floor.ratios.push_back(ratio);
            floor.densities.push_back(meanOf(bins) * pitchHz / spectrum.binHz / tonePower);
            floor.least = std::max(floor.least, floor.densities.back() * gainFromDb(-2 * kDepthDb));
        }
        ratio += stepAt(ratio);
    }
    for (const double density : floor.densities) {
        floor.weights.push_back(std::cbrt(density + floor.least));
    }
    const double meanWeight = meanOf(floor.weights);
    std::ranges::for_each(floor.weights, [&](double& weight) { weight /= meanWeight; });
    return floor;
}

/// The one that helps most, of those that would fill what is missing at some point.
std::pair<Resonator, double> bestAddition(const Floor& floor, const Numbers& sum) {
    std::pair best{Resonator{}, HUGE_VAL};
    for (std::size_t point = 0; point < sum.size(); ++point) {
        const double missing = floor.densities[point] - sum[point];
        for (const double q : {0.7, 2.0, 6.0, 18.0}) {
            Resonator resonator{floor.ratios[point], q};
            resonator.levelDb = dbOfPower(missing / resonator.densityAt(resonator.ratio));
            if (const double error = missing > 0 ? floor.errorWith(sum, resonator) : HUGE_VAL; error < best.second) {
                best = {resonator, error};
            }
        }
    }
    return best;
}

/// Nudges each number of each resonator in ever smaller steps. Returns the error.
double polish(const Floor& floor, std::vector<Resonator>& resonators) {
    double error = 0;
    for (int round = 0; round < 14; ++round) {
        const double size = std::pow(0.82, round);
        for (std::size_t index = 0; index < resonators.size(); ++index) {
            std::vector<Resonator> rest = resonators;
            rest.erase(rest.begin() + static_cast<long>(index));
            const Numbers others = floor.sumOf(rest);
            Resonator& own = resonators[index];
            error = floor.errorWith(others, own);
            const auto offer = [&](const Resonator& changed) {
                if (const double changedError = floor.errorWith(others, changed); changedError < error) {
                    error = changedError;
                    own = changed;
                }
            };
            for (const double step : {size, -size}) {
                const double ratio = own.ratio * std::exp(0.3 * step / own.q);
                offer({std::clamp(ratio, floor.ratios.front(), floor.ratios.back()), own.q, own.levelDb});
                offer({own.ratio, std::clamp(own.q * std::exp(0.5 * step), kLowestQ, kHighestQ), own.levelDb});
                offer({own.ratio, own.q, std::min(own.levelDb + 2 * step, 0.0)});
            }
        }
    }
    return error;
}

} // namespace

double noiseBeside(const Spectrum& spectrum, double pitchHz, int harmonic) {
    return std::min(spectrum.medianBetween((harmonic - 0.7) * pitchHz, (harmonic - 0.3) * pitchHz),
                    spectrum.medianBetween((harmonic + 0.3) * pitchHz, (harmonic + 0.7) * pitchHz));
}

std::vector<Resonator> fitNoise(const Spectrum& spectrum, double pitchHz, double tonePower) {
    const Floor floor = floorOf(spectrum, pitchHz, tonePower);
    std::vector<Resonator> resonators;
    double error = HUGE_VAL;
    while (resonators.size() < kMostResonators) {
        const auto [addition, errorWithIt] = bestAddition(floor, floor.sumOf(resonators));
        if (!(errorWithIt < error - kLeastGain)) {
            break;
        }
        resonators.push_back({addition.ratio, addition.q, std::min(addition.levelDb, 0.0)});
        error = polish(floor, resonators);
    }
    std::erase_if(resonators, [](const Resonator& resonator) { return resonator.levelDb < kFaintestDb; });
    std::ranges::sort(resonators, std::greater{}, &Resonator::levelDb);
    return resonators;
}

} // namespace halfmoon
