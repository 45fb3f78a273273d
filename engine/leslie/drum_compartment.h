#pragma once

#include "engine/dsp/glide.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/leslie/rotor_paths.h"

namespace halfmoon {

/// The turning scoop in the bottom compartment, as one microphone or two hear it. Its waves are as long as the box, so
/// they stand in it, from side to side and from front to back. The mouth passes the node of each standing wave twice a
/// turn, which gives the drum its double throb.
class DrumCompartment {
public:
    DrumCompartment(const CabinetSize& cabinet, double throbsFromHz, double sampleRate);

    void reset(double turns);
    void placeMicrophones(float metres);
    /// 1 for the walls of a real cabinet, 0 for none.
    void setWalls(float reflection) { reflection_ = reflection; }
    /// Moves on by a tick. `turns` count from facing the front.
    void turnTo(double turns);

    /// Overwrites both channels. While `stereo` is 0, both have the left microphone.
    void process(const Tick& woofer, const Glide& stereo, Tick& left, Tick& right);

private:
    void hear(int firstPath, Tick& microphone) const;

    CabinetSize cabinet_;
    ShelfFilter split_;
    LinearSystem standingWaves_;
    RotorPaths paths_;
    GainRampSet gains_;
    SweptLine moving_;
    DelayLine still_;
    float reflection_ = 1;
    /// How strongly the mouth drives each standing wave, as the right microphone hears it.
    GainRamp sideways_;
    GainRamp lengthways_;
};

} // namespace halfmoon
