#pragma once

#include "src/formats/text/words.h"
#include "src/voicing/pitch.h"

namespace halfmoon {

/// All that speaks for the pitch of one sample.
struct PitchEvidence {
    /// From its sound, the likeliest first. Empty if it was refused.
    std::vector<PitchGuess> guesses{};
    std::optional<int> key{};
    std::optional<double> markedNote{};
    std::optional<double> hintedNote{};
};

struct ChosenPitch {
    /// Nothing if it is not one note.
    std::optional<double> hz{};
    /// Of whatever disagrees with the choice.
    Words remarks{};
};

/// One for each sample of a rank. A name counts through the interval from key to sound that its neighbours share.
/// The rest can tip the balance between pitches that the sound allows, and never bring in one that it does not.
std::vector<ChosenPitch> choosePitches(const std::vector<PitchEvidence>& samples);

} // namespace halfmoon
