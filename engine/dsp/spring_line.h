#pragma once

#include "engine/dsp/delay_line.h"
#include "engine/dsp/fir.h"

namespace halfmoon {

struct SpringDesign {
    /// There and back, at low frequencies.
    double echoSeconds;
    /// Waves slow down toward this frequency, and none above it gets through.
    double transitionHz;
};

/// One reverb spring as a dispersive waveguide, driven at one end and heard at the other. Its dispersion is that of
/// the stretched all-pass sections in Välimäki, Parker and Abel, "Parametric Spring Reverberation Effect", turned
/// into a finite response so that it runs in vector code.
class SpringLine {
public:
    /// What comes out is early by `earlyFrames`, to make up for delay around it.
    SpringLine(const SpringDesign& design, double sampleRate, int earlyFrames);

    void reset(double decaySeconds);
    /// Adds to `sum`, at about the power of `input` within the spring's band.
    void process(const Tick& input, double decaySeconds, Tick& sum);

private:
    SpringLine(const SpringDesign& design, double sampleRate, int earlyFrames, const std::vector<float>& chirp);

    float echoGain(double decaySeconds) const;

    double echoSeconds_;
    int outwardFrames_;
    int returnFrames_;
    Fir outwardChirp_;
    Fir returnChirp_;
    DelayLine outward_;
    DelayLine return_;
    float echoGain_ = 0;
};

} // namespace halfmoon
