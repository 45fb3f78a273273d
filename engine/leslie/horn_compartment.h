#pragma once

#include "engine/dsp/shelf_filter.h"
#include "engine/leslie/rotor_paths.h"

namespace halfmoon {

/// The turning horn among the walls of the top compartment, as two microphones hear it. The louvres let long waves
/// through, and throw most of the treble back. So the treble comes out by many ways at once, one or another of which
/// the mouth always faces: it shimmers, where a horn in the open would pulse once a turn.
class HornCompartment {
public:
    HornCompartment(const CabinetSize& cabinet, double beamsFromHz, double sampleRate);

    void reset(double turns);
    void placeMicrophones(const MicrophonePair& microphones) { paths_.placeMicrophones(microphones); }
    /// 1 for the walls of a real cabinet, 0 for none.
    void setWalls(float reflection);
    /// Moves on by a tick. `turns` count from facing the front.
    void turnTo(double turns);

    /// Overwrites both microphones.
    void process(const Tick& driver, Tick& left, Tick& right);

private:
    void hear(int firstPath, Tick& microphone) const;

    ShelfFilter split_;
    RotorPaths paths_;
    RotorPaths::Values trebleStrengths_{};
    GainRampSet midrangeGains_;
    GainRampSet trebleGains_;
    SweptLine midrange_;
    SweptLine treble_;
};

} // namespace halfmoon
