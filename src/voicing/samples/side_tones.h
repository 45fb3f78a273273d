#pragma once

#include "src/voicing/pitch.h"
#include "src/voicing/sample_rank.h"

// A room's echo holds earlier beats of a tremulant, which no steadying of the whole can take out. They are left as
// side tones about each harmonic.
namespace halfmoon {

struct GatheredTones {
    /// Each in the middle of its side tones and with their power, strongest first.
    std::vector<Tone> tones;
    /// The swing in pitch that would spread them so far.
    double swingCents = 0;
};

/// From at least one tone.
GatheredTones gatherTones(const Spectrum& spectrum, const std::vector<Tone>& tones, const TremulantFigures& tremulant);

/// Gives back to the harmonics what was taken for noise beside them.
void gatherHarmonics(AnalysedPipe& pipe, const Recording& recording, const TremulantFigures& tremulant);

} // namespace halfmoon
