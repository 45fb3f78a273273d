#pragma once

#include "engine/dsp/random.h"

namespace halfmoon {

/// A chest's regulator. Pipes that start to draw wind pull its pressure down, and it bounces before it settles.
class Regulator {
public:
    explicit Regulator(double hopSeconds) : hopSeconds_(hopSeconds) {}

    /// Once a hop. `load` is 1 for a full chord on all ranks, and `give` runs from 0 (rock steady) to 1. Returns the
    /// change of pressure in per cent.
    double advance(double load, double give);

private:
    double hopSeconds_;
    double percent_ = 0;
    double percentPerSecond_ = 0;
};

/// Shakes the wind of some ranks. It beats on whether keys are down or not, and no two beats are quite alike.
class WindTremulant {
public:
    WindTremulant(double hopSeconds, Random random, double depth);

    /// Once a hop. `depth` is 0 when it is off, and 1 as built.
    void advance(double depth, double hz);

    /// Each from about -1 to 1. The loudness of a pipe trails its pitch, since its resonator stores energy.
    double pitchSwing() const { return pitchSwing_; }
    double levelSwing() const { return levelSwing_; }

private:
    double hopSeconds_;
    Random random_;
    double turns_;
    double strength_;
    double beatStrength_ = 1;
    double beatSpeed_ = 1;
    double pitchSwing_ = 0;
    double levelSwing_ = 0;
};

} // namespace halfmoon
