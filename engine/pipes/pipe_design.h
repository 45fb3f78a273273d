#pragma once

#include "engine/pipes/hop_synthesis.h"
#include "engine/pipes/pipe_organ_spec.h"

namespace halfmoon {

/// A pipe's RMS level when its rank and its voice add nothing.
inline constexpr double kPlainPipeDb = -20;
/// A resonator or a ping that is fainter than this, against its pipe's tone, is not sounded.
inline constexpr double kFaintestNoiseDb = -100;
/// Of a rank that describes all its noise by resonators, only so many of the strongest count as narrow.
inline constexpr std::size_t kNarrowWithoutHiss = 8;

/// A Burst in hops.
struct BurstSteps {
    float startHop = 0, risePerHop = 0, peakHop = 0;
    /// What a hop leaves of it, once it is past its height.
    float decay = 0;
};

/// One pipe of a rank, worked out for a sample rate and ready to sound.
struct PipeDesign {
    /// `index` counts from the rank's lowest pipe.
    PipeDesign(const RankSpec& rank, int index, const HopClock& clock);

    PipeNoise noise;
    SkirtNoise skirts;
    PipeChiff chiff;

    // Every hop reads what follows, so it stands together.
    int note;
    /// In equal temperament at A = 440 Hz, with a celeste's offset and the pipe's own error.
    double hz = 0;
    bool struck;
    bool hasSkirts = false;
    int partialCount = 0;
    std::vector<PartialGroup> groups;
    /// The course of the puff, as PipeChiff has it for each ping.
    BurstSteps puff;
    /// From the opening of the pallet until the pings and the puff are over, and until every partial has set off.
    int chiffHops = 0, waitHops = 0;
    /// The narrow ones, whose poles follow the tuning.
    std::vector<Resonator> resonators;
    float left = 0, right = 0;
    /// By which the steady noise swells as the pipe starts.
    float swellGain = 0;
    /// Shares of the way that this swelling goes in one hop, and the steady noise as it comes and as it goes.
    float swellStep = 0, noiseRiseStep = 0, noiseFallStep = 0;
    float strayCents = 0, strayNepers = 0;
    /// How strongly it answers a tremulant, against its neighbours.
    float shake = 1;
    /// The wind that it draws, against a plain pipe at middle C.
    double appetite = 0;
    /// From its release, or its stroke, to silence.
    int hopsToDie = 0;
};

} // namespace halfmoon
