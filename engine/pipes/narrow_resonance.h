#pragma once

namespace halfmoon {

/// A narrow peak of noise as the pipes make it: white noise through a complex pole once a hop, and a straight line from
/// hop to hop. One pole's sides fall by only 6 dB an octave, which fills the valleys between a real pipe's resonances.
/// So a steep resonance passes its pole twice.
class NarrowResonance {
public:
    /// The width is between the half-power points.
    NarrowResonance(double widthHz, bool isSteep, double hopSeconds);

    /// Of the pole.
    double radius() const { return radius_; }
    /// The power that a white noise with a power of 1 leaves in the sound.
    double powerGain() const { return powerGain_; }
    /// The share of that power in one hertz, so far from the middle.
    double densityAt(double offsetHz) const;

private:
    bool isSteep_;
    double hopSeconds_;
    double radius_;
    double powerGain_;
};

} // namespace halfmoon
