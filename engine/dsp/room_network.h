#pragma once

#include "engine/dsp/crossfade.h"
#include "engine/dsp/delay_line.h"
#include "engine/dsp/one_pole.h"
#include "engine/dsp/room_design.h"
#include "engine/dsp/tick_ring.h"

#include <cstdint>

namespace halfmoon {

/// A feedback delay network of sixteen loops. Sixteen taps on the input pass through a Hadamard matrix and a short
/// delay each, so every loop is fed 16 echoes and the output starts with 256. Every delay is longer than a tick, so
/// all of it runs as vectors along time.
class RoomNetwork {
public:
    struct Sound {
        RoomDecay decay;
        double highCutHz = 0;
        /// From 0 to 1: how far the feedback matrix turns to and fro. It stays lossless, but no mode stays put.
        double motion = 0;
    };

    /// What the vector code works on.
    struct State {
        struct Loop {
            OnePole damping;
            GainRamp gain;
            GainRamp bassGain;
            float damped = 0;
            float bass = 0;
        };

        std::array<Loop, kRoomLines> loops{};
        OnePole bassCorner;
        OnePole highCut;
        std::array<float, 2> highCutOutputs{};
        GainRamp inputGain;
        // One for each pair of loops, padded to the widest vector.
        std::array<float, kRoomLines> swayTurns{};
        std::array<float, kRoomLines> cosines{};
        std::array<float, kRoomLines> sines{};
        float swayDepthTurns = 0;
    };

    RoomNetwork(double sampleRate, int inputChannels, float longestPreDelaySeconds, std::uint64_t seed);

    void reset(const RoomShape& shape, const Sound& sound);
    /// Takes effect during the next tick, so move it in small steps.
    void setSound(const Sound& sound);
    /// Gives two unrelated halves of the reverberation, which together have about the power of the input. A new
    /// `shape` is faded to.
    void process(const Tick& left, const Tick& right, const RoomShape& shape, std::array<Tick, 2>& halves);

private:
    using Reads = std::array<const float*, kRoomLines>;

    void designLosses();
    template <typename RingOf>
    Reads read(std::array<int, kRoomLines> RoomDelays::*kind, const RingOf& ringOf,
               std::array<Tick, kRoomLines>& faded) const;

    State state_;
    std::array<std::array<Tick, kRoomLines>, 3> faded_{};
    double sampleRate_;
    Crossfade<RoomShape> shape_;
    RoomDelays delays_;
    RoomDelays oldDelays_;
    Sound sound_;
    bool lossesStale_ = false;
    std::vector<TickRing> entries_;
    std::array<TickRing, kRoomLines> scatters_;
    std::array<TickRing, kRoomLines> loops_;
    std::array<float, kRoomLines> swayStepTurns_{};
};

} // namespace halfmoon
