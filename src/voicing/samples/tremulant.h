#pragma once

#include "src/voicing/sample_rank.h"

namespace halfmoon {

/// How a tremulant moved one recording, at even steps from its start to its end.
struct TremulantTrack {
    TremulantFigures figures;
    double stepSeconds = 0;
    /// How far the sound has run ahead of a steady pipe's.
    Numbers leadSeconds;
    /// About a mean square of 1.
    Numbers gains;
    /// The share of the pipe's wavering that is this regular beat, in pitch or in level.
    double regularity = 0;
    /// The swing that is left in the room's echo, when the track has been taken out.
    double echoCents = 0;

    /// As the pipe itself swung.
    TremulantFigures wholeFigures() const { return {figures.rateHz, std::hypot(figures.cents, echoCents), figures.db}; }
    /// What is left when the track has been taken out.
    TremulantFigures echoFigures() const { return {figures.rateHz, echoCents, figures.db}; }
    /// So deep and regular that it can be nothing else, where a lesser one may be two pipes beating.
    bool isUnmistakable() const;
};

/// A regular beat of 3 to 10 Hz in the strongest tones of `spectrum`, which is that of `steady`.
std::optional<TremulantTrack> tremulantOf(const Recording& recording, Span steady, const Spectrum& spectrum);

Recording withoutTremulant(const Recording& recording, const TremulantTrack& track);

} // namespace halfmoon
