#pragma once

#include "src/voicing/measures.h"

#include <optional>

namespace halfmoon {

/// The parts of one note. A recording that was trimmed into the tone lacks an attack or a release.
struct Segments {
    std::optional<Span> attack;
    Span steady;
    /// Until the sound is 40 dB down, or the recording ends.
    std::optional<Span> release;
};

/// Finds the note that holds a recording's loop, or else its longest. Knowing its pitch, it can place the edges far
/// more finely. Throws InputError, without a place, if nothing is held for long enough.
Segments segmentsOf(const Recording& recording, std::optional<double> pitchHz);

/// From the first, as a bell does.
bool diesAway(const Recording& recording);

} // namespace halfmoon
