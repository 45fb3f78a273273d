#pragma once

#include "engine/dsp/delay_line.h"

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
    double longestDelayFrames() const;

    void jumpTo(const Scene& scene);
    /// Moves on by a tick, at the end of which things stand as in `scene`.
    void moveTo(const Scene& scene);

    Sweep sweep(int path) const {
        const float from = last_.delayFrames[path];
        const float to = now_.delayFrames[path];
        return {from, to, to - 2 * from + delayFramesBefore_[path]};
    }
    /// For the midrange, which leaves a mouth in a broad lobe.
    GainRamp broadGain(int path) const { return {last_.broadGains[path], now_.broadGains[path]}; }
    /// For the horn's treble, which leaves it in a beam.
    GainRamp beamGain(int path) const { return {last_.beamGains[path], now_.beamGains[path]}; }

private:
    using Values = std::array<float, kPathCount>;
    struct Paths {
        Values delayFrames{}, broadGains{}, beamGains{};
    };

    void placeMicrophones(const Scene& scene);

    Cabinet cabinet_;
    float framesPerMetre_;
    int axisDelayFrames_;
    // An image of the point (x, y) is at (signX * x + shiftX, signY * y + shiftY); y runs toward the front.
    Values signsX_{}, shiftsX_{}, signsY_{}, shiftsY_{}, radii_{};
    std::array<int, kPathCount> bounces_{};
    Values microphonesX_{}, microphonesY_{}, strengths_{};
    Scene placed_{};
    Paths now_;
    Paths last_;
    Values delayFramesBefore_{};
};

} // namespace halfmoon
