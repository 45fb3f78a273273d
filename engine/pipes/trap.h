#pragma once

#include "engine/dsp/filter.h"
#include "engine/dsp/random.h"
#include "engine/pipes/pipe_organ_spec.h"
#include "engine/pipes/trap_sounds.h"

namespace halfmoon {

/// A drum, cymbal or effect with its action. It costs nothing while it is silent.
class Trap {
public:
    /// Throws std::invalid_argument if there is no such sound.
    Trap(const TrapSpec& spec, double sampleRate, Random random);

    void strike();
    /// While keys are held, a whistle blows and a roll goes on.
    void setKeys(bool held, double reiterateHz);
    /// Strikes as it goes down, and holds as a key does.
    void setPiston(bool down);

    void addTick(Tick& left, Tick& right);

private:
    static constexpr int kLanes = 8;
    using Lanes = std::array<float, kLanes>;

    /// Complex poles, side by side for the vector unit. A blow adds to the real part and the imaginary is heard, so
    /// that it starts without a step.
    struct ModeGroup {
        Lanes amplitude{}, radians{}, radius{};
        Lanes poleReal{}, poleImaginary{};
        Lanes real{}, imaginary{};
    };
    struct NoiseBand {
        Filter filter;
        float amplitude;
        /// For each tick. Breath has a `decay` of 0.
        float decay, rise;
        float drive = 0, level = 0;
    };
    struct Whistle {
        double hz;
        std::vector<float> amplitudes;
        double turns = 0;
    };

    void hit(float strength);
    void runAction();
    void tuneModes();
    void addModes(Tick& sound);
    void addNoises(Tick& sound);
    void addWhistles(Tick& sound);
    bool isHeld() const;

    const TrapSound* sound_;
    double sampleRate_;
    double tickSeconds_;
    Random random_;
    float leftGain_ = 0, rightGain_ = 0;
    std::vector<ModeGroup> modes_;
    std::vector<NoiseBand> noises_;
    std::vector<Whistle> whistles_;
    double ringSeconds_ = 0;

    bool keysHeld_ = false;
    bool pistonDown_ = false;
    double reiterateHz_ = 0;
    double pistonSeconds_ = 0;
    /// Of the last stroke, and from it to the next of a roll, against the roll's own time.
    double strokeAgeSeconds_;
    double rollUnevenness_ = 1;
    std::size_t nextBounce_;
    double secondsToSilence_ = 0;

    double stretch_ = 0;
    double wind_ = 0;
    float loudness_ = 0;
    double bubbleTurns_ = 0, bubbleSpeed_ = 1, bubbleSize_ = 1;
};

} // namespace halfmoon
