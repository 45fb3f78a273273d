#include "src/voicing/pipe_analysis.h"

#include "engine/dsp/units.h"
#include "src/voicing/attack_fit.h"
#include "src/voicing/chiff_fit.h"
#include "src/voicing/envelope_fit.h"
#include "src/voicing/late_pings.h"
#include "src/voicing/noise_fit.h"
#include "src/voicing/pitch.h"

#include <algorithm>

namespace halfmoon {
namespace {

constexpr double kHighestPartialHz = 18000;
constexpr int kEnvelopeSteps = 100;
/// A harmonic fainter than this, or nearer to the noise, takes the envelopes of the one below it.
constexpr double kFaintestFollowedDb = -45;
constexpr double kLeastClearanceDb = 12;
/// A release that is a room's tells little of each harmonic.
constexpr int kFollowedInRoom = 3;
/// The attack that the highest harmonics share is that of so many of them.
constexpr int kPooledHarmonics = 12;
/// A harmonic may swell a little as the wind goes.
constexpr Bounds kReleaseGap{-0.1, 1.4};

struct Harmonics {
    Numbers powers;
    Numbers clearancesDb;
    double total = 0;

    bool canBeFollowed(int index) const {
        return dbOfPower(powers[index] / total) > kFaintestFollowedDb && clearancesDb[index] > kLeastClearanceDb;
    }
    int strongest() const { return static_cast<int>(std::ranges::max_element(powers) - powers.begin()) + 1; }
};

Harmonics harmonicsOf(const Spectrum& spectrum, double pitchHz) {
    const int count =
        std::clamp(static_cast<int>(std::min(kHighestPartialHz, 0.92 * spectrum.topHz()) / pitchHz), 1, kMostHarmonics);
    Harmonics harmonics;
    for (int harmonic = 1; harmonic <= count; ++harmonic) {
        const double hz = harmonic * pitchHz;
        const double reachHz = harmonicReachHz(spectrum, pitchHz, hz);
        const double noise = noiseBeside(spectrum, pitchHz, harmonic) * (2 * reachHz / spectrum.binHz + 1);
        const double all = spectrum.powerBetween(hz - reachHz, hz + reachHz);
        harmonics.powers.push_back(std::max(all - noise, 0.05 * all));
        harmonics.clearancesDb.push_back(dbOfPower(all) - dbOfPower(noise));
        harmonics.total += harmonics.powers.back();
    }
    return harmonics;
}

/// One for each followed harmonic, or none if no harmonic can be followed.
template <typename Fit>
std::vector<Envelope> envelopesOf(const Harmonics& harmonics, int most, Fit fit) {
    std::vector<Envelope> envelopes;
    for (int index = 0; index < std::min(most, static_cast<int>(harmonics.powers.size())); ++index) {
        if (harmonics.canBeFollowed(index)) {
            const Envelope own = fit(index + 1);
            envelopes.resize(index, envelopes.empty() ? own : envelopes.back());
            envelopes.push_back(own);
        }
    }
    return envelopes;
}

std::vector<Envelope> attacksOf(const Recording& recording, const AnalysedPipe& pipe, const Harmonics& harmonics) {
    const double start = pipe.segments.attack->fromSeconds;
    const double seconds =
        std::min(std::max(pipe.segments.attack->seconds(), 0.6), pipe.segments.steady.toSeconds - start);
    const double stepSeconds = std::clamp(0.6 / pipe.hz, 0.0025, 0.008);
    const int steps = std::max(static_cast<int>(seconds / stepSeconds), 8);
    const HarmonicFollower follower(recording, pipe.hz, 3 * stepSeconds);
    const auto levelsOf = [&](int harmonic) {
        const double steady = std::sqrt(harmonics.powers[harmonic - 1]);
        Numbers levels = follower.sharpLevels(harmonic, {start, start + steps * stepSeconds}, steps);
        std::ranges::for_each(levels, [&](double& level) { level /= steady; });
        return levels;
    };
    std::vector<Envelope> attacks = envelopesOf(harmonics, kFollowedHarmonics, [&](int harmonic) {
        return fitAttack(levelsOf(harmonic), stepSeconds, pipe.hz);
    });

    Numbers upper(steps);
    double upperPower = 0;
    const int count = std::min(kFollowedHarmonics + kPooledHarmonics, static_cast<int>(harmonics.powers.size()));
    for (int index = kFollowedHarmonics; index < count; ++index) {
        if (harmonics.canBeFollowed(index)) {
            std::ranges::transform(upper, levelsOf(index + 1), upper.begin(), [&](double sum, double level) {
                return sum + harmonics.powers[index] * level * level;
            });
            upperPower += harmonics.powers[index];
        }
    }
    if (upperPower > 0) {
        std::ranges::for_each(upper, [&](double& power) { power = std::sqrt(power / upperPower); });
        const Envelope shared = fitAttack(upper, stepSeconds, pipe.hz);
        attacks.resize(kFollowedHarmonics, attacks.empty() ? shared : attacks.back());
        attacks.push_back(shared);
    }
    return attacks;
}

std::vector<Envelope> releasesOf(const Recording& recording, const AnalysedPipe& pipe, const Harmonics& harmonics) {
    const double start = pipe.segments.release->fromSeconds;
    const Span span{start, start + std::max(1.2 * pipe.segments.release->seconds(), 0.05)};
    const double stepSeconds = span.seconds() / kEnvelopeSteps;
    const HarmonicFollower follower(recording, pipe.hz, 2 * stepSeconds);
    const Span before{std::max(start - 0.3, pipe.segments.steady.fromSeconds), start - 0.02};
    return envelopesOf(harmonics, pipe.hadRoom ? kFollowedInRoom : kFollowedHarmonics, [&](int harmonic) {
        const double steady = meanOf(follower.levels(harmonic, before, kEnvelopeSteps / 4));
        Numbers gap = follower.levels(harmonic, span, kEnvelopeSteps);
        std::ranges::transform(gap, gap.begin(), [&](double level) { return level / steady; });
        Envelope envelope = fitEnvelope(gap, stepSeconds, kReleaseGap);
        if (pipe.hadRoom) {
            const double fallSeconds = EnvelopeSteps::of(envelope, stepSeconds).stepsToSettle(0.01) * stepSeconds;
            envelope.seconds =
                std::max(envelope.seconds * std::min(1.0, longestDrySeconds(pipe.hz) / fallSeconds), 0.001);
        }
        return envelope;
    });
}

Unsteadiness unsteadinessOf(const Recording& recording, const AnalysedPipe& pipe, int harmonic) {
    constexpr double kStepSeconds = 0.02;
    // A room turns the least straying of pitch into a large one of level, so only so much of it is the pipe's.
    constexpr Unsteadiness kMost{1.5, 0.3};
    const HarmonicFollower follower(recording, pipe.hz, 2 * kStepSeconds);
    const Span steady = pipe.segments.steady;
    Numbers cents;
    Numbers levelsDb;
    for (int step = 2; (step + 3) * kStepSeconds < steady.seconds(); ++step) {
        const double seconds = steady.fromSeconds + step * kStepSeconds;
        std::complex<double> turn;
        for (int channel = 0; channel < std::ssize(recording.channels); ++channel) {
            turn += follower.phasor(channel, harmonic, seconds + kStepSeconds) *
                    std::conj(follower.phasor(channel, harmonic, seconds));
        }
        cents.push_back(1200 / std::numbers::ln2 * std::arg(turn) / (kTwoPi * kStepSeconds * harmonic * pipe.hz));
        levelsDb.push_back(2 * dbOfPower(follower.level(harmonic, seconds)));
    }
    return cents.empty()
               ? Unsteadiness{}
               : Unsteadiness{std::min(deviationOf(cents), kMost.cents), std::min(deviationOf(levelsDb), kMost.db)};
}

} // namespace

Span settledPartOf(const Segments& segments) {
    constexpr double kSettlingSeconds = 0.8;
    constexpr double kLeastSeconds = 0.7;
    Span steady = segments.steady;
    if (segments.attack) {
        steady.fromSeconds = std::max(steady.fromSeconds, std::min(segments.attack->fromSeconds + kSettlingSeconds,
                                                                   steady.toSeconds - kLeastSeconds));
    }
    return steady;
}

double longestDrySeconds(double hz) {
    return std::min(0.05 + 20 / hz, 0.35);
}

AnalysedPipe analysePipe(const Recording& recording) {
    refuseSilentOrClipped(recording);
    const double hz = pitchOf(recording, segmentsOf(recording, std::nullopt).steady);
    return analysePipe(recording, hz, segmentsOf(recording, hz));
}

AnalysedPipe analysePipe(const Recording& recording, double hz, const Segments& segments) {
    AnalysedPipe pipe;
    pipe.hz = hz;
    pipe.segments = segments;

    const Spectrum spectrum = spectrumOf(recording, settledPartOf(segments), std::min(pipe.hz / 48, 1.5));
    const Harmonics harmonics = harmonicsOf(spectrum, pipe.hz);
    PipeVoice& voice = pipe.voice;
    voice.levelDb = dbOfPower(harmonics.total);
    for (const double power : harmonics.powers) {
        voice.harmonicsDb.push_back(std::max(dbOfPower(power / harmonics.total), kAbsentDb));
    }
    fitNoise(voice, spectrum, pipe.hz);
    voice.unsteadiness = unsteadinessOf(recording, pipe, harmonics.strongest());
    if (pipe.segments.attack) {
        pipe.segments.attack->fromSeconds = onsetOf(recording, pipe.hz, segments.attack->fromSeconds);
        voice.attacks = attacksOf(recording, pipe, harmonics);
    }
    if (!voice.attacks.empty()) {
        fitChiff(pipe, recording, spectrum);
        addLatePings(pipe, recording);
    }
    if (pipe.segments.release) {
        pipe.hadRoom = pipe.segments.release->seconds() > 0.4 + 30 / pipe.hz;
        voice.releases = releasesOf(recording, pipe, harmonics);
    }
    return pipe;
}

} // namespace halfmoon
