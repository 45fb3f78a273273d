#include "engine/pipes/envelope.h"

#include "engine/dsp/units.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {
namespace {

using Column = std::array<double, 3>;
using Matrix = std::array<Column, 3>;

constexpr int kMostSteps = 60'000;

Column times(const Matrix& matrix, const Column& column) {
    Column result{};
    for (int row = 0; row < 3; ++row) {
        result[row] = matrix[row][0] * column[0] + matrix[row][1] * column[1] + matrix[row][2] * column[2];
    }
    return result;
}

/// one * other * productGain + one * oneGain.
Matrix product(const Matrix& one, const Matrix& other, double productGain, double oneGain) {
    Matrix result{};
    for (int row = 0; row < 3; ++row) {
        for (int column = 0; column < 3; ++column) {
            const double sum =
                one[row][0] * other[0][column] + one[row][1] * other[1][column] + one[row][2] * other[2][column];
            result[row][column] = sum * productGain + one[row][column] * oneGain;
        }
    }
    return result;
}

/// exp(A time) - I for the filter's companion matrix A, by a short series and repeated squaring.
Matrix changeOver(const Envelope& envelope, double time) {
    const int halvings = std::max(0, std::ilogb(time * (1 + envelope.d1 + envelope.d2)) + 4);
    const double step = std::ldexp(time, -halvings);
    const Matrix small{{{0, step, 0}, {0, 0, step}, {-step, -step * envelope.d1, -step * envelope.d2}}};
    Matrix change{};
    for (int term = 5; term >= 1; --term) {
        change = product(small, change, 1.0 / term, 1.0 / term);
    }
    for (int squaring = 0; squaring < halvings; ++squaring) {
        change = product(change, change, 1, 2);
    }
    return change;
}

} // namespace

Envelope blended(const Envelope& from, const Envelope& to, double share) {
    return {geometricLerp(from.seconds, to.seconds, share), geometricLerp(from.d1, to.d1, share),
            geometricLerp(from.d2, to.d2, share),           std::lerp(from.lead1, to.lead1, share),
            std::lerp(from.lead2, to.lead2, share),         std::lerp(from.delaySeconds, to.delaySeconds, share)};
}

EnvelopeSteps EnvelopeSteps::of(const Envelope& envelope, double stepSeconds) {
    const Matrix m = changeOver(envelope, stepSeconds * envelope.d1 / envelope.seconds);
    const auto minor = [&](int rowA, int rowB, int columnA, int columnB) {
        return m[rowA][columnA] * m[rowB][columnB] - m[rowA][columnB] * m[rowB][columnA];
    };
    const double determinant = m[0][0] * minor(1, 2, 1, 2) - m[0][1] * minor(1, 2, 0, 2) + m[0][2] * minor(1, 2, 0, 1);
    // The zeros of the filter decide no more than how its step response sets off.
    const double slope = envelope.lead2 * envelope.d2;
    const Column first = times(m, {1, -slope, envelope.d2 * slope - envelope.lead1 * envelope.d1});
    return {{-determinant, minor(0, 1, 0, 1) + minor(0, 2, 0, 2) + minor(1, 2, 1, 2), -(m[0][0] + m[1][1] + m[2][2])},
            {first[0], times(m, first)[0]}};
}

EnvelopeSteps EnvelopeSteps::ofDecay(double timeConstantSeconds, double stepSeconds) {
    // One pole, and two more that die at once.
    const double loss = -std::expm1(-stepSeconds / timeConstantSeconds);
    return {{loss, 1 + 2 * loss, 2 + loss}, {-loss, loss * loss}};
}

int EnvelopeSteps::stepsToSettle(double share) const {
    EnvelopeGap gap(*this);
    int settled = 0;
    // A gap that is only passing through 0 is out again within half as long as it has taken so far.
    for (int step = 0; step < kMostSteps && step < settled + settled / 2 + 4; ++step) {
        if (std::abs(gap.next()) >= share) {
            settled = step + 1;
        }
    }
    return settled;
}

} // namespace halfmoon
