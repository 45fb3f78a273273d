#pragma once

#include "engine/controls/settings.h"
#include "src/voicing/measures.h"

#include <functional>

namespace halfmoon {

/// A stretch of a spectrum of noise. Frequencies are ratios to a pipe's pitch, and densities are for one unit of ratio.
struct NoiseCell {
    double ratio = 0;
    double width = 0;
    double density = 0;
    /// What is accounted for already.
    double knownDensity = 0;
};

struct NoisePeak {
    double ratio = 0;
    /// Between its half-power points.
    double width = 0;
    double power = 0;
};

struct NoiseBalance {
    /// A cell counts by its density to this power.
    double emphasis = 0;
    /// The third octaves follow a power mean with this exponent. At 1 they keep all the power of the peaks that were
    /// left out; lower, they keep the valleys open. It must not be 0.
    double floorExponent = 1;
    /// The distance lets a peak spill over a valley rather than miss any power. Where the spectrum is a mean of many,
    /// and its valleys can be trusted, it is taken between amplitudes instead, which minds spilling more.
    bool comparesAmplitudes = false;
};

/// Explains a spectrum as level third octaves, skirts about the harmonics and peaks. Their powers make the
/// Itakura-Saito distance least, which is the most likely fit to noise and, unlike one in decibels, loses no power.
class NoiseCurve {
public:
    /// The cells are in order.
    NoiseCurve(std::vector<NoiseCell> cells, double pitchHz, NoiseBalance balance);

    /// Replaces any skirts by one for each entry of `mostPowers`, from the fundamental up.
    void setSkirts(double halfWidth, const Numbers& mostPowers);
    /// One by one, where each helps most, with whichever of `widths` suits it.
    void addPeaks(std::size_t most, const Numbers& widths);
    /// Moves and widens each peak a little, now that its neighbours are known.
    void refinePeaks(Bounds widths);
    /// Gives each peak its full share of the power under it, where its shape made it settle for less.
    void conservePeakPowers();
    double distance() const;

    /// From the first third octave to the last that has cells.
    Numbers bandPowers() const;
    Numbers skirtPowers() const;
    /// Strongest first.
    std::vector<NoisePeak> peaks() const;

private:
    /// A shape over a run of cells, and how much of it there is.
    struct Part {
        std::size_t firstCell = 0;
        Numbers densities{};
        double power = 0;
        double mostPower = HUGE_VAL;
    };

    template <typename Density>
    Part partBetween(double fromRatio, double toRatio, Density densityAt) const;
    /// Keeps a part from outgrowing what was measured near its summit, for the sake of what its tails would cover.
    void limitBySummit(Part& part, double ratio, double reach) const;
    Part peakPart(const NoisePeak& peak) const;
    /// A ratio of powers, as the distance compares them.
    double compared(double powerRatio) const;
    void setPower(Part& part, double power);
    void adjust(Part& part);
    void adjustFloor(Part& part);
    void keepBandsOutOfValleys();
    void adjustAll(int rounds);
    /// Improves the power of a peak that is not yet in the sum, and returns what it would take from the distance.
    double gainFrom(NoisePeak& peak);
    std::vector<std::size_t> worstCells() const;

    std::vector<NoiseCell> cells_;
    double pitchHz_;
    NoiseBalance balance_;
    Numbers weights_, sums_;
    std::vector<Part> bands_, skirts_, peakParts_;
    std::vector<NoisePeak> peaks_;
};

/// From half the pitch up. They leave out what lies within `clearanceHzAt` a harmonic's frequency of that harmonic,
/// and nothing where that is negative.
std::vector<NoiseCell> cellsBetweenHarmonics(const Spectrum& spectrum, double pitchHz,
                                             const std::function<double(double)>& clearanceHzAt);

/// Band powers against the tone, as a rank holds them.
Numbers thirdOctavesDb(const Numbers& powers);

} // namespace halfmoon
