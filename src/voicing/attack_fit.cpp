#include "src/voicing/attack_fit.h"

#include "src/voicing/envelope_fit.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace halfmoon {
namespace {

constexpr Bounds kAttackGap{-2.2, 1.1};
/// What rings on for longer is a beat or a room.
constexpr Bounds kAttackDamping{0.35, 6};
constexpr double kLargestAttackLead = 20;
constexpr double kLongestWaitSeconds = 0.3;

/// A real pole and a pair, in radians a second.
struct AttackShape {
    double realPole;
    double pairFrequency;
    double pairDamping;
    double delaySeconds;
};

struct AttackTrial {
    AttackShape shape{};
    Envelope envelope{};
    double error = HUGE_VAL;
};

class AttackSearch {
public:
    AttackSearch(const Numbers& levels, double stepSeconds, double pitchHz)
        : stepSeconds_(stepSeconds),
          // It has settled by the end of the data, and changes little within a period.
          poles_{3.5 / (stepSeconds * static_cast<double>(levels.size())), std::clamp(2 * pitchHz, 100.0, 700.0)} {
        const double earlySeconds = 0.04 + 10 / pitchHz;
        for (const double level : levels) {
            weights_.push_back(1 / (1 + static_cast<double>(gap_.size()) * stepSeconds / earlySeconds));
            gap_.push_back(1 - level);
        }
    }

    /// With the zero that suits these poles best, which is a linear problem. A second zero would let the level set off
    /// with a kink, which is heard as a click.
    AttackTrial tried(AttackShape shape) const {
        Envelope envelope = plainEnvelopeOf(shape);
        const Numbers plain = gapOf(envelope, stepSeconds_, gap_.size());
        envelope.lead1 = 1;
        const Numbers led = gapOf(envelope, stepSeconds_, gap_.size());
        double shared = 0;
        double square = 0;
        for (std::size_t step = 0; step < gap_.size(); ++step) {
            const double change = led[step] - plain[step];
            shared += weights_[step] * change * (gap_[step] - plain[step]);
            square += weights_[step] * change * change;
        }
        envelope.lead1 = shared / square;
        if (!(std::abs(envelope.lead1) < kLargestAttackLead)) {
            return {};
        }
        double error = 0;
        for (std::size_t step = 0; step < gap_.size(); ++step) {
            const double gap = plain[step] + envelope.lead1 * (led[step] - plain[step]);
            if (gap < kAttackGap.minimum || gap > kAttackGap.maximum) {
                return {};
            }
            error += weights_[step] * (gap - gap_[step]) * (gap - gap_[step]);
        }
        return {shape, envelope, error};
    }

    /// The fit with both zeros and no wait, if it is so much better that the data must really have a kink.
    Envelope kinkedOr(const AttackTrial& smooth) const {
        constexpr double kLargestErrorShare = 0.25;
        const Envelope kinked = fitEnvelope(gap_, stepSeconds_, kAttackGap);
        const Numbers gap = gapOf(kinked, stepSeconds_, gap_.size());
        double error = 0;
        for (std::size_t step = 0; step < gap_.size(); ++step) {
            error += weights_[step] * (gap[step] - gap_[step]) * (gap[step] - gap_[step]);
        }
        return error < kLargestErrorShare * smooth.error ? kinked : smooth.envelope;
    }

    /// Nudges each number in ever smaller steps.
    AttackTrial polished(AttackTrial best, double riseSeconds) const {
        double size = 0.6;
        while (size > 0.03 && best.error < HUGE_VAL) {
            const double before = best.error;
            for (const double step : {size, -size}) {
                const double factor = std::exp(step);
                for (const AttackShape& change :
                     {AttackShape{factor, 1, 1, 0}, AttackShape{1, factor, 1, 0}, AttackShape{1, 1, factor, 0},
                      AttackShape{1, std::sqrt(factor), 1, step * riseSeconds / 4}}) {
                    const AttackShape& shape = best.shape;
                    const AttackTrial trial =
                        tried({shape.realPole * change.realPole, shape.pairFrequency * change.pairFrequency,
                               shape.pairDamping * change.pairDamping, shape.delaySeconds + change.delaySeconds});
                    best = trial.error < best.error ? trial : best;
                }
            }
            size *= best.error < 0.95 * before ? 0.9 : 0.5;
        }
        return best;
    }

private:
    /// Also brings the shape within its bounds.
    Envelope plainEnvelopeOf(AttackShape& shape) const {
        const auto bounded = [&](double pole) { return std::max(std::min(pole, poles_.maximum), poles_.minimum); };
        const double real = shape.realPole = bounded(shape.realPole);
        const double damping = shape.pairDamping =
            std::clamp(shape.pairDamping, kAttackDamping.minimum, kAttackDamping.maximum);
        const double slowerShare = damping < 1 ? damping : damping - std::sqrt(damping * damping - 1);
        const double pair = shape.pairFrequency = std::max(bounded(shape.pairFrequency), poles_.minimum / slowerShare);
        shape.delaySeconds = std::clamp(shape.delaySeconds, 0.0, kLongestWaitSeconds);
        const double product = real * pair * pair;
        const double linear = pair * pair + 2 * damping * pair * real;
        const double unit = std::cbrt(product);
        return {linear / product, linear / (unit * unit), (real + 2 * damping * pair) / unit, 0, 0, shape.delaySeconds};
    }

    double stepSeconds_;
    Bounds poles_;
    Numbers gap_, weights_;
};

/// Between two steps. The last step if the level is never reached.
double stepsToReach(const Numbers& levels, double level) {
    const auto above = std::ranges::find_if(levels, [&](double one) { return one > level; });
    const auto steps = static_cast<double>(above - levels.begin());
    return above == levels.begin() || above == levels.end() ? steps : steps - (*above - level) / (*above - above[-1]);
}

} // namespace

Envelope fitAttack(const Numbers& levels, double stepSeconds, double pitchHz) {
    const AttackSearch search(levels, stepSeconds, pitchHz);
    const double height = std::min(std::ranges::max(levels), 1.0);
    const double footSeconds = stepsToReach(levels, 0.1 * height) * stepSeconds;
    const double riseSeconds = std::max(stepsToReach(levels, 0.6 * height) * stepSeconds - footSeconds, stepSeconds);
    AttackTrial best;
    // A harmonic that creeps up after its first rise, and one that does not, lie in different valleys.
    for (const double realPole : {10.0, 2 / riseSeconds}) {
        AttackTrial start;
        for (const double delaySeconds : {0.0, footSeconds - riseSeconds / 3}) {
            for (const double speed : {0.5, 1.2, 3.0}) {
                for (const double damping : {0.5, 1.0}) {
                    const AttackTrial trial = search.tried({realPole, speed / riseSeconds, damping, delaySeconds});
                    start = trial.error < start.error ? trial : start;
                }
            }
        }
        const AttackTrial trial = search.polished(start, riseSeconds);
        best = trial.error < best.error ? trial : best;
    }
    return search.kinkedOr(best);
}

} // namespace halfmoon
