#include "src/voicing/pipe_analysis.h"

#include "engine/dsp/units.h"
#include "src/voicing/envelope_fit.h"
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
/// A harmonic may pass its steady level by 10 dB as the pipe speaks, and swell a little as the wind goes.
constexpr Bounds kAttackGap{-2.2, 1.1};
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
        const double reachHz = std::min(spectrum.toneWidthHz() + 0.004 * hz, 0.3 * pitchHz);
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
std::vector<Envelope> envelopesOf(const Harmonics& harmonics, Fit fit) {
    std::vector<Envelope> envelopes;
    for (int index = 0; index < std::min<int>(kFollowedHarmonics, static_cast<int>(harmonics.powers.size())); ++index) {
        if (harmonics.canBeFollowed(index)) {
            const Envelope own = fit(index + 1);
            envelopes.resize(index, envelopes.empty() ? own : envelopes.back());
            envelopes.push_back(own);
        }
    }
    return envelopes;
}

std::vector<Envelope> attacksOf(const Recording& recording, const AnalysedPipe& pipe, const Harmonics& harmonics) {
    const Span span = *pipe.segments.attack;
    const double stepSeconds = span.seconds() / kEnvelopeSteps;
    const HarmonicFollower follower(recording, pipe.hz, 2 * stepSeconds);
    // Against the level that it has reached by then: in a room, a harmonic may drift for seconds.
    const Span settled{span.fromSeconds + 0.7 * span.seconds(), span.fromSeconds + 1.5 * span.seconds()};
    return envelopesOf(harmonics, [&](int harmonic) {
        const double steady = meanOf(follower.levels(harmonic, settled, kEnvelopeSteps));
        Numbers gap = follower.levels(harmonic, span, kEnvelopeSteps);
        std::ranges::transform(gap, gap.begin(), [&](double level) { return 1 - level / steady; });
        return fitEnvelope(gap, stepSeconds, kAttackGap);
    });
}

/// A pipe's own resonance lets it fall by 40 dB within a few dozen periods.
double longestDrySeconds(double hz) {
    return std::min(0.05 + 20 / hz, 0.35);
}

std::vector<Envelope> releasesOf(const Recording& recording, const AnalysedPipe& pipe, const Harmonics& harmonics) {
    const double start = pipe.segments.release->fromSeconds;
    const Span span{start, start + std::max(1.2 * pipe.segments.release->seconds(), 0.05)};
    const double stepSeconds = span.seconds() / kEnvelopeSteps;
    const HarmonicFollower follower(recording, pipe.hz, 2 * stepSeconds);
    const Span before{std::max(start - 0.3, pipe.segments.steady.fromSeconds), start - 0.02};
    return envelopesOf(harmonics, [&](int harmonic) {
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

/// From what lies half-way between the harmonics, through a window to which they are invisible.
Chiff chiffOf(const Recording& recording, const AnalysedPipe& pipe, int harmonicCount) {
    constexpr int kSteps = 40;
    constexpr double kMostGainDb = 20;
    const HarmonicFollower follower(recording, pipe.hz,
                                    (2 * std::ceil(std::max(3.0, 0.008 * pipe.hz)) - 0.5) / pipe.hz);
    const Span attack = *pipe.segments.attack;
    Numbers gainsDb(kSteps);
    const int gaps = std::clamp(harmonicCount - 2, 1, 12);
    for (int gap = 0; gap < gaps; ++gap) {
        const double between = gap + 2.5;
        const double steady = meanOf(follower.levels(between, pipe.segments.steady, kSteps));
        const Numbers levels = follower.levels(between, attack, kSteps);
        for (int step = 0; step < kSteps; ++step) {
            gainsDb[step] += 2 * (dbOfPower(levels[step]) - dbOfPower(steady)) / gaps;
        }
    }
    const auto highest = std::ranges::max_element(gainsDb);
    const double seconds = attack.seconds() * static_cast<double>(highest - gainsDb.begin()) / kSteps;
    return {std::clamp(*highest, 0.0, kMostGainDb), std::clamp(seconds, 0.005, 0.08)};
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

AnalysedPipe analysePipe(const Recording& recording) {
    refuseSilentOrClipped(recording);
    const double hz = pitchOf(recording, segmentsOf(recording, std::nullopt).steady);
    return analysePipe(recording, hz, segmentsOf(recording, hz));
}

AnalysedPipe analysePipe(const Recording& recording, double hz, const Segments& segments) {
    AnalysedPipe pipe;
    pipe.hz = hz;
    pipe.segments = segments;

    const Spectrum spectrum = spectrumOf(recording, pipe.segments.steady, pipe.hz / 48);
    const Harmonics harmonics = harmonicsOf(spectrum, pipe.hz);
    PipeVoice& voice = pipe.voice;
    voice.levelDb = dbOfPower(harmonics.total);
    for (const double power : harmonics.powers) {
        voice.harmonicsDb.push_back(std::max(dbOfPower(power / harmonics.total), kAbsentDb));
    }
    voice.noise = fitNoise(spectrum, pipe.hz, harmonics.total);
    voice.unsteadiness = unsteadinessOf(recording, pipe, harmonics.strongest());
    if (pipe.segments.attack) {
        voice.attacks = attacksOf(recording, pipe, harmonics);
        voice.chiff = chiffOf(recording, pipe, static_cast<int>(harmonics.powers.size()));
    }
    if (pipe.segments.release) {
        pipe.hadRoom = pipe.segments.release->seconds() > 0.4 + 30 / pipe.hz;
        voice.releases = releasesOf(recording, pipe, harmonics);
    }
    return pipe;
}

} // namespace halfmoon
