#pragma once

#include <array>
#include <string>
#include <vector>

namespace halfmoon {

/// The A that keeps its pitch in every tuning.
inline constexpr int kTuningNote = 69;
/// No key is tuned further than from one end of MIDI's range to the other.
inline constexpr float kWidestKeyCents = 12700;

struct Temperament {
    std::string name;
    /// From equal temperament, for C to B, with A at 0.
    std::array<double, 12> cents{};
    /// In place of those, for a scale that need not repeat with the octave: cents for each MIDI note.
    std::vector<double> keyCents{};

    double centsOf(int note) const { return keyCents.empty() ? cents[note % 12] : keyCents[note]; }
};

/// Equal temperament comes first.
std::vector<Temperament> historicalTemperaments();

} // namespace halfmoon
