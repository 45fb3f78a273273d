#include "engine/dsp/filter.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

FilterShape section(double corner, double damping, double inputMix, double bandMix, double lowMix) {
    const double a1 = 1.0 / (1.0 + corner * (corner + damping));
    return {a1, corner * a1, corner * corner * a1, inputMix, bandMix, lowMix};
}

} // namespace

double warpedCorner(double hz, double sampleRate) {
    return std::tan(kPi * std::min(hz / sampleRate, 0.49));
}

FilterShape FilterShape::lowPass(double hz, double q, double sampleRate) {
    return section(warpedCorner(hz, sampleRate), 1 / q, 0, 0, 1);
}

FilterShape FilterShape::highPass(double hz, double q, double sampleRate) {
    return section(warpedCorner(hz, sampleRate), 1 / q, 1, -1 / q, -1);
}

FilterShape FilterShape::bandPass(double hz, double q, double sampleRate) {
    return section(warpedCorner(hz, sampleRate), 1 / q, 0, 1 / q, 0);
}

FilterShape FilterShape::bell(double hz, double q, double gainDb, double sampleRate) {
    const double root = gainFromDb(gainDb / 2);
    const double damping = 1 / (q * root);
    return section(warpedCorner(hz, sampleRate), damping, 1, damping * (root * root - 1), 0);
}

FilterShape FilterShape::lowShelf(double hz, double gainDb, double sampleRate) {
    const double root = gainFromDb(gainDb / 2);
    const double damping = 1 / kButterworthQ;
    return section(warpedCorner(hz, sampleRate) / std::sqrt(root), damping, 1, damping * (root - 1), root * root - 1);
}

FilterShape FilterShape::highShelf(double hz, double gainDb, double sampleRate) {
    const double root = gainFromDb(gainDb / 2);
    const double damping = 1 / kButterworthQ;
    return section(warpedCorner(hz, sampleRate) * std::sqrt(root), damping, root * root, damping * (1 - root) * root,
                   1 - root * root);
}

// A critically damped section has a double pole, and band + low cancels one of them.
FilterShape FilterShape::firstOrder(double hz, double lowGain, double highGain, double sampleRate) {
    return section(warpedCorner(hz, sampleRate), 2, highGain, lowGain - highGain, lowGain - highGain);
}

} // namespace halfmoon
