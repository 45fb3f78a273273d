#pragma once

#include "src/voicing/measures.h"

namespace halfmoon {

/// A peak of a spectrum.
struct Tone {
    double hz = 0;
    double power = 0;
};

/// Where the top of the peak at `bin` lies, between the bins.
double peakHzAt(const Spectrum& spectrum, std::size_t bin);

/// The peaks that stand clear of the noise and of each other, strongest first.
std::vector<Tone> tonesOf(const Spectrum& spectrum);

/// Throws InputError, without a place, unless `tones` hold a fair share of the power.
void refuseUnpitched(const Spectrum& spectrum, const std::vector<Tone>& tones);

/// How well one pitch accounts for the tones.
struct PitchGuess {
    double hz = 0;
    /// Decibels by which its harmonics stand out, less something for each that is missing.
    double votes = 0;
    /// Of the power, in tones that are not its harmonics.
    double strayShare = 0;

    bool isChord() const;
};

/// Every pitch that the strongest of at least one tone could be a harmonic of, the likeliest first. The tones may be
/// out by `blurShare` of their frequency.
std::vector<PitchGuess> pitchGuessesOf(const std::vector<Tone>& tones, double binHz, double blurShare = 0);

inline constexpr const char* kChordRefusal = "it is a chord, or has another tone in it, such as mains hum";

/// The pitch of the one note that sounds through `steady`, however weak its fundamental. Throws InputError, without
/// a place, if there are several notes or none.
double pitchOf(const Recording& recording, Span steady);

} // namespace halfmoon
