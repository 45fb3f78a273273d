#include "src/voicing/measures.h"

#include "engine/dsp/fft.h"
#include "engine/dsp/units.h"

#include <Eigen/Core>

#include <algorithm>
#include <bit>
#include <numeric>
#include <span>

namespace halfmoon {
namespace {

/// At least one bin.
std::span<const double> binsBetween(const Spectrum& spectrum, double fromHz, double toHz) {
    const long last = std::ssize(spectrum.power) - 1;
    const long from = std::clamp(std::lround(fromHz / spectrum.binHz), 0L, last);
    const long to = std::clamp(std::lround(toHz / spectrum.binHz), from, last);
    return std::span(spectrum.power).subspan(from, to - from + 1);
}

} // namespace

double Spectrum::powerBetween(double fromHz, double toHz) const {
    const auto bins = binsBetween(*this, fromHz, toHz);
    return std::accumulate(bins.begin(), bins.end(), 0.0);
}

double Spectrum::medianBetween(double fromHz, double toHz) const {
    const auto bins = binsBetween(*this, fromHz, toHz);
    return medianOf({bins.begin(), bins.end()});
}

Spectrum spectrumOf(const Recording& recording, Span span, double binHz) {
    const auto first =
        std::clamp<std::int64_t>(std::llround(span.fromSeconds * recording.rate), 0, recording.frames() - 2);
    const auto length =
        std::clamp<std::int64_t>(std::llround(span.seconds() * recording.rate), 2, recording.frames() - first);
    // Lengths with no factors but 2 and a small one are quick to transform.
    const auto longest = std::min<std::uint64_t>(length, std::llround(recording.rate / binHz));
    const std::uint64_t unit = std::max<std::uint64_t>(std::bit_floor(longest) / 16, 1);
    const auto size = static_cast<int>(longest / unit * unit);
    const std::int64_t count = 1 + (4 * (length - size) + size - 1) / size;

    Numbers window(size);
    for (int t = 0; t < size; ++t) {
        window[t] = blackmanHarris(static_cast<double>(t) / size);
    }
    const double scale = 2 / (size * std::inner_product(window.begin(), window.end(), window.begin(), 0.0) *
                              static_cast<double>(count * std::ssize(recording.channels)));
    const Fft fft(size, 1);
    std::vector<std::complex<float>> frames(size);
    std::vector<std::complex<float>> bins(size);
    Spectrum spectrum{recording.rate / size, Numbers(size / 2 + 1)};
    for (const std::vector<float>& samples : recording.channels) {
        for (std::int64_t piece = 0; piece < count; ++piece) {
            const float* start = &samples[first + (length - size) * piece / std::max<std::int64_t>(count - 1, 1)];
            for (int t = 0; t < size; ++t) {
                frames[t] = static_cast<float>(start[t] * window[t]);
            }
            fft.run(frames.data(), bins.data());
            for (int bin = 0; bin <= size / 2; ++bin) {
                spectrum.power[bin] += scale * std::norm(std::complex<double>(bins[bin]));
            }
        }
    }
    return spectrum;
}

HarmonicFollower::HarmonicFollower(const Recording& recording, double pitchHz, double seconds)
    : recording_(recording), pitchHz_(pitchHz) {
    const double length = std::max(3.0, std::ceil(seconds * pitchHz)) * recording.rate / pitchHz;
    const int half = static_cast<int>(length / 2);
    for (int t = -half; t <= half; ++t) {
        window_.push_back((1 + std::cos(kTwoPi * t / length)) / length);
    }
}

std::complex<double> HarmonicFollower::phasor(int channel, double harmonic, double atSeconds) const {
    const std::int64_t start = std::llround(atSeconds * recording_.rate) - std::ssize(window_) / 2;
    const std::int64_t from = std::max<std::int64_t>(start, 0);
    const std::int64_t to = std::min(start + std::ssize(window_), recording_.frames());
    const double radiansPerFrame = -kTwoPi * harmonic * pitchHz_ / recording_.rate;
    const std::complex<double> step = std::polar(1.0, radiansPerFrame);
    std::complex<double> turn = std::polar(1.0, radiansPerFrame * static_cast<double>(from));
    std::complex<double> sum;
    for (std::int64_t frame = from; frame < to; ++frame) {
        sum += turn * (window_[frame - start] * recording_.channels[channel][frame]);
        turn *= step;
    }
    return sum;
}

double HarmonicFollower::level(double harmonic, double atSeconds) const {
    double power = 0;
    for (int channel = 0; channel < std::ssize(recording_.channels); ++channel) {
        power += 2 * std::norm(phasor(channel, harmonic, atSeconds));
    }
    return std::sqrt(power / static_cast<double>(recording_.channels.size()));
}

Numbers HarmonicFollower::levels(double harmonic, Span span, int count) const {
    // A level needs no phase, so one turned window serves every step.
    const std::int64_t size = std::ssize(window_);
    Eigen::VectorXf cosines(size);
    Eigen::VectorXf sines(size);
    const std::complex<double> step = std::polar(1.0, kTwoPi * harmonic * pitchHz_ / recording_.rate);
    std::complex<double> turn = 1;
    for (std::int64_t t = 0; t < size; ++t, turn *= step) {
        cosines[t] = static_cast<float>(window_[t] * turn.real());
        sines[t] = static_cast<float>(window_[t] * turn.imag());
    }
    Numbers result(count);
    for (int index = 0; index < count; ++index) {
        const std::int64_t start =
            std::llround((span.fromSeconds + span.seconds() * index / count) * recording_.rate) - size / 2;
        const std::int64_t from = std::max<std::int64_t>(start, 0);
        const std::int64_t length = std::min(start + size, recording_.frames()) - from;
        double power = 0;
        for (int channel = 0; length > 0 && channel < std::ssize(recording_.channels); ++channel) {
            const auto samples = Eigen::VectorXf::Map(&recording_.channels[channel][from], length);
            power += 2 * std::norm(std::complex<double>(samples.dot(cosines.segment(from - start, length)),
                                                        samples.dot(sines.segment(from - start, length))));
        }
        result[index] = std::sqrt(power / static_cast<double>(recording_.channels.size()));
    }
    return result;
}

Numbers HarmonicFollower::sharpLevels(double harmonic, Span span, int count) const {
    // A window adds half its variance times the second derivative.
    constexpr double kHannVariance = 1.0 / 12 - 1 / (2 * kPi * kPi);
    const double stepSeconds = span.seconds() / count;
    const double windowSteps = static_cast<double>(window_.size()) / recording_.rate / stepSeconds;
    const Numbers blunt = levels(harmonic, {span.fromSeconds - stepSeconds, span.toSeconds + stepSeconds}, count + 2);
    Numbers sharp(count);
    for (int index = 0; index < count; ++index) {
        const double bend = blunt[index] - 2 * blunt[index + 1] + blunt[index + 2];
        sharp[index] = std::max(blunt[index + 1] - kHannVariance * windowSteps * windowSteps / 2 * bend, 0.0);
    }
    return sharp;
}

double blackmanHarris(double share) {
    const double angle = kTwoPi * share;
    return 0.35875 - 0.48829 * std::cos(angle) + 0.14128 * std::cos(2 * angle) - 0.01168 * std::cos(3 * angle);
}

double meanOf(const Numbers& values) {
    return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

double medianOf(Numbers values) {
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::ranges::nth_element(values, middle);
    return *middle;
}

double deviationOf(const Numbers& values) {
    const double mean = meanOf(values);
    double sum = 0;
    for (const double value : values) {
        sum += (value - mean) * (value - mean);
    }
    return std::sqrt(sum / static_cast<double>(values.size()));
}

double dbOfPower(double power) {
    return 10 * std::log10(std::max(power, 1e-20));
}

} // namespace halfmoon
