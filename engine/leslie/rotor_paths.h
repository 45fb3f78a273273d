#pragma once

#include "engine/dsp/swept_line.h"

#include <array>
#include <span>

namespace halfmoon {

/// Seen from above. Both rotors turn about its middle.
struct CabinetSize {
    float widthMetres, depthMetres, hornRadiusMetres, drumRadiusMetres;
};

/// The rotor as the walls mirror it. Sound meets the back, or the side away from its microphone, last.
struct MirrorImage {
    /// How many times the sound meets a side wall, and the front or back.
    int sideBounces, endBounces;
};

struct MicrophonePair {
    /// From the rotors' axis.
    float metres = 1;
    /// Between the two, which stand to either side of the front.
    float degrees = 0;
};

/// The ways from one rotor's mouth to two microphones, seen from above: straight, and by the cabinet's walls. Each has
/// its own length, and so its own Doppler shift, and its own view of the mouth.
class RotorPaths {
public:
    static constexpr int kPerMicrophone = SweepSet::kSize / 2;
    struct alignas(64) Values : std::array<float, SweepSet::kSize> {};

    /// The first of `images` is the rotor itself. The left microphone's paths start at 0, the right one's at
    /// kPerMicrophone.
    RotorPaths(const CabinetSize& cabinet, float radiusMetres, std::span<const MirrorImage> images, double sampleRate);

    /// When the mouth faces a microphone. The delay of the air between cabinet and microphones is left out.
    int shortestDelayFrames() const { return axisDelayFrames_ - static_cast<int>(radiusMetres_ * framesPerMetre_); }
    /// How much longer the direct path can become.
    double directSwingFrames() const { return 2 * radiusMetres_ * framesPerMetre_ + 1; }
    double longestDelayFrames() const;

    void placeMicrophones(const MicrophonePair& microphones);
    /// Moves on by a tick, at the end of which the mouth points along this vector of length 1.
    void turnTo(float rightward, float forward);
    /// Takes the motion out of the next tick, after a jump.
    void standStill() { lastDelayFrames_ = delayFrames_; }

    const SweepSet& sweeps() const { return sweeps_; }
    /// 1 where a path leaves the mouth straight ahead, and 0 where it leaves backward.
    const Values& frontness() const { return frontness_; }
    /// The level on each path against its mean, as the mouth comes nearer and goes away.
    const Values& nearness() const { return nearness_; }

private:
    float radiusMetres_;
    float framesPerMetre_;
    int axisDelayFrames_;
    float microphoneMetres_ = 1;
    // An image of the point (x, y) is at (signX * x + shiftX, signY * y + shiftY); y runs toward the front.
    Values signsX_{}, shiftsX_{}, signsY_{}, shiftsY_{};
    // From each image's axis to its microphone.
    Values spansX_{}, spansY_{}, meanMetres_{};
    // At the end of this tick, and of the one before.
    Values delayFrames_{}, lastDelayFrames_{};
    Values frontness_{}, nearness_{};
    SweepSet sweeps_;
};

} // namespace halfmoon
