#include "src/voicing/pitch.h"

#include "src/formats/text/input_error.h"

#include <algorithm>
#include <array>
#include <set>

namespace halfmoon {
namespace {

constexpr double kLowestPitchHz = 14;
constexpr int kHighestStrongestHarmonic = 24;
constexpr std::size_t kMostPeaks = 40;
constexpr double kPeakAboveNoiseDb = 15;
constexpr double kFaintestPeakDb = -55;
/// A peak's vote is its height above this, against the strongest. Fainter ones may be the wind in a pipe's other
/// resonances, which in a chimney flute lie half-way between the harmonics.
constexpr double kFaintestVoteDb = -46;
/// Only harmonics above this can stand in for a missing fundamental.
constexpr double kClearHarmonicDb = -30;
/// What each missing harmonic costs a pitch, so that the pitch an octave down does not win by a stray peak.
constexpr double kGapCostDb = 5;
/// More than this share of the power in peaks that are no harmonics is a second note.
constexpr double kMostStrayPower = 0.02;

/// Nothing if such a pitch would not be one note.
std::optional<PitchGuess> guessOf(const std::vector<Tone>& tones, int strongestHarmonic, double binHz,
                                  double blurShare) {
    const double hz = tones.front().hz / strongestHarmonic;
    PitchGuess guess;
    std::set<int> present;
    std::set<int> clear;
    double harmonicPower = 0;
    double strayPower = 0;
    for (const Tone& tone : tones) {
        const int harmonic = static_cast<int>(std::lround(tone.hz / hz));
        if (harmonic < 1 ||
            std::abs(tone.hz - harmonic * hz) > std::min((0.004 + blurShare) * tone.hz + binHz / 2, hz / 5)) {
            strayPower += tone.power;
            continue;
        }
        if (const double vote = dbOfPower(tone.power / tones.front().power) - kFaintestVoteDb; vote > 0) {
            present.insert(harmonic);
            guess.votes += vote;
        }
        if (dbOfPower(tone.power / tones.front().power) > kClearHarmonicDb) {
            clear.insert(harmonic);
        }
        guess.hz += tone.power * tone.hz / harmonic;
        harmonicPower += tone.power;
    }
    for (int harmonic = 1; harmonic < std::min(*present.rbegin(), 12); ++harmonic) {
        guess.votes -= present.contains(harmonic) ? 0 : kGapCostDb;
    }
    guess.hz /= harmonicPower;
    guess.strayShare = strayPower / (strayPower + harmonicPower);
    // The notes of a chord are harmonics of a low pitch too, but that pitch then lacks its fundamental and most of
    // the harmonics with prime numbers.
    const auto primes = std::ranges::count_if(std::array{2, 3, 5, 7, 11}, [&](int one) { return clear.contains(one); });
    return present.contains(1) || (primes >= 4 && clear.contains(7)) ? std::optional(guess) : std::nullopt;
}

} // namespace

double peakHzAt(const Spectrum& spectrum, std::size_t bin) {
    const double below = dbOfPower(spectrum.power[bin - 1] / spectrum.power[bin]);
    const double above = dbOfPower(spectrum.power[bin + 1] / spectrum.power[bin]);
    const double shift = below + above < 0 ? (below - above) / (2 * (below + above)) : 0;
    return spectrum.binHz * (static_cast<double>(bin) + shift);
}

std::vector<Tone> tonesOf(const Spectrum& spectrum) {
    const Numbers& power = spectrum.power;
    const auto lowest = static_cast<std::size_t>(std::max(kLowestPitchHz / spectrum.binHz, 3.0));
    const double strongest = *std::max_element(power.begin() + static_cast<long>(lowest), power.end());
    std::vector<Tone> found;
    for (std::size_t bin = lowest; bin + 1 < power.size(); ++bin) {
        const double hz = static_cast<double>(bin) * spectrum.binHz;
        const double reachHz = std::max(20 * spectrum.binHz, 0.05 * hz);
        if (power[bin] > power[bin - 1] && power[bin] >= power[bin + 1] &&
            dbOfPower(power[bin] / strongest) > kFaintestPeakDb &&
            dbOfPower(power[bin] / spectrum.medianBetween(hz - reachHz, hz + reachHz)) > kPeakAboveNoiseDb) {
            found.push_back({peakHzAt(spectrum, bin), power[bin]});
        }
    }
    std::ranges::sort(found, std::greater{}, &Tone::power);
    // An unsteady harmonic has lesser peaks close beside it.
    std::vector<Tone> tones;
    for (const Tone& tone : found) {
        const auto shadows = [&](const Tone& other) { return std::abs(other.hz - tone.hz) < 0.02 * other.hz + 8; };
        if (tones.size() < kMostPeaks && std::ranges::none_of(tones, shadows)) {
            tones.push_back(tone);
        }
    }
    return tones;
}

void refuseUnpitched(const Spectrum& spectrum, const std::vector<Tone>& tones) {
    double tonePower = 0;
    for (const Tone& tone : tones) {
        tonePower +=
            spectrum.powerBetween(tone.hz * 0.99 - spectrum.toneWidthHz(), tone.hz * 1.01 + spectrum.toneWidthHz());
    }
    if (tonePower <= 0.3 * spectrum.powerBetween(kLowestPitchHz, spectrum.topHz())) {
        throw InputError("it has no steady pitch");
    }
}

bool PitchGuess::isChord() const {
    return strayShare > kMostStrayPower;
}

std::vector<PitchGuess> pitchGuessesOf(const std::vector<Tone>& tones, double binHz, double blurShare) {
    std::vector<PitchGuess> guesses;
    for (int harmonic = 1; harmonic <= kHighestStrongestHarmonic; ++harmonic) {
        if (harmonic > 1 && tones.front().hz / harmonic <= kLowestPitchHz) {
            break;
        }
        if (const auto guess = guessOf(tones, harmonic, binHz, blurShare)) {
            guesses.push_back(*guess);
        }
    }
    std::ranges::stable_sort(guesses, std::greater{}, &PitchGuess::votes);
    return guesses;
}

double pitchOf(const Recording& recording, Span steady) {
    const Spectrum spectrum = spectrumOf(recording, steady, 1);
    const std::vector<Tone> tones = tonesOf(spectrum);
    refuseUnpitched(spectrum, tones);
    const PitchGuess best = pitchGuessesOf(tones, spectrum.binHz).front();
    if (best.isChord()) {
        throw InputError(kChordRefusal);
    }
    return best.hz;
}

} // namespace halfmoon
