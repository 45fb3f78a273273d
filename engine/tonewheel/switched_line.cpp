#include "engine/tonewheel/switched_line.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// Enough for every contact of a manual to bounce at once; a step beyond it is taken without its edge.
constexpr std::size_t kMostSteps = 4096;

} // namespace

Edge::Edge(double seconds, double sampleRate) : curve_(kTickFrames) {
    // The integral of a raised cosine, whose spectrum falls by 24 dB an octave above 2 / seconds.
    const double frames = seconds * sampleRate;
    for (int frame = 1; frame < frames; ++frame) {
        const double part = frame / frames;
        curve_.push_back(static_cast<float>(part - std::sin(kTwoPi * part) / kTwoPi));
    }
    curve_.insert(curve_.end(), kTickFrames, 1.0F);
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
