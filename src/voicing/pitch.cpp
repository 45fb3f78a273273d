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
/// A peak's vote is its height above this, against the strongest.
constexpr double kFaintestPeakDb = -55;
/// What each missing harmonic costs a pitch, so that the pitch an octave down does not win by a stray peak.
constexpr double kGapCostDb = 5;
/// More than this share of the power in peaks that are no harmonics is a second note.
constexpr double kMostStrayPower = 0.02;

struct Tone {
    double hz;
    double power;
};

/// Strongest first.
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
            const double below = dbOfPower(power[bin - 1] / power[bin]);
            const double above = dbOfPower(power[bin + 1] / power[bin]);
            found.push_back({hz + spectrum.binHz * (below - above) / (2 * (below + above)), power[bin]});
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

/// How well one pitch accounts for the tones.
struct Guess {
    double hz = 0;
    double votes = 0;
    double strayShare = 0;
    bool isOneNote = false;
};

Guess guessOf(const std::vector<Tone>& tones, int strongestHarmonic, double binHz) {
    const double hz = tones.front().hz / strongestHarmonic;
    Guess guess;
    std::set<int> present;
    double harmonicPower = 0;
    double strayPower = 0;
    for (const Tone& tone : tones) {
        const int harmonic = static_cast<int>(std::lround(tone.hz / hz));
        if (harmonic < 1 || std::abs(tone.hz - harmonic * hz) > std::min(0.004 * tone.hz + binHz / 2, hz / 5)) {
            strayPower += tone.power;
            continue;
        }
        present.insert(harmonic);
        guess.votes += dbOfPower(tone.power / tones.front().power) - kFaintestPeakDb;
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
    const auto primes =
        std::ranges::count_if(std::array{2, 3, 5, 7, 11}, [&](int one) { return present.contains(one); });
    guess.isOneNote = present.contains(1) || (primes >= 4 && present.contains(7));
    return guess;
}

} // namespace

double pitchOf(const Recording& recording, Span steady) {
    const Spectrum spectrum = spectrumOf(recording, steady, 1);
    const std::vector<Tone> tones = tonesOf(spectrum);
    double tonePower = 0;
    for (const Tone& tone : tones) {
        tonePower +=
            spectrum.powerBetween(tone.hz * 0.99 - spectrum.toneWidthHz(), tone.hz * 1.01 + spectrum.toneWidthHz());
    }
    if (tonePower <= 0.3 * spectrum.powerBetween(kLowestPitchHz, spectrum.topHz())) {
        throw InputError("it has no steady pitch");
    }
    Guess best = guessOf(tones, 1, spectrum.binHz);
    for (int harmonic = 2; harmonic <= kHighestStrongestHarmonic && tones.front().hz / harmonic > kLowestPitchHz;
         ++harmonic) {
        if (const Guess guess = guessOf(tones, harmonic, spectrum.binHz); guess.isOneNote && guess.votes > best.votes) {
            best = guess;
        }
    }
    if (best.strayShare > kMostStrayPower) {
        throw InputError("it is a chord, or has another tone in it, such as mains hum");
    }
    return best.hz;
}

} // namespace halfmoon
