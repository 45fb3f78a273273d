#include "engine/pipes/temperament.h"

#include <cmath>

namespace halfmoon {
namespace {

constexpr int kEFlat = 3;
constexpr int kA = 9;

/// `narrowing` is the cents taken from each pure fifth: Eb-Bb, Bb-F, F-C, C-G, G-D, D-A, A-E, E-B, B-F#, F#-C# and
/// C#-G#. The twelfth takes what is left.
Temperament fromFifths(std::string name, const std::array<double, 11>& narrowing) {
    const double pureExcess = 1200 * std::log2(1.5) - 700;
    Temperament temperament{std::move(name)};
    int note = kEFlat;
    for (const double cents : narrowing) {
        const int fifth = (note + 7) % 12;
        temperament.cents[fifth] = temperament.cents[note] + pureExcess - cents;
        note = fifth;
    }
    const double atA = temperament.cents[kA];
    for (double& cents : temperament.cents) {
        cents -= atA;
    }
    return temperament;
}

} // namespace

std::vector<Temperament> historicalTemperaments() {
    const double pythagorean = 1200 * std::log2(531441.0 / 524288);
    const double syntonic = 1200 * std::log2(81.0 / 80);
    const double p4 = pythagorean / 4;
    const double p5 = pythagorean / 5;
    const double p6 = pythagorean / 6;
    const double p12 = pythagorean / 12;
    const double s4 = syntonic / 4;
    return {{"equal"},
            fromFifths("werckmeister", {0, 0, 0, p4, p4, p4, 0, 0, p4, 0, 0}),
            fromFifths("kirnberger", {0, 0, 0, s4, s4, s4, s4, 0, 0, pythagorean - syntonic, 0}),
            fromFifths("vallotti", {0, 0, p6, p6, p6, p6, p6, p6, 0, 0, 0}),
            fromFifths("meantone", {s4, s4, s4, s4, s4, s4, s4, s4, s4, s4, s4}),
            fromFifths("pythagorean", {}),
            fromFifths("ahrend", {-p5, 0, p5, p5, p5, p5, p5, p5, p5, 0, 0}),
            fromFifths("kellner", {0, 0, 0, p5, p5, p5, p5, 0, p5, 0, 0}),
            fromFifths("lehman", {p12, -p12, p6, p6, p6, p6, p6, 0, 0, 0, p12})};
}

} // namespace halfmoon
