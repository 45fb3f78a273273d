#pragma once

#include <array>

namespace halfmoon {

/// How one harmonic starts or stops: the step response of
///
///     (1 + lead1 d1 p + lead2 d2 p^2) / (1 + d1 p + d2 p^2 + p^3),   p = s seconds / d1.
///
/// This is any third-order filter with a gain of 1, written so that its speed stands apart from its shape. It is
/// stable when d1 d2 > 1, and so is every blend of two stable ones. The default shape is two equal poles.
struct Envelope {
    double seconds = 0.03;
    double d1 = 3;
    double d2 = 3;
    double lead1 = 1.0 / 3;
    double lead2 = 0;
    /// Of an attack: how long the harmonic waits before it sets off. EnvelopeSteps leaves this to its caller.
    double delaySeconds = 0;

    bool isStable() const { return seconds > 0 && d1 > 0 && d1 * d2 > 1; }
};

/// `from` at a share of 0, `to` at 1.
Envelope blended(const Envelope& from, const Envelope& to, double share);

/// What is left of a step, as a recurrence in differences. That form stays exact in single precision however slow
/// the filter is.
struct EnvelopeSteps {
    /// The third difference is minus the sum of these times the gap and its first and second differences.
    std::array<double, 3> feedback{};
    /// The first and second differences as a gap of 1 begins to close.
    std::array<double, 2> start{};

    /// Exact at every step.
    static EnvelopeSteps of(const Envelope& envelope, double stepSeconds);
    static EnvelopeSteps ofDecay(double timeConstantSeconds, double stepSeconds);

    /// Steps after which the gap stays under `share`.
    int stepsToSettle(double share) const;
};

/// Runs the recurrence: 1 at first, and 0 in the end.
class EnvelopeGap {
public:
    explicit EnvelopeGap(const EnvelopeSteps& steps)
        : feedback_(steps.feedback), slope_(steps.start[0]), bend_(steps.start[1]) {}

    /// Returns the present gap, and moves on a step.
    double next() {
        const double gap = gap_;
        const double third = feedback_[0] * gap_ + feedback_[1] * slope_ + feedback_[2] * bend_;
        gap_ += slope_;
        slope_ += bend_;
        bend_ -= third;
        return gap;
    }

private:
    std::array<double, 3> feedback_;
    double gap_ = 1;
    double slope_;
    double bend_;
};

} // namespace halfmoon
