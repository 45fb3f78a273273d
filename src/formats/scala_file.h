#pragma once

#include "engine/console_spec.h"
#include "src/formats/description/control_text.h"

namespace halfmoon {

/// A scale from a Scala file (.scl).
struct ScalaScale {
    std::string description;
    /// Above the first note, which is not listed. The last is the interval at which the scale repeats.
    std::vector<double> stepCents;

    /// For each MIDI note, from equal temperament: one step to a key, from middle C, and with the A above it at 0.
    std::vector<double> keyCents() const;
};

bool isScalaFile(std::string_view path);

// Both throw InputError with file, line and cause.
ScalaScale parseScala(std::string_view bytes, const std::string& fileName);
ScalaScale readScala(const std::string& path);

/// What tunes a console's pipes to the scale while they play. Throws InputError if it has none.
std::vector<Assignment> tuningAssignments(const ScalaScale& scale, const ConsoleSpec& console);

} // namespace halfmoon
