#include "src/voicing/chiff_fit.h"

#include "engine/controls/settings.h"
#include "engine/dsp/fft.h"
#include "engine/dsp/units.h"
#include "engine/pipes/pipe_design.h"
#include "src/voicing/audition.h"
#include "src/voicing/noise_curve.h"

#include <algorithm>
#include <bit>

namespace halfmoon {
namespace {

constexpr std::array kPingWidthsHz{8.0, 16.0, 32.0, 64.0};
/// Below the strongest ping.
constexpr double kPingDepthDb = 45;
/// One attack is a single sample of its noise, and its chance dips must not pull the puff down.
constexpr NoiseBalance kChiffBalance{.emphasis = 0.15, .floorExponent = 0.5};
constexpr Bounds kBurstPeakSeconds{0.004, 0.12};
constexpr Bounds kBurstDecaySeconds{0.005, 0.2};
/// Over the steady noise, as a share of its power. Less cannot be told from chance, which is greater in a narrow band.
constexpr double kLeastPuffExcess = 1;
constexpr double kLeastPingExcess = 2;
/// The mean square of a smooth rise, against its height.
constexpr double kRisePowerShare = 13.0 / 35;

/// Anything nearer to a harmonic is left to that harmonic's envelope.
double pingClearanceHz(double pitchHz) {
    return std::min(0.1 * pitchHz, 70.0);
}

/// What the comb below does to a power.
double combGainAt(double ratio) {
    return std::pow(std::sin(kPi * ratio), 4);
}

/// A stretch of a recording without its harmonics. From each sample the mean of those a period before and after is
/// taken, which also removes harmonics that are growing evenly. Where the recording ends, silence is assumed.
Recording withoutHarmonics(const Recording& recording, double pitchHz, Span span) {
    constexpr int kHalfTaps = 12;
    const double period = recording.rate / pitchHz;
    const auto whole = static_cast<int>(period);
    const int margin = whole + kHalfTaps;
    const std::int64_t first = std::llround(span.fromSeconds * recording.rate) - margin;
    const auto frames = static_cast<int>(span.seconds() * recording.rate);
    Recording rest{recording.rate, {}};
    for (const std::vector<float>& samples : recording.channels) {
        std::vector<float> padded(frames + 2 * margin);
        for (std::int64_t frame = std::max<std::int64_t>(first, 0);
             frame < std::min(first + std::ssize(padded), recording.frames()); ++frame) {
            padded[frame - first] = samples[frame];
        }
        const float* now = &padded[margin];
        std::vector<float>& out = rest.channels.emplace_back(frames);
        std::transform(now, now + frames, out.begin(), [](float sample) { return sample / 2; });
        for (int lag = whole - kHalfTaps + 1; lag <= whole + kHalfTaps; ++lag) {
            const double angle = kPi * (lag - period);
            const double sinc = angle == 0 ? 1 : std::sin(angle) / angle;
            const auto tap = static_cast<float>(sinc * blackmanHarris(0.5 + (lag - period) / (2 * kHalfTaps)) / 4);
            for (int frame = 0; frame < frames; ++frame) {
                out[frame] -= tap * (now[frame - lag] + now[frame + lag]);
            }
        }
    }
    return rest;
}

/// The mean square about each step of a stretch, through a Hann window.
Numbers powersOf(const Recording& sound, double stepSeconds, double windowSeconds) {
    const double stepFrames = stepSeconds * sound.rate;
    Numbers rough(static_cast<std::size_t>(sound.seconds() / stepSeconds) + 1);
    for (const std::vector<float>& samples : sound.channels) {
        for (std::size_t frame = 0; frame < samples.size(); ++frame) {
            const auto step = static_cast<std::size_t>(std::lrint(static_cast<double>(frame) / stepFrames));
            rough[std::min(step, rough.size() - 1)] += samples[frame] * samples[frame];
        }
    }
    const int half = std::max(1, static_cast<int>(windowSeconds / stepSeconds / 2));
    Numbers powers(rough.size());
    for (int offset = 1 - half; offset < half; ++offset) {
        const double weight =
            (1 + std::cos(kPi * offset / half)) / (2 * half * stepFrames * static_cast<double>(sound.channels.size()));
        for (int step = std::max(0, -offset); step < std::ssize(rough) - std::max(0, offset); ++step) {
            powers[step] += weight * rough[step + offset];
        }
    }
    return powers;
}

/// The times through which an attack is examined.
struct ChiffClock {
    explicit ChiffClock(double pitchHz)
        : leadSeconds(0.005 + 2 / pitchHz), seconds(std::min(0.18 + 14 / pitchHz, 0.4)),
          stepSeconds(std::max(0.002, 0.4 / pitchHz)), windowSeconds(std::max(0.012, 3 / pitchHz)),
          blurSeconds(std::hypot(0.32 * windowSeconds, 1.25 / pitchHz)) {}

    /// The comb hears a sound coming a period ahead, so a stretch begins this long before the onset.
    double leadSeconds;
    double seconds;
    double stepSeconds;
    double windowSeconds;
    /// How long a click would seem to last, through the window and the comb.
    double blurSeconds;

    Span spanFrom(double onsetSeconds) const { return {onsetSeconds - leadSeconds, onsetSeconds + seconds}; }
};

/// The gain with which the second half of a stretch is faded out.
double fadeAt(double share) {
    const double left = std::clamp(2 * (1 - share), 0.0, 1.0);
    return left * left * (3 - 2 * left);
}

/// The energy that is left of `powers` once they are faded out.
double fadedEnergyOf(const Numbers& powers, const ChiffClock& clock) {
    double energy = 0;
    for (std::size_t step = 0; step < powers.size(); ++step) {
        const double fade = fadeAt(static_cast<double>(step) * clock.stepSeconds / (clock.leadSeconds + clock.seconds));
        energy += powers[step] * fade * fade * clock.stepSeconds;
    }
    return energy;
}

/// The energy of a stretch, whose second half is faded out, as it was before the comb.
Spectrum energySpectrumOf(const Recording& rest, double pitchHz) {
    const auto frames = static_cast<int>(rest.frames());
    const auto size = static_cast<int>(std::bit_ceil(static_cast<unsigned>(frames)));
    const Fft fft(size, 1);
    std::vector<std::complex<float>> faded(size);
    std::vector<std::complex<float>> bins(size);
    Spectrum spectrum{rest.rate / size, Numbers(size / 2 + 1)};
    const double scale = 2 / (size * rest.rate * static_cast<double>(rest.channels.size()));
    for (const std::vector<float>& samples : rest.channels) {
        for (int frame = 0; frame < frames; ++frame) {
            faded[frame] = static_cast<float>(samples[frame] * fadeAt(static_cast<double>(frame) / frames));
        }
        fft.run(faded.data(), bins.data());
        for (int bin = 0; bin <= size / 2; ++bin) {
            spectrum.power[bin] += scale * std::norm(std::complex<double>(bins[bin]));
        }
    }
    const double leastGain = combGainAt(pingClearanceHz(pitchHz) / pitchHz);
    for (int bin = 0; bin <= size / 2; ++bin) {
        spectrum.power[bin] /= std::max(combGainAt(bin * spectrum.binHz / pitchHz), leastGain);
    }
    return spectrum;
}

struct BurstCourse {
    Burst burst;
    /// Its energy in the faded stretch, over its greatest power.
    double seconds;
};

/// The highest rise of `powers` over `barePowers` and over the steady noise, if there is one to speak of.
std::optional<BurstCourse> courseOf(const Numbers& powers, const Numbers& barePowers, double steadyPower,
                                    const ChiffClock& clock, double leastExcess) {
    Numbers excess(std::min(powers.size(), barePowers.size()));
    for (std::size_t step = 0; step < excess.size(); ++step) {
        excess[step] = powers[step] - barePowers[step] - steadyPower;
    }
    const auto latest = static_cast<long>((clock.leadSeconds + kBurstPeakSeconds.maximum) / clock.stepSeconds);
    const long top = std::max_element(excess.begin(), excess.begin() + latest) - excess.begin();
    if (!(excess[top] > leastExcess * steadyPower)) {
        return std::nullopt;
    }
    double seconds = 0;
    for (const double power : excess) {
        seconds += clock.stepSeconds * std::min(power / excess[top], 1.0);
    }
    seconds = std::sqrt(std::max(seconds * seconds - clock.blurSeconds * clock.blurSeconds, seconds * seconds / 2));
    Burst burst{std::max(static_cast<double>(top) * clock.stepSeconds - clock.leadSeconds,
                         std::max(kBurstPeakSeconds.minimum, clock.windowSeconds / 3))};
    burst.decaySeconds = std::clamp(
        std::max(2 * (seconds - kRisePowerShare * burst.peakSeconds), seconds / (0.5 + 1.5 * kRisePowerShare)),
        kBurstDecaySeconds.minimum, kBurstDecaySeconds.maximum);
    Numbers fall(excess.size());
    for (long step = top; step < std::ssize(fall); ++step) {
        fall[step] = std::exp(-2 * (static_cast<double>(step - top) + 0.5) * clock.stepSeconds / burst.decaySeconds);
    }
    return BurstCourse{burst, kRisePowerShare * burst.riseSeconds() + fadedEnergyOf(fall, clock)};
}

double densityAbout(const Spectrum& spectrum, double pitchHz, double ratio, double width) {
    const double from = std::round((ratio - width / 2) * pitchHz / spectrum.binHz);
    const double to = std::round((ratio + width / 2) * pitchHz / spectrum.binHz);
    return spectrum.powerBetween(from * spectrum.binHz, to * spectrum.binHz) / (to - from + 1) * pitchHz /
           spectrum.binHz;
}

/// The steady power that the comb lets through between two ratios.
double combedPower(const Spectrum& steady, double pitchHz, double fromRatio, double toRatio) {
    const double binRatio = steady.binHz / pitchHz;
    const auto end = std::min(steady.power.size(), static_cast<std::size_t>(toRatio / binRatio));
    double power = 0;
    for (auto bin = static_cast<std::size_t>(std::max(fromRatio, 0.0) / binRatio); bin < end; ++bin) {
        power += steady.power[bin] * combGainAt(static_cast<double>(bin) * binRatio);
    }
    return power;
}

/// Peaks that overlap are one resonance. As two pings they would beat, or cancel on some notes.
std::vector<NoisePeak> merged(const std::vector<NoisePeak>& strongestFirst) {
    std::vector<NoisePeak> peaks;
    for (const NoisePeak& peak : strongestFirst) {
        const auto same = std::ranges::find_if(peaks, [&](const NoisePeak& stronger) {
            return std::abs(stronger.ratio - peak.ratio) < (stronger.width + peak.width) / 2;
        });
        if (same == peaks.end()) {
            peaks.push_back(peak);
        } else {
            same->power += peak.power;
        }
    }
    return peaks;
}

Numbers powersAt(const Recording& rest, double pitchHz, double ratio, const ChiffClock& clock) {
    const auto count = static_cast<int>((clock.leadSeconds + clock.seconds) / clock.stepSeconds);
    Numbers powers =
        HarmonicFollower(rest, pitchHz, clock.windowSeconds).levels(ratio, {0, count * clock.stepSeconds}, count);
    std::ranges::for_each(powers, [](double& level) { level *= level; });
    return powers;
}

} // namespace

Recording fittedAttackOf(const AnalysedPipe& pipe, double seconds) {
    constexpr double kRate = 48000;
    RankVoice rank;
    rank.harmonicsDb[0] = pipe.voice.harmonicsDb;
    rank.attacks[0] = pipe.voice.attacks;
    rank.releases[0] = {Envelope{0.001}};
    rank.unsteadiness[0] = pipe.voice.unsteadiness;
    rank.pings[0] = pipe.voice.pings;
    rank.levelDb[0] = pipe.voice.levelDb - kPlainPipeDb;
    return {kRate, {Audition(rank, pipe.note(), seconds, kRate).render()}};
}

double onsetOf(const Recording& recording, double pitchHz, double toneSeconds) {
    constexpr double kLongestLeadSeconds = 0.12;
    constexpr double kStepSeconds = 0.001;
    const double from = std::max(toneSeconds - kLongestLeadSeconds, 0.0);
    const Numbers powers =
        powersOf(withoutHarmonics(recording, pitchHz, {from, toneSeconds + 0.05}), kStepSeconds, 0.006);
    // What was there all along is the room's.
    const double background = from > 0 ? medianOf({powers.begin(), powers.begin() + 20}) : 0;
    const double threshold = std::max(std::ranges::max(powers) / 30, 8 * background);
    const auto heard = std::ranges::find_if(powers, [&](double power) { return power > threshold; });
    return std::min(from + static_cast<double>(heard - powers.begin()) * kStepSeconds + 1 / pitchHz, toneSeconds);
}

void fitChiff(AnalysedPipe& pipe, const Recording& recording, const Spectrum& steady) {
    const double hz = pipe.hz;
    const ChiffClock clock(hz);
    const Recording rest = withoutHarmonics(recording, hz, clock.spanFrom(pipe.segments.attack->fromSeconds));
    // The onset of the harmonics alone spreads between them too.
    const Recording tone = fittedAttackOf(pipe, clock.seconds + clock.leadSeconds);
    const Recording bare = withoutHarmonics(tone, hz, clock.spanFrom(0));
    const Spectrum bareEnergy = energySpectrumOf(bare, hz);
    const double tonePower = gainFromDb(2 * pipe.voice.levelDb);
    // The steady noise comes with the tone.
    Numbers tonePowers = powersOf(tone, clock.stepSeconds, clock.windowSeconds);
    tonePowers.insert(tonePowers.begin(), static_cast<std::size_t>(clock.leadSeconds / clock.stepSeconds), 0);
    const double steadySeconds = fadedEnergyOf(tonePowers, clock) / tonePower;

    std::vector<NoiseCell> cells =
        cellsBetweenHarmonics(energySpectrumOf(rest, hz), hz, [&](double) { return pingClearanceHz(hz); });
    for (NoiseCell& cell : cells) {
        cell.density /= tonePower;
        cell.knownDensity = (densityAbout(bareEnergy, hz, cell.ratio, cell.width) +
                             densityAbout(steady, hz, cell.ratio, cell.width) * steadySeconds) /
                            tonePower;
    }
    Numbers widths;
    for (const double widthHz : kPingWidthsHz) {
        widths.push_back(widthHz / hz);
    }
    NoiseCurve curve(std::move(cells), hz, kChiffBalance);
    curve.addPeaks(kMostPings, widths);
    curve.refinePeaks({widths.front(), widths.back()});
    curve.conservePeakPowers();

    std::vector<Ping>& pings = pipe.voice.pings;
    for (const NoisePeak& peak : merged(curve.peaks())) {
        // A Hann window lets through a band of one and a half over its length.
        const double band = 1.5 / (clock.windowSeconds * hz);
        const auto course =
            courseOf(powersAt(rest, hz, peak.ratio, clock), powersAt(bare, hz, peak.ratio, clock),
                     combedPower(steady, hz, peak.ratio - band / 2, peak.ratio + band / 2), clock, kLeastPingExcess);
        const double levelDb = course ? std::min(dbOfPower(peak.power / course->seconds), 0.0) : kFaintestNoiseDb;
        if (levelDb >
            std::max(kFaintestNoiseDb, pings.empty() ? kFaintestNoiseDb : pings.front().levelDb - kPingDepthDb)) {
            pings.push_back({peak.ratio, levelDb, course->burst});
        }
    }
    const auto course = courseOf(powersOf(rest, clock.stepSeconds, clock.windowSeconds),
                                 powersOf(bare, clock.stepSeconds, clock.windowSeconds),
                                 combedPower(steady, hz, 0, steady.topHz() / hz), clock, kLeastPuffExcess);
    if (course) {
        Numbers powers = curve.bandPowers();
        std::ranges::for_each(powers, [&](double& power) { power /= course->seconds; });
        pipe.voice.puff = {course->burst, thirdOctavesDb(powers)};
    }
}

} // namespace halfmoon
