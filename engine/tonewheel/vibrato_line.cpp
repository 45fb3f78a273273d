#include "engine/tonewheel/vibrato_line.h"

namespace halfmoon {
namespace {

using Values = std::vector<double>;

// The input between frames is the cubic through the last four, so the state also keeps three of them.
constexpr int kPastInputs = 3;

/// The state is each coil's current, scaled by the line's impedance into volts, and then each capacitor's voltage.
class Ladder {
public:
    explicit Ladder(const VibratoLineParts& parts)
        : parts_(parts), sections_(parts.sections), impedanceOhms_(std::sqrt(parts.henries / parts.farads)),
          shuntSiemens_(sections_ + 1), tapShares_(sections_ + 1, 1) {
        for (std::size_t node = 0; node < std::min(parts.upperOhms.size(), parts.lowerOhms.size()); ++node) {
            if (node < shuntSiemens_.size()) {
                shuntSiemens_[node] = 1 / (parts.upperOhms[node] + parts.lowerOhms[node]);
                tapShares_[node] = parts.lowerOhms[node] * shuntSiemens_[node];
            }
        }
        shuntSiemens_.back() += 1 / parts.terminationOhms;
    }

    int order() const { return 2 * sections_; }

    /// Nothing in the circuit moves faster than this, in radians a second.
    double fastestRate() const {
        const double farads = std::min(parts_.farads, parts_.lastFarads);
        return 2 / std::sqrt(parts_.henries * farads) + std::ranges::max(shuntSiemens_) / farads +
               (parts_.railOhms + parts_.coilOhms) / parts_.henries;
    }

    /// All the current that enters the line returns through the rail's resistor.
    double railVolts(std::span<const double> state, double input) const {
        const double dividerSiemens = shuntSiemens_.front();
        return parts_.railOhms * (state[0] / impedanceOhms_ + input * dividerSiemens) /
               (1 + parts_.railOhms * dividerSiemens);
    }

    double nodeVolts(std::span<const double> state, double input, int node) const {
        return node == 0 ? input - railVolts(state, input) : state[sections_ + node - 1];
    }

    double tapVolts(std::span<const double> state, double input, int node) const {
        return tapShares_[node] * nodeVolts(state, input, node);
    }

    Values slopes(const Values& state, double input) const {
        Values slopes(order());
        for (int coil = 0; coil < sections_; ++coil) {
            const bool last = coil + 1 == sections_;
            const double amperes = state[coil] / impedanceOhms_;
            const double farVolts = nodeVolts(state, input, coil + 1);
            const double coilVolts = nodeVolts(state, input, coil) - farVolts - parts_.coilOhms * amperes;
            const double onward = (last ? 0 : state[coil + 1] / impedanceOhms_) + shuntSiemens_[coil + 1] * farVolts;
            slopes[coil] = impedanceOhms_ * coilVolts / parts_.henries;
            slopes[sections_ + coil] = (amperes - onward) / (last ? parts_.lastFarads : parts_.farads);
        }
        return slopes;
    }

private:
    const VibratoLineParts& parts_;
    int sections_;
    double impedanceOhms_;
    Values shuntSiemens_;
    Values tapShares_;
};

Values moved(Values state, const Values& slopes, double seconds) {
    for (std::size_t place = 0; place < state.size(); ++place) {
        state[place] += seconds * slopes[place];
    }
    return state;
}

/// One frame by Runge-Kutta in small steps. Unlike the bilinear transform this warps no frequency, which matters
/// because the line's cut-off lies in the organ's top octave. `inputs` begins with the newest.
Values afterOneFrame(const Ladder& ladder, Values state, std::span<const double> inputs, double frameSeconds) {
    const int stepCount = 1 + static_cast<int>(10 * ladder.fastestRate() * frameSeconds);
    const double seconds = frameSeconds / stepCount;
    const auto inputAt = [&](double step) {
        const double ago = 1 - step / stepCount;
        return -inputs[0] * (ago - 1) * (ago - 2) * (ago - 3) / 6 + inputs[1] * ago * (ago - 2) * (ago - 3) / 2 -
               inputs[2] * ago * (ago - 1) * (ago - 3) / 2 + inputs[3] * ago * (ago - 1) * (ago - 2) / 6;
    };
    for (int step = 0; step < stepCount; ++step) {
        const Values first = ladder.slopes(state, inputAt(step));
        const Values second = ladder.slopes(moved(state, first, seconds / 2), inputAt(step + 0.5));
        const Values third = ladder.slopes(moved(state, second, seconds / 2), inputAt(step + 0.5));
        const Values fourth = ladder.slopes(moved(state, third, seconds), inputAt(step + 1));
        for (std::size_t place = 0; place < state.size(); ++place) {
            state[place] += seconds * (first[place] + 2 * (second[place] + third[place]) + fourth[place]) / 6;
        }
    }
    return state;
}

} // namespace

LinearSystem makeVibratoLine(const VibratoLineParts& parts, double sampleRate) {
    const Ladder ladder(parts);
    const int order = ladder.order();

    // The circuit is linear, so one frame from each unit state and each unit input says everything about it.
    std::vector<Values> responses;
    for (int cause = 0; cause < order + 1 + kPastInputs; ++cause) {
        Values unit(order + 1 + kPastInputs);
        unit[cause] = 1;
        responses.push_back(afterOneFrame(ladder, {unit.begin(), unit.begin() + order}, std::span(unit).subspan(order),
                                          1 / sampleRate));
    }

    const auto step = [&](std::span<double> state, double input, std::span<double> outputs) {
        Values causes(state.begin(), state.end());
        causes.insert(causes.begin() + order, input);
        Values next(order);
        for (std::size_t cause = 0; cause < causes.size(); ++cause) {
            next = moved(std::move(next), responses[cause], causes[cause]);
        }
        std::ranges::copy(next, state.begin());
        std::copy_n(causes.begin() + order, kPastInputs, state.begin() + order);
        outputs[0] = ladder.railVolts(state, input);
        for (int node = 0; node <= parts.sections; ++node) {
            outputs[node + 1] = ladder.tapVolts(state, input, node);
        }
    };
    return {order + kPastInputs, parts.sections + 2, step};
}

} // namespace halfmoon
