#include "engine/tonewheel/switched_line.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// Enough for every contact of a manual to bounce at once; a step beyond it is taken without its edge.
constexpr std::size_t kMostSteps = 4096;

/// The integral of a raised cosine, whose spectrum falls by 24 dB an octave above 2 / its length.
double smoothStep(double part) {
    return part < 1 ? part - std::sin(kTwoPi * part) / kTwoPi : 1;
}

std::size_t framesBefore(double seconds, double sampleRate) {
    return static_cast<std::size_t>(std::ceil(seconds * sampleRate)) - 1;
}

} // namespace

Edge::Edge(double seconds, double sampleRate)
    : sampleRate_(sampleRate), curve_(framesBefore(seconds, sampleRate) + 2 * kTickFrames) {
    reshape(seconds, 0, seconds);
}

Edge Edge::straightOverTick() {
    Edge edge(1, kTickFrames);
    std::ranges::copy(ramp(1.0F / kTickFrames, 1 + 1.0F / kTickFrames), edge.curve_.begin() + kTickFrames);
    return edge;
}

void Edge::reshape(double seconds, double quickShare, double quickSeconds) {
    risingFrames_ = framesBefore(quickShare < 1 ? std::max(seconds, quickSeconds) : quickSeconds, sampleRate_);
    std::fill(curve_.begin() + kTickFrames, curve_.end(), 1.0F);
    for (std::size_t frame = 0; frame < risingFrames_; ++frame) {
        const double time = static_cast<double>(frame + 1) / sampleRate_;
        curve_[kTickFrames + frame] =
            static_cast<float>(std::lerp(smoothStep(time / seconds), smoothStep(time / quickSeconds), quickShare));
    }
}

SwitchedLine::SwitchedLine() : steps_(kMostSteps), stepEnds_(kMostSteps) {}

void SwitchedLine::beginStep(int terminal, float gain, const Edge& edge, int frameInTick) {
    const float step = gain - std::exchange(targets_[terminal], gain);
    stepping_.set(terminal);
    ++stepsUnderWay_[terminal];
    if (stepCount_ == kMostSteps) {
        settle(terminal, step);
        return;
    }
    steps_[stepCount_] = {terminal, step, edge.startingAt(frameInTick)};
    stepEnds_[stepCount_++] = edge.end();
}

void SwitchedLine::settle(int terminal, float step) {
    // The last step lands on the target itself, so rounding never adds up and silence is exact.
    const bool last = --stepsUnderWay_[terminal] == 0;
    settled_.setGain(terminal, last ? targets_[terminal] : settled_.gain(terminal) + step);
    stepping_.set(terminal, !last);
}

void SwitchedLine::follow(const Crosstalk& crosstalk, WantedSignals& wanted) {
    settled_.follow(crosstalk);
    wanted.wheels |= settled_.wheels();
    wanted.terminals |= stepping_;
}

void SwitchedLine::render(const GeneratorSignals& sounds, Tick& sum) {
    settled_.render(sounds.wheels, sum);
    if (stepCount_ == 0) {
        return;
    }
    addShapedTerms(sounds.terminals.data(), std::span(steps_).first(stepCount_), sum);

    std::size_t kept = 0;
    for (std::size_t index = 0; index < stepCount_; ++index) {
        ShapedTerm step = steps_[index];
        step.curve += kTickFrames;
        if (step.curve >= stepEnds_[index]) {
            settle(step.row, step.gain);
        } else {
            steps_[kept] = step;
            stepEnds_[kept++] = stepEnds_[index];
        }
    }
    stepCount_ = kept;
}

} // namespace halfmoon
