#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/voicing/measures.h"

#include <functional>

namespace halfmoon {

/// For a sound that has more beside its harmonics than noise.
struct NoiseLimits {
    /// Against its harmonic. More than half its power would leave it no steady pitch.
    double mostSkirtDb = -3;
    /// What lies within so many hertz of a harmonic at this frequency is not noise.
    std::function<double(double)> sideToneReachHzAt = [](double) { return 0.0; };
};

/// The power in one bin of the noise near a harmonic, judged from the gaps on either side of it.
double noiseBeside(const Spectrum& spectrum, double pitchHz, int harmonic);

/// What lies this near to a harmonic at `hz` counts as part of it.
double harmonicReachHz(const Spectrum& spectrum, double pitchHz, double hz);

/// Gives a voice that has its level and harmonics the hiss, skirts and resonators that follow what lies between them.
/// Each harmonic gives up the share of its power that was its skirt's.
void fitNoise(PipeVoice& voice, const Spectrum& spectrum, double pitchHz, const NoiseLimits& limits = {});

} // namespace halfmoon
