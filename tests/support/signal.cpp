#include "tests/support/signal.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <functional>
#include <numbers>
#include <numeric>
#include <random>
#include <stdexcept>

#include <fftw3.h>

namespace halfmoon::test {
namespace {

constexpr double kTurn = 2 * std::numbers::pi;
using Complexes = std::vector<std::complex<double>>;

Signal silence(double seconds, double rate) {
    return {std::vector<float>(static_cast<std::size_t>(std::llround(seconds * rate))), rate};
}

void transform(Complexes& values, int direction) {
    auto* data = reinterpret_cast<fftw_complex*>(values.data());
    fftw_plan plan = fftw_plan_dft_1d(static_cast<int>(values.size()), data, data, direction, FFTW_ESTIMATE);
    fftw_execute(plan);
    fftw_destroy_plan(plan);
}

/// Scaled so that a tone's transform peaks at its amplitude.
std::vector<double> windowed(const Signal& signal) {
    // A Gaussian cut at 5.5 sigma: its peaks are parabolas in dB, so three bins give frequency and level exactly.
    std::vector<double> values(signal.samples.size());
    double sum = 0;
    for (std::size_t n = 0; n < values.size(); ++n) {
        const double place = 5.5 * (2 * static_cast<double>(n) / static_cast<double>(values.size() - 1) - 1);
        const double weight = std::exp(-0.5 * place * place);
        values[n] = weight * signal.samples[n];
        sum += weight;
    }
    for (double& value : values) {
        value *= 2 / sum;
    }
    return values;
}

Complexes windowedBins(const Signal& signal) {
    const std::vector<double> samples = windowed(signal);
    Complexes bins(samples.begin(), samples.end());
    bins.resize(std::bit_ceil(samples.size()));
    transform(bins, FFTW_FORWARD);
    return bins;
}

template <typename Values>
std::complex<double> transformAt(const Values& values, double cyclesPerFrame) {
    const std::complex<double> step = std::polar(1.0, -kTurn * cyclesPerFrame);
    std::complex<double> turning = 1;
    std::complex<double> sum = 0;
    for (const double value : values) {
        sum += value * turning;
        turning *= step;
    }
    return sum;
}

/// The positive frequencies alone, each weighted by `gainAt`.
Complexes analytic(const Signal& signal, const std::function<double(double)>& gainAt) {
    Complexes values(signal.samples.begin(), signal.samples.end());
    const std::size_t size = std::bit_ceil(values.size() + values.size() / 4);
    values.resize(size);
    transform(values, FFTW_FORWARD);
    for (std::size_t bin = 0; bin < size; ++bin) {
        const double hz = signal.rate * static_cast<double>(bin) / static_cast<double>(size);
        const double sides = bin == 0 ? 1 : 2;
        values[bin] *= bin < size / 2 ? sides * gainAt(hz) / static_cast<double>(size) : 0;
    }
    transform(values, FFTW_BACKWARD);
    values.resize(signal.samples.size());
    return values;
}

/// 0 below and 1 above a smooth rise `width` wide around 0.
double softStep(double place, double width) {
    return 0.5 * (1 + std::erf(6 * place / width));
}

} // namespace

Signal Signal::between(double fromSeconds, double toSeconds) const {
    const auto first = std::llround(fromSeconds * rate);
    const auto last = std::llround(toSeconds * rate);
    if (first < 0 || first >= last || last > std::ssize(samples)) {
        throw std::out_of_range("the stretch lies outside the signal");
    }
    return {{samples.begin() + first, samples.begin() + last}, rate};
}

Signal operator+(const Signal& one, const Signal& other) {
    if (one.samples.size() != other.samples.size()) {
        throw std::invalid_argument("the signals differ in length");
    }
    Signal sum = one;
    std::ranges::transform(one.samples, other.samples, sum.samples.begin(), std::plus());
    return sum;
}

Signal operator-(const Signal& one, const Signal& other) {
    return one + other * -1;
}

Signal operator*(const Signal& signal, double gain) {
    Signal scaled = signal;
    for (float& sample : scaled.samples) {
        sample = static_cast<float>(sample * gain);
    }
    return scaled;
}

Signal sine(double hz, double amplitude, double seconds, double rate) {
    Signal signal = silence(seconds, rate);
    for (std::size_t n = 0; n < signal.samples.size(); ++n) {
        signal.samples[n] = static_cast<float>(amplitude * std::sin(kTurn * hz * static_cast<double>(n) / rate));
    }
    return signal;
}

Signal impulse(double seconds, double rate) {
    Signal signal = silence(seconds, rate);
    signal.samples.front() = 1;
    return signal;
}

Signal whiteNoise(double rms, double seconds, double rate, std::uint32_t seed) {
    Signal signal = silence(seconds, rate);
    std::mt19937 generator(seed);
    std::normal_distribution<float> normal(0, static_cast<float>(rms));
    std::ranges::generate(signal.samples, [&] { return normal(generator); });
    return signal;
}

Signal organNoise(double levelDb) {
    const Signal white = whiteNoise(1, 5);
    const Signal noise = bandOf(white, 60, 400) + bandOf(white, 400, 1500) * 0.5 + bandOf(white, 1500, 5000) * 0.12;
    return noise * std::pow(10, (levelDb - rmsDb(noise)) / 20);
}

double db(double gain) {
    return 20 * std::log10(std::max(gain, 1e-15));
}

double cents(double hz, double referenceHz) {
    return 1200 * std::log2(hz / referenceHz);
}

double rmsDb(const Signal& signal) {
    double energy = 0;
    for (const double sample : signal.samples) {
        energy += sample * sample;
    }
    return db(std::sqrt(energy / static_cast<double>(signal.samples.size())));
}

double peakDb(const Signal& signal) {
    if (std::ranges::any_of(signal.samples, [](float sample) { return std::isnan(sample); })) {
        return std::nan("");
    }
    return db(std::max(highest(signal), -lowest(signal)));
}

double toneDb(const Signal& signal, double hz) {
    return db(std::abs(transformAt(windowed(signal), hz / signal.rate)));
}

std::complex<double> responseAt(const Signal& impulseResponse, double hz) {
    return transformAt(impulseResponse.samples, hz / impulseResponse.rate);
}

std::vector<Line> spectralLines(const Signal& signal, double floorDb) {
    const Complexes bins = windowedBins(signal);
    std::vector<Line> lines;
    for (std::size_t bin = 1; bin < bins.size() / 2; ++bin) {
        if (std::norm(bins[bin]) <= std::norm(bins[bin - 1]) || std::norm(bins[bin]) < std::norm(bins[bin + 1])) {
            continue;
        }
        const double below = db(std::abs(bins[bin - 1]));
        const double at = db(std::abs(bins[bin]));
        const double above = db(std::abs(bins[bin + 1]));
        if (at > floorDb) {
            const double shift = 0.5 * (below - above) / (below - 2 * at + above);
            lines.push_back({(static_cast<double>(bin) + shift) * signal.rate / static_cast<double>(bins.size()),
                             at - 0.25 * (below - above) * shift});
        }
    }
    std::ranges::sort(lines, std::greater(), &Line::db);
    return lines;
}

Line strongestLine(const Signal& signal, double fromHz, double toHz) {
    for (const Line& line : spectralLines(signal, -250)) {
        if (line.hz >= fromHz && line.hz <= toHz) {
            return line;
        }
    }
    return {};
}

Spectrum::Spectrum(const Signal& signal)
    : bins_(windowedBins(signal)), binsPerHz_(static_cast<double>(bins_.size()) / signal.rate) {}

double Spectrum::powerBetween(double fromHz, double toHz) const {
    const auto binAt = [&](double hz) {
        return bins_.begin() + std::lround(std::min(hz * binsPerHz_, 0.5 * static_cast<double>(bins_.size())));
    };
    return std::accumulate(binAt(fromHz), binAt(toHz), 0.0, [](double sum, auto bin) { return sum + std::norm(bin); });
}

Signal bandOf(const Signal& signal, double fromHz, double toHz) {
    const Complexes values = analytic(signal, [&](double hz) {
        return (fromHz > 0 ? softStep(hz - fromHz, fromHz / 5) : 1) * softStep(toHz - hz, toHz / 5);
    });
    Signal band = signal;
    std::ranges::transform(values, band.samples.begin(), [](auto value) { return static_cast<float>(value.real()); });
    return band;
}

Modulation demodulate(const Signal& signal, double hz, double halfWidthHz) {
    const Complexes values =
        analytic(signal, [&](double at) { return softStep(halfWidthHz - std::abs(at - hz), halfWidthHz); });
    Modulation modulation{signal, signal};
    for (std::size_t n = 0; n < values.size(); ++n) {
        const std::size_t later = std::max<std::size_t>(n, 1);
        const double nowHz = std::arg(values[later] * std::conj(values[later - 1])) * signal.rate / kTurn;
        modulation.amplitude.samples[n] = static_cast<float>(std::abs(values[n]));
        modulation.cents.samples[n] = static_cast<float>(cents(std::max(nowHz, 1e-3), hz));
    }
    return modulation;
}

double mean(const Signal& signal) {
    return std::accumulate(signal.samples.begin(), signal.samples.end(), 0.0) /
           static_cast<double>(signal.samples.size());
}

double lowest(const Signal& signal) {
    return std::ranges::min(signal.samples);
}

double highest(const Signal& signal) {
    return std::ranges::max(signal.samples);
}

double swingDb(const Signal& amplitude) {
    return db(highest(amplitude)) - db(lowest(amplitude));
}

double usualSwingDb(const Signal& amplitude) {
    std::vector<float> sorted = amplitude.samples;
    std::ranges::sort(sorted);
    return db(sorted[sorted.size() * 19 / 20] / sorted[sorted.size() / 20]);
}

double median(std::vector<double> values) {
    std::ranges::sort(values);
    return (values[values.size() / 2] + values[(values.size() - 1) / 2]) / 2;
}

double rateHz(const Signal& varying, double fromHz, double toHz) {
    Signal centred = varying;
    const auto middle = static_cast<float>(mean(varying));
    for (float& sample : centred.samples) {
        sample -= middle;
    }
    return strongestLine(centred, fromHz, toHz).hz;
}

} // namespace halfmoon::test
