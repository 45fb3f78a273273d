#pragma once

#include "engine/dsp/tick.h"
#include "engine/tonewheel/generator_layout.h"
#include "engine/tonewheel/wheel_set.h"

#include <cstdint>
#include <span>

namespace halfmoon {

/// One tick of every wheel, by its number.
using WheelTicks = std::array<Tick, kWheelSlots>;

/// What a wheel's teeth put into the pickup.
struct WheelShape {
    static constexpr int kMostHarmonics = 11;

    /// Amplitudes, from the fundamental up, whose own is 1.
    std::array<float, kMostHarmonics> harmonics{1};
    int harmonicCount = 1;
};

/// The quickest way to work out a shape.
enum class WheelWave : std::uint8_t { threeHarmonics, oddHarmonics, anyHarmonics };

/// How the wheels run during one tick.
struct WheelMotion {
    /// Scales every frequency; 1 is A = 440 Hz.
    double speed = 1;
    /// The pickups' output, which follows the speed of the teeth.
    float level = 1;
    /// Depth of the once-a-turn change in level, as a share of it, and in pitch, as a share of the frequency.
    float levelFlutter = 0;
    float pitchFlutter = 0;
};

/// The 91 free-running wheels. Each angle is a 64-bit integer that wraps once a turn, and every tick is worked out
/// afresh from it, so neither pitch nor level can drift.
class WheelBank {
public:
    /// What the vector code needs of each wheel.
    struct alignas(64) Lanes {
        using Values = std::array<float, kWheelSlots>;

        // Fixed.
        Values teeth{};
        Values eccentricity{};
        Values eccentricTurns{};
        /// The first three harmonics, by the lower powers of the fundamental, and what that cubic is scaled by.
        std::array<std::array<float, 3>, kWheelSlots> cubics{};
        Values waveScale{};
        std::array<WheelWave, kWheelSlots> waves{};
        // Given for each tick.
        Values axleTurns{};
        Values axleTurnsPerTick{};
        Values toothTurns{};
        // Worked out for each tick.
        Values phase{};
        Values phaseStep{};
        Values level{};
        Values levelStep{};
        /// Twice the cosine of the angle from one vector of frames to the next.
        Values recurrence{};
    };

    WheelBank(double sampleRate, std::span<const WheelShape> shapes);

    /// `shapes` has one for each wheel, from wheel 1. Harmonics that would alias are dropped.
    void setShapes(std::span<const WheelShape> shapes);

    /// Turns all wheels by one tick, and works out the sound of those that are `wanted`.
    void advance(const WheelMotion& motion, const WheelSet& wanted);

    /// Peak 1 at the fundamental. Wheels that were not wanted hold stale sound.
    const WheelTicks& ticks() const { return ticks_; }
    /// The place among ticks() that belongs to no wheel.
    Tick& harnessTick() { return ticks_[kHarnessSlot]; }

private:
    /// One angle for each wheel, and what a tick adds to it.
    struct alignas(64) Angles {
        std::array<std::uint64_t, kWheelSlots> present{};
        std::array<std::uint64_t, kWheelSlots> steps{};

        /// Gives the angles in turns, from -0.5 to 0.5, and moves them on.
        void advance(Lanes::Values& turns);
    };

    void setSpeed(double speed);

    WheelTicks ticks_{};
    Lanes lanes_;
    std::array<WheelShape, kWheelSlots> shapes_{};
    Angles axles_;
    Angles teeth_;
    double ticksPerSecond_;
    WheelMotion motion_{.speed = -1};
    WheelMotion lastMotion_;
};

} // namespace halfmoon
