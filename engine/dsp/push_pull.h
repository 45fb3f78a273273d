#pragma once

#include "engine/dsp/tick.h"

#include <span>

namespace halfmoon {

/// How the output valves stand at each frame of a tick. Voltages are in units of a valve's knee.
struct ValveConditions {
    /// How far each grid sits below the middle of its valve's curve. At 0.5 the pair is at its most linear.
    Tick bias;
    /// The supply, as a share of its value at idle.
    Tick supply;
};

/// The mean of a current over one tick, as the shares of a falling and of a rising weight. One tick's falling part
/// and the rising part of the tick before make a triangular window, which keeps the current's ripple out.
struct MeanCurrent {
    float falling = 0;
    float rising = 0;

    float whole() const { return falling + rising; }
};

/// What the valves drew during a tick.
struct ValveCurrents {
    /// Into the grids, which conduct when driven past the knee.
    MeanCurrent grid;
    /// From the supply, 0 to 1.
    MeanCurrent plate;
};

/// Two valves in opposition, each cutting off softly one way and saturating the other. Turns the grid voltage in
/// `phases` into the output, which stays within 1 either way. `mismatch` is how much stronger one valve is.
void pushPull(std::span<Tick> phases, const ValveConditions& conditions, float mismatch, ValveCurrents& currents);

} // namespace halfmoon
