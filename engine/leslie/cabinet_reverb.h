#pragma once

#include "engine/dsp/delay_line.h"

namespace halfmoon {

/// What goes on ringing in the cabinet after the first reflections: four delays about as long as its sides and
/// diagonal, mixed into one another.
class CabinetReverb {
public:
    CabinetReverb(double widthMetres, double depthMetres, double decaySeconds, double sampleRate);

    void reset();
    /// Adds the reverberation of the two signals to them.
    void process(Tick& left, Tick& right, const Tick& amount);

private:
    struct Loop {
        DelayLine line;
        int frames;
        float gain;
    };

    std::vector<Loop> loops_;
    int smearFrames_;
};

} // namespace halfmoon
