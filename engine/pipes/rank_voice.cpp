#include "engine/pipes/rank_voice.h"

#include "engine/dsp/units.h"

#include <algorithm>

namespace halfmoon {
namespace {

// A second, broad section after each resonator steepens its skirts to the 12 dB an octave that recordings show.
constexpr double kSkirtQ = 0.5;

template <typename Value, typename Blend>
Value valueAt(const Compass<Value>& compass, double note, Value otherwise, Blend blend) {
    if (compass.empty()) {
        return otherwise;
    }
    const auto above = compass.lower_bound(static_cast<int>(std::ceil(note)));
    if (above == compass.end()) {
        return compass.rbegin()->second;
    }
    if (above == compass.begin() || above->first == note) {
        return above->second;
    }
    const auto below = std::prev(above);
    return blend(below->second, above->second, (note - below->first) / (above->first - below->first));
}

/// Blends two lists entry by entry.
template <typename Blend>
auto eachBy(Blend blend) {
    return [blend](const auto& from, const auto& to, double share) {
        auto result = from.size() > to.size() ? from : to;
        for (std::size_t index = 0; index < result.size(); ++index) {
            result[index] = blend(entryOrLast(from, index), entryOrLast(to, index), share);
        }
        return result;
    };
}

double straight(double from, double to, double share) {
    return std::lerp(from, to, share);
}

std::vector<double> blendedHarmonics(std::vector<double> from, std::vector<double> to, double share) {
    from.resize(std::max(from.size(), to.size()), kAbsentDb);
    to.resize(from.size(), kAbsentDb);
    return eachBy(straight)(from, to, share);
}

/// The peaks of two pipes do not pair off, so one set fades as the other grows.
std::vector<Resonator> blendedNoise(const std::vector<Resonator>& from, const std::vector<Resonator>& to,
                                    double share) {
    std::vector<Resonator> both = from;
    both.insert(both.end(), to.begin(), to.end());
    for (std::size_t index = 0; index < both.size(); ++index) {
        both[index].levelDb += 10 * std::log10(index < from.size() ? 1 - share : share);
    }
    return both;
}

Chiff blendedChiff(const Chiff& from, const Chiff& to, double share) {
    return {straight(from.gainDb, to.gainDb, share), geometricLerp(from.peakSeconds, to.peakSeconds, share)};
}

Unsteadiness blendedUnsteadiness(const Unsteadiness& from, const Unsteadiness& to, double share) {
    return {straight(from.cents, to.cents, share), straight(from.db, to.db, share)};
}

/// A pipe that lacks the list has none of that sound, and nor has the half of the way that is nearer to it.
std::vector<double> blendedLevels(const std::vector<double>& from, const std::vector<double>& to, double share) {
    if (from.empty() || to.empty()) {
        return share < 0.5 ? from : to;
    }
    return eachBy(straight)(from, to, share);
}

Skirts blendedSkirts(const Skirts& from, const Skirts& to, double share) {
    return {geometricLerp(from.widthHz, to.widthHz, share), blendedLevels(from.levelsDb, to.levelsDb, share)};
}

/// Two sets at half their power would ring as no one pipe does.
std::vector<Ping> nearerPings(const std::vector<Ping>& from, const std::vector<Ping>& to, double share) {
    return share < 0.5 ? from : to;
}

Puff blendedPuff(const Puff& from, const Puff& to, double share) {
    return {{geometricLerp(from.burst.peakSeconds, to.burst.peakSeconds, share),
             geometricLerp(from.burst.decaySeconds, to.burst.decaySeconds, share)},
            blendedLevels(from.bandsDb, to.bandsDb, share)};
}

} // namespace

double Resonator::densityAt(double atRatio) const {
    const double detuning = atRatio / ratio - ratio / atRatio;
    const double square = detuning * detuning;
    const double area = ratio * kPi / (2 * (q + kSkirtQ));
    return 1 / ((1 + q * q * square) * (1 + kSkirtQ * kSkirtQ * square) * area);
}

PipeVoice RankVoice::at(double note) const {
    // A note that was worked out from a pitch misses its key by a rounding error.
    if (std::abs(note - std::round(note)) < 1e-6) {
        note = std::round(note);
    }
    return {valueAt(levelDb, note, 0.0, straight),
            normalisedDb(valueAt(harmonicsDb, note, {0.0}, blendedHarmonics)),
            valueAt(attacks, note, {Envelope{}}, eachBy(blended)),
            valueAt(releases, note, {Envelope{}}, eachBy(blended)),
            valueAt(noise, note, {}, blendedNoise),
            valueAt(chiff, note, {}, blendedChiff),
            valueAt(unsteadiness, note, {}, blendedUnsteadiness),
            valueAt(ringSeconds, note, {1.0}, eachBy(geometricLerp)),
            valueAt(hissDb, note, {}, blendedLevels),
            valueAt(skirts, note, {}, blendedSkirts),
            valueAt(pings, note, {}, nearerPings),
            valueAt(puff, note, {}, blendedPuff)};
}

std::vector<double> normalisedDb(std::vector<double> levelsDb) {
    double power = 0;
    for (const double db : levelsDb) {
        power += gainFromDb(2 * db);
    }
    const double totalDb = 10 * std::log10(power);
    for (double& db : levelsDb) {
        db -= totalDb;
    }
    return levelsDb;
}

} // namespace halfmoon
