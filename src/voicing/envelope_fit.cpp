#include "src/voicing/envelope_fit.h"

#include <Eigen/QR>

#include <algorithm>
#include <cmath>
#include <complex>

namespace halfmoon {
namespace {

constexpr int kOrder = 3;
constexpr int kIterations = 12;
/// A harmonic may overshoot and swing back, but what rings on is a beat or a room, and no part of the pipe's speech.
constexpr double kLeastDamping = 0.3;
constexpr double kFastestPerStep = 1.5;
constexpr double kShortestSeconds = 0.001;

using Complex = std::complex<double>;
/// Of 1 + a[0] / z + a[1] / z^2 + a[2] / z^3.
using Denominator = std::array<double, kOrder>;
/// In the plane of s, for a step of time: a real one, then two real ones or a conjugate pair.
using Poles = std::array<Complex, kOrder>;

/// The weights with which `columns` add up nearest to `goal`.
Eigen::VectorXd leastSquares(const std::vector<Numbers>& columns, const Numbers& goal) {
    Eigen::MatrixXd matrix(goal.size(), columns.size());
    for (int column = 0; column < matrix.cols(); ++column) {
        matrix.col(column) = Eigen::VectorXd::Map(columns[column].data(), matrix.rows());
    }
    return matrix.colPivHouseholderQr().solve(Eigen::VectorXd::Map(goal.data(), matrix.rows()));
}

Numbers delayed(const Numbers& values, int steps, double gain) {
    Numbers result(values.size());
    std::transform(values.begin(), values.end() - steps, result.begin() + steps,
                   [&](double one) { return gain * one; });
    return result;
}

Numbers filtered(Numbers values, const Denominator& a) {
    for (int step = 0; step < std::ssize(values); ++step) {
        for (int lag = 1; lag <= std::min(kOrder, step); ++lag) {
            values[step] -= a[lag - 1] * values[step - lag];
        }
    }
    return values;
}

/// The gap is the impulse response of B / A, so A times the gap is B. With both sides filtered by the last 1 / A,
/// least squares on that is a step of Steiglitz and McBride; with no filter, it is Prony's method.
Denominator nextDenominator(const Numbers& gap, const Denominator& last) {
    Numbers impulse(gap.size());
    impulse[0] = 1;
    const Numbers output = filtered(gap, last);
    const Numbers input = filtered(impulse, last);
    const Eigen::VectorXd weights =
        leastSquares({delayed(output, 1, -1), delayed(output, 2, -1), delayed(output, 3, -1), input,
                      delayed(input, 1, 1), delayed(input, 2, 1)},
                     output);
    return {weights[0], weights[1], weights[2]};
}

Poles rootsOf(const Denominator& a) {
    double above = 1 + std::abs(a[0]) + std::abs(a[1]) + std::abs(a[2]);
    double below = -above;
    for (int halving = 0; halving < 80; ++halving) {
        const double z = (below + above) / 2;
        (((z + a[0]) * z + a[1]) * z + a[2] < 0 ? below : above) = z;
    }
    const double middle = -(a[0] + below) / 2;
    const Complex spread = std::sqrt(Complex(middle * middle - a[1] - below * (a[0] + below)));
    return {below, middle + spread, middle - spread};
}

/// Mirrors unstable poles, and keeps all of them between the time scales that the data can show.
Poles stablePoles(const Denominator& a, double slowestPerStep) {
    Poles poles = rootsOf(a);
    for (Complex& pole : poles) {
        const Complex s = pole.imag() == 0 && pole.real() <= 0 ? Complex(-kFastestPerStep) : std::log(pole);
        const double swing = std::clamp(s.imag(), -kFastestPerStep, kFastestPerStep);
        const double least = std::max(slowestPerStep, kLeastDamping * std::abs(swing));
        pole = {-std::clamp(std::abs(s.real()), least, kFastestPerStep), swing};
    }
    return poles;
}

/// Of (x - r0)(x - r1)(x - r2), after the leading 1.
Denominator coefficientsOf(const Poles& r) {
    return {-(r[0] + r[1] + r[2]).real(), (r[0] * r[1] + r[0] * r[2] + r[1] * r[2]).real(),
            -(r[0] * r[1] * r[2]).real()};
}

/// With these poles and the zeros that suit the data best, which is a linear problem.
Envelope envelopeWith(const Poles& poles, const Numbers& gap, double stepSeconds) {
    const Denominator c = coefficientsOf(poles);
    const double unit = std::cbrt(c[2]);
    Envelope envelope{c[1] / c[2] * stepSeconds, c[1] / (unit * unit), c[0] / unit, 0, 0};
    const Numbers plain = gapOf(envelope, stepSeconds, gap.size());
    std::vector<Numbers> columns;
    for (double Envelope::*lead : {&Envelope::lead1, &Envelope::lead2}) {
        Envelope led = envelope;
        led.*lead = 1;
        Numbers& column = columns.emplace_back(gapOf(led, stepSeconds, gap.size()));
        std::ranges::transform(column, plain, column.begin(), std::minus{});
    }
    Numbers rest(gap.size());
    std::ranges::transform(gap, plain, rest.begin(), std::minus{});
    const Eigen::VectorXd leads = leastSquares(columns, rest);
    envelope.lead1 = leads[0];
    envelope.lead2 = leads[1];
    return envelope;
}

/// Infinite if the envelope leaves its bounds.
double errorOf(const Envelope& envelope, const Numbers& gap, double stepSeconds, Bounds bounds) {
    constexpr int kFineSteps = 4;
    constexpr double kLargestLead = 20;
    const Numbers model = gapOf(envelope, stepSeconds / kFineSteps, 2 * kFineSteps * gap.size());
    const auto within = [&](double value) { return value >= bounds.minimum && value <= bounds.maximum; };
    if (!std::ranges::all_of(model, within) || !(envelope.seconds >= kShortestSeconds) ||
        std::max(std::abs(envelope.lead1), std::abs(envelope.lead2)) > kLargestLead) {
        return HUGE_VAL;
    }
    double error = 0;
    for (std::size_t step = 0; step < gap.size(); ++step) {
        error += std::pow(model[kFineSteps * step] - gap[step], 2);
    }
    return error;
}

} // namespace

Numbers gapOf(const Envelope& envelope, double stepSeconds, std::size_t count) {
    EnvelopeGap gap(EnvelopeSteps::of(envelope, stepSeconds));
    const double delaySteps = envelope.delaySeconds / stepSeconds;
    const double lateShare = delaySteps - std::floor(delaySteps);
    Numbers values(count, 1.0);
    double last = 1;
    for (auto step = static_cast<std::size_t>(delaySteps); step < count; ++step) {
        const double next = gap.next();
        values[step] = next + lateShare * (last - next);
        last = next;
    }
    return values;
}

Envelope fitEnvelope(const Numbers& gap, double stepSeconds, Bounds bounds) {
    const auto steps = static_cast<double>(gap.size());
    Envelope best;
    double leastError = HUGE_VAL;
    const auto offer = [&](const Envelope& envelope) {
        if (const double error = errorOf(envelope, gap, stepSeconds, bounds); error < leastError) {
            leastError = error;
            best = envelope;
        }
    };
    // The iteration need not converge on a ragged envelope, so plain shapes of every speed compete with it.
    for (int size = 0; size < 24; ++size) {
        const double seconds = steps * stepSeconds * 0.6 * std::pow(0.8, size);
        offer({seconds});
        const double pole = -3 * stepSeconds / seconds;
        offer(envelopeWith({pole, pole, pole}, gap, stepSeconds));
    }
    Denominator denominator{};
    for (int iteration = 0; iteration <= kIterations; ++iteration) {
        Poles poles = stablePoles(nextDenominator(gap, denominator), 3 / steps);
        offer(envelopeWith(poles, gap, stepSeconds));
        std::ranges::transform(poles, poles.begin(), [](Complex s) { return std::exp(s); });
        denominator = coefficientsOf(poles);
    }
    return best;
}

} // namespace halfmoon
