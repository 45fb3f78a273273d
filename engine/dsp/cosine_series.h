#pragma once

#include <array>

namespace halfmoon {

/// cos(2 pi x) by rising powers of x squared, within -118 dB for x from -0.5 to 0.5.
/// It is not inline, since in a shared library the compiler would then not take its values for known.
constexpr std::array kCosineSeries{0.999999211F, -19.7389804F, 64.9286574F, -85.2716215F, 58.7904921F, -21.0711056F};
/// What a cosine comes divided by if the series is begun with an addition.
constexpr float kCosineUnit = kCosineSeries.back();

} // namespace halfmoon
