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

SwitchedLine::SwitchedLine() {
    terms_.reserve(kWheelSlots);
    steps_.reserve(kMostSteps);
    stepEnds_.reserve(kMostSteps);
}

void SwitchedLine::setGain(int wheel, float gain, const Edge& edge, int frameInTick) {
    const float step = gain - targets_[wheel];
    if (step == 0) {
        return;
    }
    targets_[wheel] = gain;
    wheels_.set(wheel);
    ++stepsUnderWay_[wheel];
    if (steps_.size() == kMostSteps) {
        settle(wheel, step);
        return;
    }
    steps_.push_back({wheel, step, edge.startingAt(frameInTick)});
    stepEnds_.push_back(edge.end());
}

void SwitchedLine::settle(int wheel, float step) {
    // The last step lands on the target itself, so rounding never adds up and silence is exact.
    const bool last = --stepsUnderWay_[wheel] == 0;
    settled_[wheel] = last ? targets_[wheel] : settled_[wheel] + step;
    wheels_.set(wheel, !last || settled_[wheel] != 0);
    termsAreStale_ = true;
}

void SwitchedLine::render(const WheelTicks& ticks, Tick& sum) {
    if (termsAreStale_) {
        terms_.clear();
        wheels_.forEach([&](int wheel) { terms_.push_back({wheel, settled_[wheel]}); });
        termsAreStale_ = false;
    }
    sumTerms(ticks.data(), terms_, sum);
    if (steps_.empty()) {
        return;
    }
    addShapedTerms(ticks.data(), steps_, sum);

    std::size_t kept = 0;
    for (std::size_t index = 0; index < steps_.size(); ++index) {
        ShapedTerm step = steps_[index];
        step.curve += kTickFrames;
        if (step.curve >= stepEnds_[index]) {
            settle(step.row, step.gain);
        } else {
            steps_[kept] = step;
            stepEnds_[kept++] = stepEnds_[index];
        }
    }
    steps_.resize(kept);
    stepEnds_.resize(kept);
}

} // namespace halfmoon
