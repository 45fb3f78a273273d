#pragma once

#include "engine/dsp/fft.h"
#include "engine/dsp/tick.h"
#include "engine/pipes/pipe_kernel.h"

namespace halfmoon {

/// The control rate of the pipes: near 375 Hz at any sample rate, or twice that if it is `quick`.
struct HopClock {
    HopClock(double rate, bool quick);

    double sampleRate;
    int frames;
    double seconds;
    /// Nothing sounds above this.
    double highestHz;

    double pitchWordOf(double hz) const { return hz / sampleRate * 0x1p32; }
};

/// The edges of the bands in which broad noise is summed, from 0 to kHissBands.
double hissEdgeHz(int edge);

/// Additive synthesis by inverse transform. One transform gives all partials as they stand at the end of a hop, as
/// steady tones; fading from the last such set to this one is what interpolates their envelopes. So a partial costs a
/// few operations for each hop, where an oscillator would cost a few for each frame.
class HopSynthesis {
public:
    HopSynthesis(const HopClock& clock, std::uint64_t seed);

    void makeHop(std::span<const PipeHop> pipes);
    /// Of the hop that was last made.
    void copyTick(int tick, Tick& left, Tick& right) const;

private:
    using Complex = std::complex<float>;

    void transform();

    int hopFrames_;
    HopSpectrum spectrum_;
    Fft fft_;
    /// Left is the real part, and right the imaginary.
    std::vector<Complex> packed_, tones_, hop_, fadingOut_;
    /// By distance from the end of the hop: the cross-fade, divided by the window that the peaks' shape implies.
    std::vector<float> fade_;
};

} // namespace halfmoon
