#pragma once

#include <complex>
#include <cstdint>
#include <vector>

// Making and measuring sound in tests. Nothing here uses the engine's own signal code.
namespace halfmoon::test {

struct Signal {
    std::vector<float> samples;
    double rate = 48000;

    double seconds() const { return static_cast<double>(samples.size()) / rate; }
    Signal between(double fromSeconds, double toSeconds) const;
    Signal after(double fromSeconds) const { return between(fromSeconds, seconds()); }
};

Signal operator+(const Signal& one, const Signal& other);
Signal operator-(const Signal& one, const Signal& other);
Signal operator*(const Signal& signal, double gain);

struct Stereo {
    Signal left;
    Signal right;

    Signal mono() const { return (left + right) * 0.5; }
};

Signal sine(double hz, double amplitude, double seconds, double rate = 48000);
Signal impulse(double seconds, double rate = 48000);
Signal whiteNoise(double rms, double seconds, double rate = 48000, std::uint32_t seed = 1);
/// Five seconds with the spectrum of ordinary playing.
Signal organNoise(double levelDb);

/// Floored at -300, so that silence compares.
double db(double gain);
double cents(double hz, double referenceHz);
double rmsDb(const Signal& signal);
/// NaN if any sample is.
double peakDb(const Signal& signal);

/// Amplitude of the steady tone at `hz` in dB of full scale, through a window whose side lobes are under -120 dB.
double toneDb(const Signal& signal, double hz);
/// The Fourier transform at one frequency, unwindowed: for impulse responses.
std::complex<double> responseAt(const Signal& impulseResponse, double hz);

struct Line {
    double hz = 0;
    double db = -300;
};

/// Every peak of the spectrum above `floorDb`, strongest first.
std::vector<Line> spectralLines(const Signal& signal, double floorDb);
Line strongestLine(const Signal& signal, double fromHz = 0, double toHz = 1e9);

/// The power of a signal by frequency, through the window of toneDb().
class Spectrum {
public:
    explicit Spectrum(const Signal& signal);

    /// In units that serve only to compare.
    double powerBetween(double fromHz, double toHz) const;

private:
    std::vector<std::complex<double>> bins_;
    double binsPerHz_;
};

/// What lies between two frequencies, with soft edges a fifth of `fromHz` and `toHz` wide and no phase shift.
Signal bandOf(const Signal& signal, double fromHz, double toHz);

/// How one tone moves. Both signals are at the original's rate; their ends, where the filter rings, are unreliable.
struct Modulation {
    Signal amplitude;
    Signal cents;
};
/// Follows what lies within `halfWidthHz` of `hz`.
Modulation demodulate(const Signal& signal, double hz, double halfWidthHz);

double mean(const Signal& signal);
double median(std::vector<double> values);
double lowest(const Signal& signal);
double highest(const Signal& signal);
/// Highest against lowest value of an amplitude.
double swingDb(const Signal& amplitude);
/// The same without the highest and the lowest twentieth of the time, so that one deep null does not decide it.
double usualSwingDb(const Signal& amplitude);
/// The strongest frequency between two limits at which a signal varies about its mean.
double rateHz(const Signal& varying, double fromHz, double toHz);

} // namespace halfmoon::test
