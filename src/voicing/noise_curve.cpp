#include "src/voicing/noise_curve.h"

#include "engine/dsp/units.h"
#include "engine/pipes/hop_synthesis.h"
#include "engine/pipes/narrow_resonance.h"
#include "engine/pipes/rank_voice.h"

#include <algorithm>
#include <numeric>

namespace halfmoon {
namespace {

constexpr double kLeastDensity = 1e-14;
/// The engine's hiss spreads this far to either side of a band.
constexpr double kHissBlurHz = 160;
constexpr double kSummitSlack = 1.25;
/// Of the mean distance. A peak must take this much from it to earn its place.
constexpr double kLeastPeakGain = 0.0005;
constexpr std::size_t kPlacesTriedForPeak = 6;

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

double NoiseCurve::compared(double powerRatio) const {
    return balance_.comparesAmplitudes ? std::sqrt(powerRatio) : powerRatio;
}

void NoiseCurve::adjust(Part& part) {
    double wanted = 0;
    double given = 0;
    for (std::size_t index = 0; index < part.densities.size(); ++index) {
        const std::size_t cell = part.firstCell + index;
        const double share = weights_[cell] * part.densities[index] / sums_[cell];
        wanted += share * compared(cells_[cell].density / sums_[cell]);
        given += share;
    }
    const double factor = given > 0 ? wanted / given : 0;
    setPower(part, std::min(part.power * (balance_.comparesAmplitudes ? factor * factor : factor), part.mostPower));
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
        Part& part = skirts_.emplace_back(partBetween(harmonic - 2, harmonic + 2, [&](double ratio) {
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
    const double hopSeconds = HopClock(48000, false).seconds;
    const NarrowResonance resonance(peak.width * pitchHz_, true, hopSeconds);
    const double reach = std::min(12 * peak.width, 1 / (hopSeconds * pitchHz_));
    Part part = partBetween(peak.ratio - reach, peak.ratio + reach, [&](double ratio) {
        return resonance.densityAt((ratio - peak.ratio) * pitchHz_) * pitchHz_;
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
        const double growth = compared(with / sums_[cell]);
        gain += weights_[cell] * (compared(cells_[cell].density / sums_[cell]) * (1 - 1 / growth) - std::log(growth));
    }
    // A small miss in amplitude is half that in power, and counts by its square.
    return balance_.comparesAmplitudes ? 4 * gain : gain;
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

void NoiseCurve::refinePeaks(Bounds widths) {
    for (const double step : {0.3, 0.15}) {
        for (std::size_t index = 0; index < peaks_.size(); ++index) {
            NoisePeak best{peaks_[index].ratio, peaks_[index].width, peakParts_[index].power};
            setPower(peakParts_[index], 0);
            double bestGain = gainFrom(best);
            for (const auto& [shift, widening] :
                 {std::pair{step, 1.0}, {-step, 1.0}, {0, 1 + step}, {0, 1 / (1 + step)}}) {
                NoisePeak peak{best.ratio + shift * best.width,
                               std::clamp(best.width * widening, widths.minimum, widths.maximum), best.power};
                if (const double gain = gainFrom(peak); gain > bestGain) {
                    bestGain = gain;
                    best = peak;
                }
            }
            peaks_[index] = best;
            peakParts_[index] = peakPart(best);
            setPower(peakParts_[index], best.power);
        }
        adjustAll(3);
    }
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
        const double ratio = compared(cells_[cell].density / sums_[cell]);
        sum += weights_[cell] * (ratio - std::log(ratio) - 1);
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
        const double clearanceHz = clearanceHzAt(harmonicHz);
        const bool clear = offsetHz > clearanceHz;
        if (clear) {
            power += spectrum.power[bin];
            ++bins;
        }
        // Skirts are steep, so cells narrow toward a harmonic.
        const double usualHz = std::max(std::min(pitchHz / 24, 30.0), 0.004 * hz);
        const double widestHz = clearanceHz < 0 ? usualHz : std::min(usualHz, 0.4 * offsetHz);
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
    constexpr double kFaintestBandDb = -120;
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
