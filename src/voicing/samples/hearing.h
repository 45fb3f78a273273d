#pragma once

#include "src/voicing/samples/pitch_choice.h"
#include "src/voicing/samples/tremulant.h"

namespace halfmoon {

/// What a first listen to a sample tells, before it is known what kind of stop it belongs to.
struct Hearing {
    /// It is of no use to any kind of stop.
    std::string refusal{};
    /// Why it is no held sound, though it may be a struck one.
    std::string heldRefusal{};
    Words remarks{};
    bool diesAway = false;
    bool takesRelease = false;
    std::optional<TremulantTrack> tremulant{};
    /// Without the tremulant, strongest first.
    std::vector<Tone> tones{};
    PitchEvidence pitch{};

    bool isHeld() const { return refusal.empty() && heldRefusal.empty(); }
};

Hearing hear(const Sample& sample);

/// Drops what was taken for a tremulant in one sample, unless the others bear it out. Returns the stop's.
std::optional<TremulantFigures> settleTremulant(std::vector<Hearing>& hearings);

/// Its sound, with its release and without its tremulant. Throws InputError, without a place.
Recording recordingOf(const Sample& sample, const Hearing& hearing);

} // namespace halfmoon
