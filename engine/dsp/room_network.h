#pragma once

#include "engine/dsp/crossfade.h"
#include "engine/dsp/delay_line.h"
#include "engine/dsp/one_pole.h"
#include "engine/dsp/ring_bank.h"
#include "engine/dsp/room_design.h"

#include <cstdint>

namespace halfmoon {

/// A feedback delay network of sixteen loops. Sixteen taps on the input pass through a Hadamard matrix and a short
/// delay each, so every loop is fed 16 echoes and the output starts with 256. Every delay is longer than a tick, so
/// all of it runs as vectors along time.
class RoomNetwork {
public:
    using Rings = RingBank<kRoomLines>;
    using Reads = Rings::Places<const float>;

    struct Sound {
        RoomDecay decay;
        double highCutHz = 0;
        /// From 0 to 1: how far the feedback matrix turns to and fro. It stays lossless, but no mode stays put.
        double motion = 0;
    };

    /// What the vector code works on.
    struct alignas(64) State {
        using Values = std::array<float, kRoomLines>;

        struct Gains {
            Values from{}, to{};
        };

        // Each loop's PassLoss, and the last outputs of its two poles.
        Values poles{};
        Gains gains;
        Gains bassGains;
        Values damped{};
        Values bass{};
        // One for each pair of loops, padded to the widest vector.
        Values swayTurns{};
        Values cosines{};
        Values sines{};
        OnePole highCut;
        float bassPole = 0;
        std::array<float, 2> highCutOutputs{};
        GainRamp inputGain;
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
    RoomNetwork(double sampleRate, int inputChannels, const RoomDelays& longest, std::uint64_t seed);

    void designLosses();
    Reads read(const Rings& rings, Rings::Frames RoomDelays::*kind, std::array<Tick, kRoomLines>& faded) const;

    State state_;
    std::array<std::array<Tick, kRoomLines>, 3> faded_{};
    double sampleRate_;
    Crossfade<RoomShape> shape_;
    RoomDelays delays_;
    RoomDelays oldDelays_;
    Sound sound_;
    bool lossesStale_ = false;
    Rings entries_;
    Rings scatters_;
    Rings loops_;
    std::array<float, kRoomLines> swayStepTurns_{};
};

} // namespace halfmoon
