#include "src/voicing/samples/side_tones.h"

#include "src/voicing/noise_fit.h"

#include <numbers>

namespace halfmoon {
namespace {

/// By Carson's rule, with room for the pitch to have been steadied against the echo's swing.
double sideToneReachHz(double hz, const TremulantFigures& tremulant) {
    return 3 * hz * (std::exp2(tremulant.cents / 1200) - 1) + 2.5 * tremulant.rateHz;
}

struct Cluster {
    Tone tone;
    double spreadHz = 0;
};

Cluster clusterAbout(const Spectrum& spectrum, double hz, double reachHz) {
    const long last = std::ssize(spectrum.power) - 1;
    double power = 0;
    double moment = 0;
    double squares = 0;
    for (long bin = std::max(std::lround((hz - reachHz) / spectrum.binHz), 0L);
         bin <= std::min(std::lround((hz + reachHz) / spectrum.binHz), last); ++bin) {
        const double offsetHz = static_cast<double>(bin) * spectrum.binHz - hz;
        power += spectrum.power[bin];
        moment += spectrum.power[bin] * offsetHz;
        squares += spectrum.power[bin] * offsetHz * offsetHz;
    }
    // The window alone spreads a tone by this much.
    const double variance = squares / power - std::pow(moment / power, 2) - std::pow(0.8 * spectrum.binHz, 2);
    return {{hz + moment / power, power}, std::sqrt(std::max(variance, 0.0))};
}

} // namespace

GatheredTones gatherTones(const Spectrum& spectrum, const std::vector<Tone>& tones, const TremulantFigures& tremulant) {
    // Below this, the swing in level spreads a tone further than that in pitch.
    constexpr double kLowestTellingHz = 400;
    constexpr double kStrongShare = 0.003;
    double lowestHz = tones.front().hz;
    for (const Tone& tone : tones) {
        lowestHz = tone.power > kStrongShare * tones.front().power ? std::min(lowestHz, tone.hz) : lowestHz;
    }
    GatheredTones gathered;
    Numbers swingsCents;
    for (const Tone& tone : tones) {
        const double reachHz =
            std::min(sideToneReachHz(tone.hz, tremulant), std::min(0.4 * lowestHz, 0.06 * tone.hz + 15));
        if (std::ranges::any_of(gathered.tones,
                                [&](const Tone& other) { return std::abs(other.hz - tone.hz) < reachHz; })) {
            continue;
        }
        const Cluster cluster = clusterAbout(spectrum, clusterAbout(spectrum, tone.hz, reachHz).tone.hz, reachHz);
        gathered.tones.push_back(cluster.tone);
        if (tone.hz > kLowestTellingHz && tone.power > kStrongShare * tones.front().power) {
            swingsCents.push_back(1200 * std::log2(1 + std::numbers::sqrt2 * cluster.spreadHz / tone.hz));
        }
    }
    std::ranges::sort(gathered.tones, std::greater{}, &Tone::power);
    gathered.swingCents = swingsCents.empty() ? 0 : medianOf(swingsCents);
    return gathered;
}

void gatherHarmonics(AnalysedPipe& pipe, const Recording& recording, const TremulantFigures& tremulant) {
    // Only their tails can be seen, which must not be taken for those of much stronger skirts.
    constexpr double kMostSkirtDb = -20;
    const Spectrum spectrum = spectrumOf(recording, settledPartOf(pipe.segments), std::min(pipe.hz / 48, 1.5));
    const auto reachHzAt = [&](double hz) { return std::min(sideToneReachHz(hz, tremulant), 0.4 * pipe.hz); };
    PipeVoice& voice = pipe.voice;
    double total = 0;
    for (std::size_t index = 0; index < voice.harmonicsDb.size(); ++index) {
        const double hz = pipe.hz * static_cast<double>(index + 1);
        const double reachHz = reachHzAt(hz);
        const double noise = std::min(spectrum.medianBetween(hz - 0.6 * pipe.hz, hz - 0.4 * pipe.hz),
                                      spectrum.medianBetween(hz + 0.4 * pipe.hz, hz + 0.6 * pipe.hz));
        const double power =
            spectrum.powerBetween(hz - reachHz, hz + reachHz) - 2 * noise * 2 * reachHz / spectrum.binHz;
        voice.harmonicsDb[index] = std::max(voice.harmonicsDb[index] + voice.levelDb, dbOfPower(power));
        total += std::pow(10, voice.harmonicsDb[index] / 10);
    }
    voice.harmonicsDb = normalisedDb(voice.harmonicsDb);
    voice.levelDb = dbOfPower(total);
    fitNoise(voice, spectrum, pipe.hz, {kMostSkirtDb, reachHzAt});
}

} // namespace halfmoon
