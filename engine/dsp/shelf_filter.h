#pragma once

#include "engine/dsp/one_pole.h"
#include "engine/dsp/tick.h"

namespace halfmoon {

/// FilterShape::firstOrder() by itself and fixed, at a fraction of a LinearSystem's price.
class ShelfFilter {
public:
    ShelfFilter(double hz, double lowGain, double highGain, double sampleRate);

    void reset() { last_ = 0; }
    void process(Tick& signal);

private:
    OnePole pole_;
    float inputMix_;
    float lowMix_;
    float last_ = 0;
};

} // namespace halfmoon
