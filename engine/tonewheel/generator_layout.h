#pragma once

#include <vector>

// How Hammond's tone generator is built. Wheels count from 1, as in the service manual; wheel n sounds MIDI note n
// + 23.
namespace halfmoon {

inline constexpr int kWheelCount = 91;
inline constexpr int kGearCount = 12;
inline constexpr int kNoteOfWheelZero = 23;
/// Wheels up to here have the stepped teeth that give the pedals their odd harmonics.
inline constexpr int kLastComplexWheel = 12;
/// From here up, each wheel has a resonant filter after its pickup.
inline constexpr int kFirstFilteredWheel = 49;
/// 256 teeth could not be cut, so the top seven wheels have 192 and ride on the gears a fourth higher.
inline constexpr int kFirstWheelOf192Teeth = 85;

/// Room for one value for each wheel, by its number, rounded up to whole vectors.
inline constexpr int kWheelSlots = 96;
/// No wheel has this number. Its slot holds what all wheels put on the wiring harness.
inline constexpr int kHarnessSlot = 0;

int gearOf(int wheel);
int teethOf(int wheel);
/// Turns a second of the axles on one gear, at the normal speed of the motor.
double gearHz(int gear);
double wheelHz(int wheel);

enum class Neighbourhood {
    axle,        ///< the other wheel on the same axle
    compartment, ///< the wheels on the other axle inside the same shield
    strip,       ///< the next terminals along the strip
    filterRow,   ///< the next filter transformers along their row
};

std::vector<int> neighboursOf(int wheel, Neighbourhood neighbourhood);

} // namespace halfmoon
