#pragma once

#include "engine/dsp/swept_line.h"

#include <array>

namespace halfmoon {

/// The ways from the rotors' mouths to the three microphones, seen from above: straight, and by the cabinet's walls as
/// mirror images of the rotor. Each way has its own length, and so its own Doppler shift, and its own view of the
/// mouth.
class CabinetGeometry {
public:
    /// Each microphone's first path is the direct one.
    static constexpr int kHornPathsPerMicrophone = 6;
    static constexpr int kFirstDrumPath = 2 * kHornPathsPerMicrophone;
    static constexpr int kPathCount = kFirstDrumPath + 4;

    struct Cabinet {
        float widthMetres, depthMetres, hornRadiusMetres, drumRadiusMetres;
    };
    struct Scene {
        /// Anticlockwise from facing the front.
        double hornTurns, drumTurns;
        /// From the rotors' axis.
        float microphoneMetres;
        /// Between the two horn microphones.
        float microphoneDegrees;
        float wallGain;
    };

    CabinetGeometry(const Cabinet& cabinet, double sampleRate);

    /// When the drum faces its microphone. The delay of the air between cabinet and microphones is left out.
    int drumFrontDelayFrames() const {
        return axisDelayFrames_ - static_cast<int>(cabinet_.drumRadiusMetres * framesPerMetre_);
    }
    double longestHornDelayFrames() const { return longestDelayFrames(0, kFirstDrumPath); }
    double longestDrumDelayFrames() const { return longestDelayFrames(kFirstDrumPath, kPathCount); }

    void jumpTo(const Scene& scene);
    /// Moves on by a tick, at the end of which things stand as in `scene`.
    void moveTo(const Scene& scene);

    /// One for each path.
    const SweepSet& sweeps() const { return sweeps_; }
    /// For the midrange, which leaves a mouth in a broad lobe.
    const GainRampSet& broadGains() const { return broadGains_; }
    /// For the horn's treble, which leaves it in a beam.
    const GainRampSet& beamGains() const { return beamGains_; }

private:
    struct alignas(64) Values : std::array<float, kPathCount> {};

    static_assert(kPathCount <= SweepSet::kSize);

    double longestDelayFrames(int firstPath, int endPath) const;
    void placeMicrophones(const Scene& scene);

    Cabinet cabinet_;
    float framesPerMetre_;
    int axisDelayFrames_;
    // An image of the point (x, y) is at (signX * x + shiftX, signY * y + shiftY); y runs toward the front.
    Values signsX_{}, shiftsX_{}, signsY_{}, shiftsY_{}, radii_{};
    std::array<int, kPathCount> bounces_{};
    Values microphonesX_{}, microphonesY_{}, strengths_{};
    // At the end of this tick, and of the one before.
    Values delayFrames_{}, lastDelayFrames_{};
    SweepSet sweeps_;
    GainRampSet broadGains_;
    GainRampSet beamGains_;
    Scene placed_{};
};

} // namespace halfmoon
