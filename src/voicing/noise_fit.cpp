#include "src/voicing/noise_fit.h"

#include "engine/dsp/units.h"
#include "engine/pipes/pipe_design.h"
#include "src/voicing/noise_curve.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// The width of the skirts is chosen when so many have been placed.
constexpr std::size_t kFirstResonators = 8;
/// The engine follows a resonator hop by hop only up to a width of about 180 Hz.
constexpr std::array kResonatorWidthsHz{5.0, 10.0, 20.0, 40.0, 80.0, 160.0};
constexpr double kHighestQ = 500;
/// The loud parts count for a little more, or resonators would be spent on what nobody hears.
constexpr NoiseBalance kNoiseBalance{.emphasis = 0.1, .floorExponent = -0.6, .comparesAmplitudes = true};
constexpr double kFaintestSkirtDb = -60;

/// The share of a skirt's power that lies within so many of its widths of the harmonic.
double skirtShareWithin(double widths) {
    return 2 / kPi * (std::atan(widths) + widths / (1 + widths * widths));
}

} // namespace

double noiseBeside(const Spectrum& spectrum, double pitchHz, int harmonic) {
    return std::min(spectrum.medianBetween((harmonic - 0.7) * pitchHz, (harmonic - 0.3) * pitchHz),
                    spectrum.medianBetween((harmonic + 0.3) * pitchHz, (harmonic + 0.7) * pitchHz));
}

double harmonicReachHz(const Spectrum& spectrum, double pitchHz, double hz) {
    return std::min(spectrum.toneWidthHz() + 0.003 * hz, 0.3 * pitchHz);
}

void fitNoise(PipeVoice& voice, const Spectrum& spectrum, double pitchHz, const NoiseLimits& limits) {
    const auto reachHzAt = [&](double hz) { return harmonicReachHz(spectrum, pitchHz, hz); };
    // A harmonic that is too faint to be sounded is left to the noise, where a resonator can stand for it.
    const auto clearanceHzAt = [&](double hz) {
        const auto index = static_cast<std::size_t>(std::lround(hz / pitchHz) - 1);
        const bool isFaint = index < voice.harmonicsDb.size() && voice.harmonicsDb[index] < kFaintestHarmonicDb;
        return isFaint ? -1 : std::max({reachHzAt(hz), spectrum.toneWidthHz(), limits.sideToneReachHzAt(hz)});
    };
    std::vector<NoiseCell> cells = cellsBetweenHarmonics(spectrum, pitchHz, clearanceHzAt);
    std::ranges::for_each(cells, [&](NoiseCell& cell) { cell.density *= gainFromDb(-2 * voice.levelDb); });
    Numbers mostSkirtPowers;
    for (const double db : voice.harmonicsDb) {
        mostSkirtPowers.push_back(db < kFaintestHarmonicDb ? 0 : gainFromDb(2 * (db + limits.mostSkirtDb)));
    }
    Numbers widths;
    for (const double hz : kResonatorWidthsHz) {
        widths.push_back(hz / pitchHz);
    }

    const double usualWidthHz = std::min(6 + 0.02 * pitchHz, 30.0);
    voice.skirts.widthHz = usualWidthHz;
    NoiseCurve curve(std::move(cells), pitchHz, kNoiseBalance);
    curve.setSkirts(usualWidthHz / pitchHz, mostSkirtPowers);
    curve.addPeaks(kFirstResonators, widths);
    for (const double widthHz : {usualWidthHz / 1.6, usualWidthHz * 1.6}) {
        NoiseCurve other = curve;
        other.setSkirts(widthHz / pitchHz, mostSkirtPowers);
        if (other.distance() < curve.distance()) {
            curve = std::move(other);
            voice.skirts.widthHz = widthHz;
        }
    }
    curve.addPeaks(kMostResonators, widths);
    curve.refinePeaks({widths.front(), widths.back()});

    voice.hissDb = thirdOctavesDb(curve.bandPowers());
    voice.noise.clear();
    voice.skirts.levelsDb.clear();
    for (const NoisePeak& peak : curve.peaks()) {
        if (dbOfPower(peak.power) > kFaintestNoiseDb) {
            voice.noise.push_back({peak.ratio, std::clamp(peak.ratio / peak.width, 0.3, kHighestQ),
                                   std::min(dbOfPower(peak.power), 0.0)});
        }
    }
    const Numbers skirtPowers = curve.skirtPowers();
    for (std::size_t index = 0; index < skirtPowers.size(); ++index) {
        const double within =
            skirtShareWithin(reachHzAt(static_cast<double>(index + 1) * pitchHz) / voice.skirts.widthHz);
        double& harmonicDb = voice.harmonicsDb[index];
        harmonicDb = dbOfPower(gainFromDb(2 * harmonicDb) - within * skirtPowers[index]);
        voice.skirts.levelsDb.push_back(std::max(dbOfPower(skirtPowers[index]) - harmonicDb, kFaintestSkirtDb));
    }
    while (voice.skirts.levelsDb.size() > 1 && mostSkirtPowers[voice.skirts.levelsDb.size() - 1] == 0) {
        voice.skirts.levelsDb.pop_back();
    }
    voice.harmonicsDb = normalisedDb(voice.harmonicsDb);
}

} // namespace halfmoon
