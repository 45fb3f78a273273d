#pragma once

#include <cmath>
#include <numbers>

namespace halfmoon {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kTwoPi = 2.0 * std::numbers::pi;
inline constexpr double kSoundMetresPerSecond = 343;

template <typename Real>
Real gainFromDb(Real db) {
    return std::exp(db * static_cast<Real>(std::numbers::ln10 / 20.0));
}

/// From `from` at a share of 0 to `to` at 1, in equal ratios.
inline double geometricLerp(double from, double to, double share) {
    return from == to ? from : from * std::pow(to / from, share);
}

/// What is left of an exponential decay after one step.
inline double decayPerStep(double timeConstantSeconds, double stepsPerSecond) {
    return std::exp(-1.0 / (timeConstantSeconds * stepsPerSecond));
}

} // namespace halfmoon
