#include "engine/leslie/rotor_paths.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

/// Of a path's microphone: -1 is left, and 1 right.
float sideOf(int path) {
    return path < RotorPaths::kPerMicrophone ? -1 : 1;
}

} // namespace

RotorPaths::RotorPaths(const CabinetSize& cabinet, float radiusMetres, std::span<const MirrorImage> images,
                       double sampleRate)
    : radiusMetres_(radiusMetres), framesPerMetre_(static_cast<float>(sampleRate / kSoundMetresPerSecond)),
      axisDelayFrames_(static_cast<int>(std::max(cabinet.hornRadiusMetres, cabinet.drumRadiusMetres) * framesPerMetre_ +
                                        DelayLine::kShortestFrames + 1)) {
    for (int path = 0; path < SweepSet::kSize; ++path) {
        // Places that no image fills repeat the first ones, so that the vector code has nothing to divide by zero.
        const MirrorImage& image = images[path % kPerMicrophone % images.size()];
        signsX_[path] = image.sideBounces % 2 == 0 ? 1 : -1;
        shiftsX_[path] = -sideOf(path) * static_cast<float>(image.sideBounces) * cabinet.widthMetres;
        signsY_[path] = image.endBounces % 2 == 0 ? 1 : -1;
        shiftsY_[path] = static_cast<float>(-image.endBounces) * cabinet.depthMetres;
    }
}

double RotorPaths::longestDelayFrames() const {
    // No image is farther from a microphone than the rotor itself is, and the way from the rotor to the image.
    double metres = 0;
    for (int path = 0; path < SweepSet::kSize; ++path) {
        metres = std::max<double>(metres, std::hypot(shiftsX_[path], shiftsY_[path]) + radiusMetres_);
    }
    return axisDelayFrames_ + 1 + metres * framesPerMetre_;
}

void RotorPaths::placeMicrophones(const MicrophonePair& microphones) {
    microphoneMetres_ = microphones.metres;
    const float halfAngle = microphones.degrees * static_cast<float>(kPi / 360);
    const float aside = microphones.metres * std::sin(halfAngle);
    const float ahead = microphones.metres * std::cos(halfAngle);
    for (int path = 0; path < SweepSet::kSize; ++path) {
        spansX_[path] = sideOf(path) * aside - shiftsX_[path];
        spansY_[path] = ahead - shiftsY_[path];
        // Levels are taken against this, so that moving the microphones changes the depth of the effect and not its
        // loudness. Floor and lid keep the images' sound from spreading, so theirs is no weaker for being far.
        const float spanMetres = std::sqrt(spansX_[path] * spansX_[path] + spansY_[path] * spansY_[path]);
        meanMetres_[path] = spanMetres - 0.5F * radiusMetres_;
    }
}

void RotorPaths::turnTo(float rightward, float forward) {
    widest([&] {
        const float zeroDelayFrames = static_cast<float>(axisDelayFrames_) - microphoneMetres_ * framesPerMetre_;
        for (int path = 0; path < SweepSet::kSize; ++path) {
            const float axisX = signsX_[path] * rightward;
            const float axisY = signsY_[path] * forward;
            const float towardX = spansX_[path] - radiusMetres_ * axisX;
            const float towardY = spansY_[path] - radiusMetres_ * axisY;
            const float metres = std::sqrt(towardX * towardX + towardY * towardY);
            const float perMetre = 1 / metres;
            const float from = delayFrames_[path];
            const float to = zeroDelayFrames + metres * framesPerMetre_;
            sweeps_.set(path, {from, to, to - 2 * from + lastDelayFrames_[path]});
            lastDelayFrames_[path] = from;
            delayFrames_[path] = to;
            frontness_[path] = 0.5F + 0.5F * (axisX * towardX + axisY * towardY) * perMetre;
            nearness_[path] = meanMetres_[path] * perMetre;
        }
    });
}

} // namespace halfmoon
