#include "src/voicing/samples/tremulant.h"

#include "engine/dsp/units.h"

#include <Eigen/Cholesky>

#include <numbers>

namespace halfmoon {
namespace {

constexpr double kSlowestBeatHz = 3;
constexpr double kFastestBeatHz = 10;
constexpr double kTrackStepSeconds = 0.005;
/// 60 cents.
constexpr double kWidestSwing = 0.035;
constexpr int kFollowedTones = 4;
constexpr double kLeastRegularity = 0.5;
constexpr double kLeastSwingCents = 1.5;
constexpr double kLeastSwingDb = 0.3;
constexpr double kCentsPerShare = 1200 / std::numbers::ln2;
constexpr double kDbPerNeper = 20 / std::numbers::ln10;

/// At every step of a span.
struct Wavering {
    /// Of the pitch, against its mean.
    Numbers sharpShares;
    Numbers nepers;
};

/// The middles of the strongest bands, each wide enough to hold a tone with all its swing.
Numbers strongestBandsHz(Spectrum spectrum) {
    constexpr double kLowestHz = 14;
    constexpr double kFaintestShare = 0.02;
    const auto binOf = [&](double hz) {
        return spectrum.power.begin() + std::clamp(std::lround(hz / spectrum.binHz), 0L, std::ssize(spectrum.power));
    };
    std::fill(binOf(0), binOf(kLowestHz), 0);
    Numbers middlesHz;
    double strongest = 0;
    while (std::ssize(middlesHz) < kFollowedTones) {
        const double peakHz =
            static_cast<double>(std::ranges::max_element(spectrum.power) - spectrum.power.begin()) * spectrum.binHz;
        const double reachHz = 1.5 * kWidestSwing * peakHz + kFastestBeatHz;
        double power = 0;
        double moment = 0;
        for (auto bin = binOf(peakHz - reachHz); bin != binOf(peakHz + reachHz); ++bin) {
            power += *bin;
            moment += std::exchange(*bin, 0) * static_cast<double>(bin - spectrum.power.begin());
        }
        strongest = std::max(strongest, power);
        if (power <= kFaintestShare * strongest) {
            break;
        }
        middlesHz.push_back(moment / power * spectrum.binHz);
    }
    return middlesHz;
}

Wavering waveringOf(const Recording& recording, Span span, const Numbers& tonesHz) {
    const int steps = static_cast<int>(span.seconds() / kTrackStepSeconds);
    Numbers sharpness(steps);
    Numbers weights(steps, 1e-30);
    Numbers powers(steps, 1e-30);
    for (const double hz : tonesHz) {
        const HarmonicFollower follower(recording, hz, 0.5 / (kWidestSwing * hz + 2 * kFastestBeatHz));
        // A high tone could turn by more than half a cycle in a whole step.
        const double lagSeconds = std::min(kTrackStepSeconds, 0.25 / (kWidestSwing * hz));
        Numbers shares(steps);
        double tonePower = 0;
        std::vector<std::complex<double>> latest(recording.channels.size());
        for (int step = 0; step < steps; ++step) {
            const double seconds = span.fromSeconds + step * kTrackStepSeconds;
            std::complex<double> turn;
            for (int channel = 0; channel < std::ssize(recording.channels); ++channel) {
                const bool followsOn = step > 0 && lagSeconds == kTrackStepSeconds;
                const auto before = followsOn ? latest[channel] : follower.phasor(channel, 1, seconds - lagSeconds / 2);
                latest[channel] = follower.phasor(channel, 1, seconds + lagSeconds / 2);
                turn += latest[channel] * std::conj(before);
            }
            shares[step] = std::arg(turn) / (kTwoPi * lagSeconds * hz);
            powers[step] += std::abs(turn);
            tonePower += std::abs(turn);
        }
        // A higher tone shows the same swing over more turns, so its neighbours and the room disturb it less.
        for (int step = 0; step < steps; ++step) {
            sharpness[step] += tonePower * hz * shares[step];
            weights[step] += tonePower * hz;
        }
    }
    for (int step = 0; step < steps; ++step) {
        sharpness[step] /= weights[step];
        powers[step] = std::log(powers[step]) / 2;
    }
    return {sharpness, powers};
}

struct Beat {
    double hz = 0;
    double swing = 0;
    double regularity = 0;
};

/// The strongest sine within a tremulant's rates, and its share of all that is about as fast.
Beat beatOf(const Numbers& values) {
    constexpr double kStepHz = 0.05;
    const auto count = static_cast<double>(values.size());
    const double mean = meanOf(values);
    Numbers windowed(values.size());
    for (int step = 0; step < std::ssize(values); ++step) {
        windowed[step] = (values[step] - mean) * (1 - std::cos(kTwoPi * (step + 0.5) / count)) * 2 / count;
    }
    Numbers powers;
    const auto hzAt = [](double index) { return kSlowestBeatHz / 2 + index * kStepHz; };
    while (hzAt(static_cast<double>(powers.size())) < 2 * kFastestBeatHz) {
        const std::complex<double> step =
            std::polar(1.0, -kTwoPi * hzAt(static_cast<double>(powers.size())) * kTrackStepSeconds);
        std::complex<double> sum;
        for (const double value : windowed) {
            sum = sum * step + value;
        }
        powers.push_back(std::norm(sum));
    }
    const auto indexOf = [&](double hz) { return std::lround((hz - hzAt(0)) / kStepHz); };
    const auto top =
        std::max_element(powers.begin() + indexOf(kSlowestBeatHz), powers.begin() + indexOf(kFastestBeatHz));
    if (*top <= top[-1] || *top < top[1]) {
        return {};
    }
    const double shift = (top[-1] - top[1]) / (2 * (top[-1] + top[1] - 2 * *top));
    // A sine's power under this window is spread over one and a half bins.
    const double widthHz = 1.5 / (count * kTrackStepSeconds);
    const double all = meanOf(powers) * static_cast<double>(powers.size()) * kStepHz;
    return {hzAt(static_cast<double>(top - powers.begin()) + shift), std::sqrt(*top), *top * widthHz / all};
}

/// In pitch or in level, whichever is the more regular. One that is too slight to hear has no regularity.
Beat clearestBeatOf(const Wavering& wavering) {
    Beat inPitch = beatOf(wavering.sharpShares);
    Beat inLevel = beatOf(wavering.nepers);
    inPitch.regularity *= kCentsPerShare * inPitch.swing > kLeastSwingCents ? 1 : 0;
    inLevel.regularity *= kDbPerNeper * inLevel.swing > kLeastSwingDb ? 1 : 0;
    return inPitch.regularity > inLevel.regularity ? inPitch : inLevel;
}

/// A mean, and the cosines and sines of a beat and of its second harmonic.
using BeatTerms = Eigen::Vector<double, 5>;

BeatTerms beatTermsAt(double radians) {
    return {1, std::cos(radians), std::sin(radians), std::cos(2 * radians), std::sin(2 * radians)};
}

/// No two beats are quite alike, so the terms are fitted afresh about each. Beyond the span they are held.
class BeatCurve {
public:
    BeatCurve(const Numbers& values, Span span, double hz) : fromSeconds_(span.fromSeconds), hz_(hz) {
        constexpr double kSpreadBeats = 0.7;
        for (int beat = 0; beat <= static_cast<int>(span.seconds() * hz); ++beat) {
            Eigen::Matrix<double, 5, 5> products = 1e-9 * Eigen::Matrix<double, 5, 5>::Identity();
            BeatTerms sums = BeatTerms::Zero();
            const double middle = std::clamp<double>(beat, 1, std::max(span.seconds() * hz - 1, 1.0));
            for (int step = 0; step < std::ssize(values); ++step) {
                const double beats = step * kTrackStepSeconds * hz;
                if (const double distance = (beats - middle) / kSpreadBeats; std::abs(distance) < 4) {
                    const BeatTerms terms = beatTermsAt(kTwoPi * beats);
                    products += std::exp(-distance * distance / 2) * terms * terms.transpose();
                    sums += std::exp(-distance * distance / 2) * values[step] * terms;
                }
            }
            beats_.emplace_back(products.ldlt().solve(sums))[0] = 0;
        }
    }

    double at(double seconds) const { return weightsAt(seconds).dot(beatTermsAt(radiansAt(seconds))); }

    double integralAt(double seconds) const {
        const BeatTerms terms = beatTermsAt(radiansAt(seconds));
        return weightsAt(seconds).dot(BeatTerms{0, terms[2], -terms[1], terms[4] / 2, -terms[3] / 2}) / (kTwoPi * hz_);
    }

    double swing() const {
        return medianOf(transformed<Numbers>(beats_, [](const BeatTerms& one) { return std::hypot(one[1], one[2]); }));
    }

private:
    double radiansAt(double seconds) const { return kTwoPi * hz_ * (seconds - fromSeconds_); }

    BeatTerms weightsAt(double seconds) const {
        const double beats = std::clamp((seconds - fromSeconds_) * hz_, 0.0, static_cast<double>(beats_.size() - 1));
        const auto before = static_cast<std::size_t>(beats);
        const double share = beats - std::floor(beats);
        return (1 - share) * beats_[before] + share * entryOrLast(beats_, before + 1);
    }

    double fromSeconds_;
    double hz_;
    std::vector<BeatTerms> beats_;
};

constexpr int kSincTaps = 16;
constexpr int kSincPhases = 512;

/// For reading between two frames.
const std::array<float, kSincTaps>& sincTapsAt(double fraction) {
    static const auto table = [] {
        std::vector<std::array<float, kSincTaps>> phases(kSincPhases + 1);
        for (int phase = 0; phase <= kSincPhases; ++phase) {
            for (int tap = 0; tap < kSincTaps; ++tap) {
                const double angle = kPi * (tap + 1 - kSincTaps / 2.0 - static_cast<double>(phase) / kSincPhases);
                const double window =
                    0.42 + 0.5 * std::cos(2 * angle / kSincTaps) + 0.08 * std::cos(4 * angle / kSincTaps);
                phases[phase][tap] = static_cast<float>(angle == 0 ? 1 : window * std::sin(angle) / angle);
            }
        }
        return phases;
    }();
    return table[static_cast<std::size_t>(std::lrint(fraction * kSincPhases))];
}

/// By a parabola through the nearest three steps, since straight lines would add side tones to high harmonics.
double trackAt(const Numbers& values, double step) {
    const auto middle = std::clamp<std::int64_t>(std::lrint(step), 1, std::ssize(values) - 2);
    const double offset = step - static_cast<double>(middle);
    const double* near = &values[middle];
    return near[0] + offset * ((near[1] - near[-1]) / 2 + offset * ((near[1] + near[-1]) / 2 - near[0]));
}

} // namespace

bool TremulantTrack::isUnmistakable() const {
    return regularity > 0.8 && figures.cents > 3 * kLeastSwingCents;
}

std::optional<TremulantTrack> tremulantOf(const Recording& recording, Span steady, const Spectrum& spectrum) {
    constexpr double kShortestSeconds = 0.45;
    const Numbers tonesHz = strongestBandsHz(spectrum);
    if (steady.seconds() < kShortestSeconds || tonesHz.empty()) {
        return std::nullopt;
    }
    // Most samples have none, which a short listen will show.
    constexpr double kListenSeconds = 1;
    const Span last{std::max(steady.fromSeconds, steady.toSeconds - kListenSeconds), steady.toSeconds};
    if (!(clearestBeatOf(waveringOf(recording, last, tonesHz)).regularity > kLeastRegularity / 2)) {
        return std::nullopt;
    }
    const Wavering wavering = waveringOf(recording, steady, tonesHz);
    const Beat beat = clearestBeatOf(wavering);
    if (!(beat.regularity > kLeastRegularity)) {
        return std::nullopt;
    }

    const BeatCurve pitch(wavering.sharpShares, steady, beat.hz);
    const BeatCurve level(wavering.nepers, steady, beat.hz);
    TremulantTrack track{{beat.hz, kCentsPerShare * pitch.swing(), kDbPerNeper * level.swing()},
                         kTrackStepSeconds,
                         {},
                         {},
                         beat.regularity};
    // The mean square of exp(a sin) is I0(2 a).
    const double meanGain = std::sqrt(std::cyl_bessel_i(0, 2 * level.swing()));
    for (int step = 0; (step - 2) * kTrackStepSeconds < recording.seconds(); ++step) {
        track.leadSeconds.push_back(pitch.integralAt(step * kTrackStepSeconds));
        track.gains.push_back(std::exp(level.at(step * kTrackStepSeconds)) / meanGain);
    }
    return track;
}

Recording withoutTremulant(const Recording& recording, const TremulantTrack& track) {
    Recording steadied = recording;
    const double stepsPerFrame = 1 / (track.stepSeconds * recording.rate);
    double lead = 0;
    for (std::int64_t frame = 0; frame < recording.frames(); ++frame) {
        // The lead is that of the moment which is read, and the last frame's finds that moment closely enough.
        const double step =
            std::clamp(static_cast<double>(frame) - lead, 0.0, static_cast<double>(recording.frames())) * stepsPerFrame;
        lead = trackAt(track.leadSeconds, step) * recording.rate;
        const double place = static_cast<double>(frame) - lead;
        const double whole = std::floor(place);
        const std::array<float, kSincTaps>& taps = sincTapsAt(place - whole);
        const std::int64_t first = static_cast<std::int64_t>(whole) + 1 - kSincTaps / 2;
        const auto from = std::clamp<std::int64_t>(-first, 0, kSincTaps);
        const auto to = std::clamp<std::int64_t>(recording.frames() - first, 0, kSincTaps);
        const auto gain = static_cast<float>(trackAt(track.gains, step));
        for (std::size_t channel = 0; channel < recording.channels.size(); ++channel) {
            float sum = 0;
            for (std::int64_t tap = from; tap < to; ++tap) {
                sum += taps[tap] * recording.channels[channel][first + tap];
            }
            steadied.channels[channel][frame] = sum / gain;
        }
    }
    return steadied;
}

} // namespace halfmoon
