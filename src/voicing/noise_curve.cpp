#include "src/voicing/noise_curve.h"

#include "engine/dsp/units.h"
#include "engine/pipes/rank_voice.h"

#include <algorithm>
#include <numeric>

namespace halfmoon {
namespace {

constexpr double kLeastDensity = 1e-14;
/// The engine draws straight lines from hop to hop, which trims a peak's tails from this far out.
constexpr double kPeakTailHz = 140;
/// Its hiss spreads this far to either side of a band.
constexpr double kHissBlurHz = 160;
constexpr double kSummitSlack = 1.25;
/// Of the mean distance. A peak must take this much from it to earn its place.
constexpr double kLeastPeakGain = 0.0005;
constexpr std::size_t kPlacesTriedForPeak = 6;

double itakuraSaito(double measured, double modelled) {
    return measured / modelled - std::log(measured / modelled) - 1;
}

} // namespace

template <typename Density>
NoiseCurve::Part NoiseCurve::partBetween(double fromRatio, double toRatio, Density densityAt) const {
    auto cell = std::ranges::lower_bound(cells_, fromRatio, {}, &NoiseCell::ratio);
    Part part{static_cast<std::size_t>(cell - cells_.begin())};
    for (; cell != cells_.end() && cell->ratio < toRatio; ++cell) {
        part.densities.push_back(densityAt(cell->ratio));
    }
    return part;
}

NoiseCurve::NoiseCurve(std::vector<NoiseCell> cells, double pitchHz, NoiseBalance balance)
    : cells_(std::move(cells)), pitchHz_(pitchHz), balance_(balance) {
    for (NoiseCell& cell : cells_) {
        cell.density += kLeastDensity;
        weights_.push_back(cell.width / (cell.ratio + 2) * std::pow(cell.density, balance.emphasis));
        sums_.push_back(cell.knownDensity + kLeastDensity);
    }
    const double allWeights = std::accumulate(weights_.begin(), weights_.end(), 0.0);
    std::ranges::for_each(weights_, [&](double& weight) { weight /= allWeights; });

    for (int band = 0; !cells_.empty() && thirdOctaveEdgeRatio(band) < cells_.back().ratio; ++band) {
        const double from = thirdOctaveEdgeRatio(band);
        const double to = thirdOctaveEdgeRatio(band + 1);
        Part& part = bands_.emplace_back(partBetween(from, to, [&](double) { return 1 / (to - from); }));
        Numbers densities;
        for (std::size_t index = 0; index < part.densities.size(); ++index) {
            densities.push_back(cells_[part.firstCell + index].density);
        }
        setPower(part, densities.empty() ? 0 : medianOf(densities) * (to - from));
    }
    keepBandsOutOfValleys();
}

/// A loud band must not spill more into another than was measured there.
void NoiseCurve::keepBandsOutOfValleys() {
    const double blur = kHissBlurHz / pitchHz_;
    const auto middleOf = [](int band) { return (thirdOctaveEdgeRatio(band) + thirdOctaveEdgeRatio(band + 1)) / 2; };
    for (int band = 0; band < std::ssize(bands_); ++band) {
        for (int other = 0; other < std::ssize(bands_); ++other) {
            if (other != band && !bands_[other].densities.empty()) {
                const double blurs = (middleOf(band) - middleOf(other)) / blur;
                const double spill = std::numbers::sqrt2 / (kPi * blur * (1 + blurs * blurs * blurs * blurs));
                const double valley = bands_[other].power * bands_[other].densities.front();
                bands_[band].mostPower = std::min(bands_[band].mostPower, valley / spill);
            }
        }
    }
}

void NoiseCurve::setPower(Part& part, double power) {
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        double& sum = sums_[part.firstCell + index];
        sum = std::max(sum + (power - part.power) * part.densities[index], kLeastDensity);
    }
    part.power = power;
}

void NoiseCurve::adjust(Part& part) {
    double wanted = 0;
    double given = 0;
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        const std::size_t cell = part.firstCell + index;
        const double share = weights_[cell] * part.densities[index] / sums_[cell];
        wanted += share * cells_[cell].density / sums_[cell];
        given += share;
    }
    setPower(part, given > 0 ? std::min(part.power * wanted / given, part.mostPower) : 0);
}

void NoiseCurve::adjustFloor(Part& part) {
    double sum = 0;
    double shares = 0;
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        const std::size_t cell = part.firstCell + index;
        const double share = cells_[cell].width / sums_[cell];
        sum += share * std::pow(cells_[cell].density / sums_[cell], balance_.floorExponent);
        shares += share;
    }
    setPower(part, shares > 0
                       ? std::min(part.power * std::pow(sum / shares, 1 / balance_.floorExponent), part.mostPower)
                       : 0);
}

void NoiseCurve::adjustAll(int rounds) {
    for (int round = 0; round < rounds; ++round) {
        for (std::vector<Part>* parts : {&peakParts_, &skirts_}) {
            std::ranges::for_each(*parts, [&](Part& part) { adjust(part); });
        }
        std::ranges::for_each(bands_, [&](Part& part) { adjustFloor(part); });
    }
}

void NoiseCurve::limitBySummit(Part& part, double ratio, double reach) const {
    double measured = 0;
    double own = 0;
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        if (const NoiseCell& cell = cells_[part.firstCell + index]; std::abs(cell.ratio - ratio) <= reach) {
            measured += cell.density * cell.width;
            own += part.densities[index] * cell.width;
        }
    }
    if (own > 0) {
        part.mostPower = std::min(part.mostPower, kSummitSlack * measured / own);
    }
}

void NoiseCurve::setSkirts(double halfWidth, const Numbers& mostPowers) {
    std::ranges::for_each(skirts_, [&](Part& part) { setPower(part, 0); });
    skirts_.clear();
    for (const double mostPower : mostPowers) {
        const auto harmonic = static_cast<double>(skirts_.size() + 1);
        Part& part = skirts_.emplace_back(partBetween(harmonic - 1, harmonic + 1, [&](double ratio) {
            const double fall = 1 + (ratio - harmonic) * (ratio - harmonic) / (halfWidth * halfWidth);
            return 2 / (kPi * halfWidth * fall * fall);
        }));
        part.mostPower = mostPower;
        limitBySummit(part, harmonic, 0.5);
        setPower(part, part.mostPower / 10);
    }
    adjustAll(10);
}

NoiseCurve::Part NoiseCurve::peakPart(const NoisePeak& peak) const {
    const double half = peak.width / 2;
    const double tail = kPeakTailHz / pitchHz_;
    const double reach = std::min(20 * peak.width, 3 * tail);
    Part part = partBetween(peak.ratio - reach, peak.ratio + reach, [&](double ratio) {
        const double square = (ratio - peak.ratio) * (ratio - peak.ratio);
        return half / (kPi * (half * half + square) * (1 + square / (tail * tail)));
    });
    limitBySummit(part, peak.ratio, peak.width);
    return part;
}

double NoiseCurve::gainFrom(NoisePeak& peak) {
    Part part = peakPart(peak);
    setPower(part, peak.power);
    for (int round = 0; round < 3; ++round) {
        adjust(part);
    }
    peak.power = part.power;
    setPower(part, 0);
    double gain = 0;
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        const std::size_t cell = part.firstCell + index;
        const double with = sums_[cell] + peak.power * part.densities[index];
        gain += weights_[cell] * (cells_[cell].density * (1 / sums_[cell] - 1 / with) - std::log(with / sums_[cell]));
    }
    return gain;
}

/// The summits of what is still missing.
std::vector<std::size_t> NoiseCurve::worstCells() const {
    Numbers missing(cells_.size() + 2);
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        const double excess = std::max(cells_[cell].density / sums_[cell] - 1, 0.0);
        missing[cell + 1] = weights_[cell] * excess * excess / (2 + excess);
    }
    std::vector<std::pair<double, std::size_t>> summits;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        if (missing[cell + 1] > missing[cell] && missing[cell + 1] >= missing[cell + 2]) {
            summits.emplace_back(missing[cell] + missing[cell + 1] + missing[cell + 2], cell);
        }
    }
    std::ranges::sort(summits, std::greater{});
    std::vector<std::size_t> worst;
    for (std::size_t index = 0; index < std::min(summits.size(), kPlacesTriedForPeak); ++index) {
        worst.push_back(summits[index].second);
    }
    return worst;
}

void NoiseCurve::addPeaks(std::size_t most, const Numbers& widths) {
    adjustAll(4);
    while (peaks_.size() < most) {
        NoisePeak best;
        double bestGain = kLeastPeakGain;
        for (const std::size_t cell : worstCells()) {
            for (const double width : widths) {
                if (width < cells_[cell].width && width < widths.back()) {
                    continue;
                }
                NoisePeak peak{cells_[cell].ratio, width, (cells_[cell].density - sums_[cell]) * width};
                if (const double gain = gainFrom(peak); gain > bestGain) {
                    bestGain = gain;
                    best = peak;
                }
            }
        }
        if (best.power == 0) {
            break;
        }
        peaks_.push_back(best);
        setPower(peakParts_.emplace_back(peakPart(best)), best.power);
        adjustAll(2);
    }
    adjustAll(6);
}

void NoiseCurve::conservePeakPowers() {
    for (Part& part : peakParts_) {
        double measured = 0;
        double modelled = 0;
        for (std::size_t index = 0; index < part.densities.size(); ++index) {
            const NoiseCell& cell = cells_[part.firstCell + index];
            measured += part.densities[index] * cell.width * cell.density / sums_[part.firstCell + index];
            modelled += part.densities[index] * cell.width;
        }
        setPower(part, std::min(part.power * measured / modelled, part.mostPower));
    }
}

double NoiseCurve::distance() const {
    double sum = 0;
    for (std::size_t cell = 0; cell < cells_.size(); ++cell) {
        sum += weights_[cell] * itakuraSaito(cells_[cell].density, sums_[cell]);
    }
    return sum;
}

Numbers NoiseCurve::bandPowers() const {
    Numbers powers(bands_.size());
    std::ranges::transform(bands_, powers.begin(), &Part::power);
    return powers;
}

Numbers NoiseCurve::skirtPowers() const {
    Numbers powers(skirts_.size());
    std::ranges::transform(skirts_, powers.begin(), &Part::power);
    return powers;
}

std::vector<NoisePeak> NoiseCurve::peaks() const {
    std::vector<NoisePeak> found = peaks_;
    for (std::size_t index = 0; index < found.size(); ++index) {
        found[index].power = peakParts_[index].power;
    }
    std::ranges::sort(found, std::greater{}, &NoisePeak::power);
    return found;
}

std::vector<NoiseCell> cellsBetweenHarmonics(const Spectrum& spectrum, double pitchHz,
                                             const std::function<double(double)>& clearanceHzAt) {
    constexpr double kHighestNoiseHz = 16000;
    const double binRatio = spectrum.binHz / pitchHz;
    const auto endBin = static_cast<std::size_t>(std::min(kHighestNoiseHz, 0.9 * spectrum.topHz()) / spectrum.binHz);
    std::vector<NoiseCell> cells;
    double power = 0;
    int bins = 0;
    for (auto bin = static_cast<std::size_t>(std::ceil(thirdOctaveEdgeRatio(0) / binRatio)); bin < endBin; ++bin) {
        const double hz = static_cast<double>(bin) * spectrum.binHz;
        const double harmonicHz = std::max(std::round(hz / pitchHz), 1.0) * pitchHz;
        const double offsetHz = std::abs(hz - harmonicHz);
        const bool clear = offsetHz > clearanceHzAt(harmonicHz);
        if (clear) {
            power += spectrum.power[bin];
            ++bins;
        }
        // Skirts are steep, so cells narrow toward a harmonic.
        const double widestHz = std::min(std::max(std::min(pitchHz / 24, 30.0), 0.004 * hz), 0.4 * offsetHz);
        if (bins > 0 && (!clear || bins * spectrum.binHz >= widestHz)) {
            const double width = bins * binRatio;
            cells.push_back({hz / pitchHz + (clear ? binRatio : -binRatio) / 2 - width / 2, width, power / width});
            power = 0;
            bins = 0;
        }
    }
    return cells;
}

Numbers thirdOctavesDb(const Numbers& powers) {
    constexpr double kFaintestBandDb = -110;
    Numbers levelsDb;
    for (const double power : powers) {
        levelsDb.push_back(std::clamp(dbOfPower(power), kFaintestBandDb, 0.0));
    }
    while (levelsDb.size() > 1 && levelsDb.back() == kFaintestBandDb) {
        levelsDb.pop_back();
    }
    return levelsDb;
}

} // namespace halfmoon
