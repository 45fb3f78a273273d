#include "engine/leslie/cabinet_geometry.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

constexpr double kSoundMetresPerSecond = 343;
// The drum's wavelengths are longer than the walls are high, so most of its sound bends round them.
constexpr float kDrumWallShare = 0.4F;

struct Image {
    float signX, widths, signY, depths;
    int bounces;
};

// For a microphone to the front and right; these reach it wherever it stands in that quarter.
constexpr std::array<Image, CabinetGeometry::kHornPathsPerMicrophone> kHornImages{{
    {1, 0, 1, 0, 0},     // direct
    {1, 0, -1, -1, 1},   // back wall
    {-1, -1, 1, 0, 1},   // far side
    {-1, -1, -1, -1, 2}, // the corner between them
    {1, -2, 1, 0, 2},    // near side, then far side
    {1, 0, 1, -2, 2},    // front, then back
}};
constexpr std::array<Image, 4> kDrumImages{{{1, 0, 1, 0, 0}, {1, 0, -1, -1, 1}, {-1, -1, 1, 0, 1}, {-1, 1, 1, 0, 1}}};

// Which rotor each path starts from, as a factor, since a branch would keep the loop over them from being vectorised.
constexpr auto kHornShares = [] {
    std::array<float, CabinetGeometry::kPathCount> shares{};
    std::fill_n(shares.begin(), CabinetGeometry::kFirstDrumPath, 1.0F);
    return shares;
}();

float sixteenthPower(float value) {
    value *= value;
    value *= value;
    value *= value;
    return value * value;
}

/// Fits the horn that Smith, Serafin, Abel and Berners measured: -2, -6 and -10 dB at 15, 30 and 45 degrees, -11 dB at
/// the sides and -9 dB behind.
float beamLobe(float cosine) {
    return 0.28F + 0.72F * sixteenthPower(0.5F + 0.5F * cosine) + 0.075F * sixteenthPower(0.5F - 0.5F * cosine);
}

float broadLobe(float cosine) {
    const float front = 0.5F + 0.5F * cosine;
    return 0.36F + 0.64F * front * front;
}

} // namespace

CabinetGeometry::CabinetGeometry(const Cabinet& cabinet, double sampleRate)
    : cabinet_(cabinet), framesPerMetre_(static_cast<float>(sampleRate / kSoundMetresPerSecond)),
      axisDelayFrames_(static_cast<int>(std::max(cabinet.hornRadiusMetres, cabinet.drumRadiusMetres) * framesPerMetre_ +
                                        DelayLine::kShortestFrames + 1)) {
    for (int path = 0; path < kPathCount; ++path) {
        const bool horn = path < kFirstDrumPath;
        const Image& image = horn ? kHornImages[path % kHornPathsPerMicrophone] : kDrumImages[path - kFirstDrumPath];
        signsX_[path] = image.signX;
        shiftsX_[path] = image.widths * cabinet.widthMetres * (path < kHornPathsPerMicrophone ? -1.0F : 1.0F);
        signsY_[path] = image.signY;
        shiftsY_[path] = image.depths * cabinet.depthMetres;
        radii_[path] = horn ? cabinet.hornRadiusMetres : cabinet.drumRadiusMetres;
        bounces_[path] = image.bounces;
    }
}

double CabinetGeometry::longestDelayFrames(int firstPath, int endPath) const {
    // No image is farther from a microphone than the rotor itself is, and the way from the rotor to the image.
    double metres = 0;
    for (int path = firstPath; path < endPath; ++path) {
        metres = std::max<double>(metres, std::hypot(shiftsX_[path], shiftsY_[path]) + radii_[path]);
    }
    return axisDelayFrames_ + 1 + metres * framesPerMetre_;
}

void CabinetGeometry::placeMicrophones(const Scene& scene) {
    placed_ = scene;
    const float halfAngle = scene.microphoneDegrees * static_cast<float>(kPi / 360);
    const float aside = scene.microphoneMetres * std::sin(halfAngle);
    const float ahead = scene.microphoneMetres * std::cos(halfAngle);
    for (int path = 0; path < kPathCount; ++path) {
        const bool horn = path < kFirstDrumPath;
        microphonesX_[path] = horn ? (path < kHornPathsPerMicrophone ? -aside : aside) : 0;
        microphonesY_[path] = horn ? ahead : scene.microphoneMetres;
        const float wallGain = scene.wallGain * (horn ? 1 : kDrumWallShare);
        const std::array losses{1.0F, wallGain, wallGain * wallGain};
        // Scaled so that moving the microphones changes the depth of the effect and not its loudness.
        strengths_[path] = losses[bounces_[path]] * (scene.microphoneMetres - 0.5F * radii_[path]);
    }
}

void CabinetGeometry::jumpTo(const Scene& scene) {
    placeMicrophones(scene);
    moveTo(scene);
    lastDelayFrames_ = delayFrames_;
}

void CabinetGeometry::moveTo(const Scene& scene) {
    widest([&] {
        if (scene.microphoneMetres != placed_.microphoneMetres ||
            scene.microphoneDegrees != placed_.microphoneDegrees || scene.wallGain != placed_.wallGain) {
            placeMicrophones(scene);
        }

        const auto hornAngle = static_cast<float>(kTwoPi * scene.hornTurns);
        const auto drumAngle = static_cast<float>(kTwoPi * scene.drumTurns);
        const float hornX = std::sin(hornAngle);
        const float hornY = std::cos(hornAngle);
        const float drumX = std::sin(drumAngle);
        const float drumY = std::cos(drumAngle);

        const float zeroDelayFrames = static_cast<float>(axisDelayFrames_) - scene.microphoneMetres * framesPerMetre_;
        for (int path = 0; path < kPathCount; ++path) {
            const float axisX = signsX_[path] * (kHornShares[path] * hornX + (1 - kHornShares[path]) * drumX);
            const float axisY = signsY_[path] * (kHornShares[path] * hornY + (1 - kHornShares[path]) * drumY);
            const float towardX = microphonesX_[path] - shiftsX_[path] - radii_[path] * axisX;
            const float towardY = microphonesY_[path] - shiftsY_[path] - radii_[path] * axisY;
            const float metres = std::sqrt(towardX * towardX + towardY * towardY);
            const float perMetre = 1 / metres;
            const float cosine = (axisX * towardX + axisY * towardY) * perMetre;
            const float from = delayFrames_[path];
            const float to = zeroDelayFrames + metres * framesPerMetre_;
            sweeps_.set(path, {from, to, to - 2 * from + lastDelayFrames_[path]});
            lastDelayFrames_[path] = from;
            delayFrames_[path] = to;
            broadGains_.moveTo(path, strengths_[path] * perMetre * broadLobe(cosine));
            beamGains_.moveTo(path, strengths_[path] * perMetre * beamLobe(cosine));
        }
    });
}

} // namespace halfmoon
