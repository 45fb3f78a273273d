#pragma once

#include "engine/pipes/rank_voice.h"
#include "src/voicing/segments.h"

namespace halfmoon {

/// Harmonics above this one share one attack, and its release: their own would be mostly noise.
inline constexpr int kFollowedHarmonics = 8;

struct AnalysedPipe {
    double hz = 0;
    Segments segments;
    /// The release was a room's reverberation, and has been shortened to what a pipe of this pitch can do.
    bool hadRoom = false;
    /// Its level is in dB of full scale. It has no attacks, or no releases, if the recording has none.
    PipeVoice voice;

    double note() const { return noteOfHz(hz); }
};

/// A pipe's own resonance lets it fall by 40 dB within a few dozen periods.
double longestDrySeconds(double hz);

/// Throws InputError, without a place, if the recording is not of one pipe.
AnalysedPipe analysePipe(const Recording& recording);
/// The same where its pitch and its parts are known.
AnalysedPipe analysePipe(const Recording& recording, double hz, const Segments& segments);

/// The steady part without its beginning. In a room, harmonics may go on settling long after the whole has arrived.
Span settledPartOf(const Segments& segments);

} // namespace halfmoon
