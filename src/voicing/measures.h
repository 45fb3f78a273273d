#pragma once

#include "src/voicing/recording.h"

#include <complex>

// Ways to look at a recording. Channels are always added as powers, since a room can cancel a harmonic in their sum.
namespace halfmoon {

using Numbers = std::vector<double>;

struct Span {
    double fromSeconds = 0;
    double toSeconds = 0;

    double seconds() const { return toSeconds - fromSeconds; }
};

struct Spectrum {
    double binHz = 0;
    /// The bins of a tone add up to its mean square.
    Numbers power;

    /// A tone spreads this far to either side.
    double toneWidthHz() const { return 4 * binHz; }
    double topHz() const { return binHz * static_cast<double>(power.size() - 1); }
    double powerBetween(double fromHz, double toHz) const;
    double medianBetween(double fromHz, double toHz) const;
};

/// Welch's average, with bins no wider than `binHz` if the span is long enough for that.
Spectrum spectrumOf(const Recording& recording, Span span, double binHz);

/// Follows the harmonics of one pitch through time.
class HarmonicFollower {
public:
    /// It looks through a Hann window of whole periods, at least three and at least `seconds` long, to which all the
    /// other harmonics are invisible.
    HarmonicFollower(const Recording& recording, double pitchHz, double seconds);

    std::complex<double> phasor(int channel, double harmonic, double atSeconds) const;
    /// RMS.
    double level(double harmonic, double atSeconds) const;
    /// At `count` even steps from the start of the span.
    Numbers levels(double harmonic, Span span, int count) const;
    /// The same with most of the window's rounding of corners undone. The steps should be a third of it or less.
    Numbers sharpLevels(double harmonic, Span span, int count) const;

private:
    const Recording& recording_;
    double pitchHz_;
    Numbers window_;
};

/// The window, from 0 to 1.
double blackmanHarris(double share);

double meanOf(const Numbers& values);
double medianOf(Numbers values);
double deviationOf(const Numbers& values);
/// Never below -200.
double dbOfPower(double power);

} // namespace halfmoon
