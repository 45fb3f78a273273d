#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/voicing/measures.h"

namespace halfmoon {

/// The power in one bin of the noise near a harmonic, judged from the gaps on either side of it.
double noiseBeside(const Spectrum& spectrum, double pitchHz, int harmonic);

/// Resonators whose sum follows, in decibels, what lies between the harmonics. Strongest first.
std::vector<Resonator> fitNoise(const Spectrum& spectrum, double pitchHz, double tonePower);

} // namespace halfmoon
