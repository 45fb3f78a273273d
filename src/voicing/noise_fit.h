#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/voicing/measures.h"

namespace halfmoon {

/// The power in one bin of the noise near a harmonic, judged from the gaps on either side of it.
double noiseBeside(const Spectrum& spectrum, double pitchHz, int harmonic);

/// What lies this near to a harmonic at `hz` counts as part of it.
double harmonicReachHz(const Spectrum& spectrum, double pitchHz, double hz);

/// Gives a voice that has its level and harmonics the hiss, skirts and resonators that follow what lies between them.
/// Each harmonic gives up the share of its power that was its skirt's.
void fitNoise(PipeVoice& voice, const Spectrum& spectrum, double pitchHz);

} // namespace halfmoon
