#pragma once

#include "src/voicing/measures.h"

namespace halfmoon {

struct MeasuredSpectrum {
    double note = 0;
    Numbers harmonicsDb;
};

/// The level of each harmonic as a smooth curve over the compass, from a few pipes.
///
/// Each curve is a parabola in the note, plus a bump about each measured pipe for what is that pipe's own. With three
/// or four pipes a free parabola would fly off, so neighbouring harmonics, and the even ones among themselves, share
/// their trends. Written as covariances, all of this is one linear problem: Gaussian process regression.
class HarmonicCurves {
public:
    /// Beyond the measured pipes the trends level off, within this many semitones.
    static constexpr int kReach = 12;

    /// At least one, in order of note.
    explicit HarmonicCurves(std::vector<MeasuredSpectrum> pipes);

    /// The powers add up to 1.
    Numbers at(double note) const;

private:
    struct Point {
        double note;
        int harmonic;
    };

    double covariance(const Point& one, const Point& other) const;

    std::vector<MeasuredSpectrum> pipes_;
    double onePipeDb_;
    double middleNote_ = 0;
    std::vector<Point> points_;
    Numbers weights_;
};

/// The RMS difference of the first ten harmonics, each in dB against their total power and floored at -45.
double spectralErrorDb(const Numbers& oneDb, const Numbers& otherDb);

} // namespace halfmoon
