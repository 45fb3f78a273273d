#include "src/voicing/late_pings.h"

#include "engine/controls/settings.h"
#include "engine/dsp/units.h"
#include "src/voicing/chiff_fit.h"

#include <algorithm>
#include <numeric>

namespace halfmoon {
namespace {

/// Smaller pipes have settled within the time that the chiff is looked for.
constexpr double kHighestSlowPipeHz = 200;
/// Reeds and strings have no such modes.
constexpr double kWeakestFluteFundamentalDb = -3;
constexpr double kLongestSpeechSeconds = 0.8;
constexpr int kHighestLateMode = 15;
constexpr double kFaintestLatePingDb = -40;
/// Of the energy that the fitted pipe has about that harmonic. Less is within what one attack differs from the next.
constexpr double kLeastMissingShare = 0.4;
/// Any nearer to its harmonic, a ping would add to it or cancel it by the chance of their phases.
constexpr Bounds kPingOffsetRatios{0.08, 0.3};

Numbers squared(Numbers levels) {
    std::ranges::for_each(levels, [](double& level) { level *= level; });
    return levels;
}

/// From how fast the phase runs ahead of the harmonic's.
double offsetAt(const HarmonicFollower& follower, int channels, int harmonic, double seconds, double pitchHz) {
    std::complex<double> turn;
    for (int channel = 0; channel < channels; ++channel) {
        turn += follower.phasor(channel, harmonic, seconds + 1 / pitchHz) *
                std::conj(follower.phasor(channel, harmonic, seconds));
    }
    const double offset = std::arg(turn) / kTwoPi;
    return std::copysign(std::clamp(std::abs(offset), kPingOffsetRatios.minimum, kPingOffsetRatios.maximum), offset);
}

} // namespace

void addLatePings(AnalysedPipe& pipe, const Recording& recording) {
    const double start = pipe.segments.attack->fromSeconds;
    const double seconds = std::min(kLongestSpeechSeconds, pipe.segments.steady.toSeconds - start);
    const auto steps = static_cast<int>(seconds * pipe.hz / 2);
    if (pipe.hz > kHighestSlowPipeHz || pipe.voice.harmonicsDb.front() < kWeakestFluteFundamentalDb || steps < 4) {
        return;
    }
    const Recording fitted = fittedAttackOf(pipe, seconds + 4 / pipe.hz);
    const HarmonicFollower real(recording, pipe.hz, 0);
    const HarmonicFollower ours(fitted, pipe.hz, 0);
    const double stepSeconds = seconds / steps;
    const Span late{(pipe.segments.steady.fromSeconds + pipe.segments.steady.toSeconds) / 2,
                    pipe.segments.steady.toSeconds};
    std::vector<Ping>& pings = pipe.voice.pings;
    for (int harmonic = 2; harmonic <= kHighestLateMode; ++harmonic) {
        const Numbers powers = squared(real.levels(harmonic, {start, start + seconds}, steps));
        Numbers missing = squared(ours.levels(harmonic, {0, seconds}, steps));
        const double present = std::accumulate(missing.begin(), missing.end(), 0.0);
        std::ranges::transform(powers, missing, missing.begin(), std::minus{});
        const double sum = std::accumulate(missing.begin(), missing.end(), 0.0);
        const auto top = std::ranges::max_element(missing);
        if (sum < kLeastMissingShare * present || dbOfPower(*top) - pipe.voice.levelDb < kFaintestLatePingDb ||
            *top < 2 * meanOf(squared(real.levels(harmonic, late, 8)))) {
            continue;
        }
        // A burst's energy is about its greatest power times its decay.
        Burst burst{std::max(static_cast<double>(top - missing.begin()), 0.5) * stepSeconds,
                    std::clamp(sum / *top * stepSeconds, 0.02, 0.3)};
        const double burstSeconds = 13.0 / 35 * burst.riseSeconds() + burst.decaySeconds / 2;
        const double offset =
            offsetAt(real, static_cast<int>(recording.channels.size()), harmonic, start + burst.peakSeconds, pipe.hz);
        pings.push_back({harmonic + offset,
                         std::min(dbOfPower(sum * stepSeconds / burstSeconds) - pipe.voice.levelDb, 6.0), burst});
    }
    std::ranges::stable_sort(pings, std::greater{}, &Ping::levelDb);
    pings.resize(std::min<std::size_t>(pings.size(), kMostPings));
}

} // namespace halfmoon
