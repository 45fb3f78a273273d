#include "engine/pipes/narrow_resonance.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

/// Two equal poles are this share as wide as one: the root of (the root of 2, less 1).
constexpr double kWidthShareOfTwoPoles = 0.6436;

} // namespace

NarrowResonance::NarrowResonance(double widthHz, bool isSteep, double hopSeconds)
    : isSteep_(isSteep), hopSeconds_(hopSeconds),
      radius_(std::exp(-kPi * widthHz / (isSteep ? kWidthShareOfTwoPoles : 1) * hopSeconds)) {
    const double square = radius_ * radius_;
    const double left = 1 - square;
    // A straight line between two values has two thirds of their power and a third of their product.
    powerGain_ = isSteep ? (2 * (1 + square) + 2 * radius_) / (3 * left * left * left) : 1 / left;
}

double NarrowResonance::densityAt(double offsetHz) const {
    const double angle = kPi * offsetHz * hopSeconds_;
    const double sine = std::sin(angle);
    const double pole = 1 / ((1 - radius_) * (1 - radius_) + 4 * radius_ * sine * sine);
    const double line = angle == 0 ? 1 : sine * sine / (angle * angle);
    return (isSteep_ ? pole * pole : pole) * line * line * hopSeconds_ / powerGain_;
}

} // namespace halfmoon
