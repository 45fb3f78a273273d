#include "engine/leslie/horn_compartment.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

// The nearest images in each of the directions in which the mouth can point.
constexpr std::array<MirrorImage, RotorPaths::kPerMicrophone> kHornImages{
    {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {0, 2}, {2, 0}, {0, 3}, {3, 0}}};

// Fitted to the swing of a real horn's partials and to the echoes of a standing cabinet.
constexpr float kLouvreTransmission = 0.42F;
constexpr float kSideReflection = 0.59F;
constexpr float kEndReflection = 0.44F;

float sixteenthPower(float value) {
    value *= value;
    value *= value;
    value *= value;
    return value * value;
}

/// Fits the horn that Smith, Serafin, Abel and Berners measured: -2, -6 and -10 dB at 15, 30 and 45 degrees, -11 dB at
/// the sides and -9 dB behind.
float trebleLobe(float frontness) {
    return 0.28F + 0.72F * sixteenthPower(frontness) + 0.075F * sixteenthPower(1 - frontness);
}

float midrangeLobe(float frontness) {
    return 0.36F + 0.64F * frontness * frontness;
}

} // namespace

HornCompartment::HornCompartment(const CabinetSize& cabinet, double beamsFromHz, double sampleRate)
    : split_(beamsFromHz, 1, 0, sampleRate), paths_(cabinet, cabinet.hornRadiusMetres, kHornImages, sampleRate),
      midrange_(paths_.shortestDelayFrames() + paths_.directSwingFrames()), treble_(paths_.longestDelayFrames()) {}

void HornCompartment::reset(double turns) {
    split_.reset();
    midrange_.reset();
    treble_.reset();
    turnTo(turns);
    paths_.standStill();
}

void HornCompartment::setWalls(float reflection) {
    std::array<float, kHornImages.size()> strengths{kLouvreTransmission};
    float power = kLouvreTransmission * kLouvreTransmission;
    for (std::size_t index = 1; index < kHornImages.size(); ++index) {
        strengths[index] = std::pow(reflection * kSideReflection, static_cast<float>(kHornImages[index].sideBounces)) *
                           std::pow(reflection * kEndReflection, static_cast<float>(kHornImages[index].endBounces));
        power += strengths[index] * strengths[index];
    }
    // What the walls throw back is taken from what leaves at once, so the whole stays the same.
    for (std::size_t path = 0; path < trebleStrengths_.size(); ++path) {
        trebleStrengths_[path] = strengths[path % kHornImages.size()] / std::sqrt(power);
    }
}

void HornCompartment::turnTo(double turns) {
    const auto angle = static_cast<float>(kTwoPi * turns);
    paths_.turnTo(std::sin(angle), std::cos(angle));
    widest([&] {
        for (int path = 0; path < SweepSet::kSize; ++path) {
            const float nearness = paths_.nearness()[path];
            midrangeGains_.moveTo(path, nearness * midrangeLobe(paths_.frontness()[path]));
            trebleGains_.moveTo(path, nearness * trebleLobe(paths_.frontness()[path]) * trebleStrengths_[path]);
        }
    });
}

void HornCompartment::process(const Tick& driver, Tick& left, Tick& right) {
    widest([&] {
        Tick low = driver;
        split_.process(low);
        midrange_.write(low);
        Tick high = driver;
        add(high, low, -1);
        treble_.write(high);
        hear(0, left);
        hear(RotorPaths::kPerMicrophone, right);
    });
}

void HornCompartment::hear(int firstPath, Tick& microphone) const {
    microphone = {};
    treble_.addSweeps(paths_.sweeps(), trebleGains_, firstPath, firstPath + RotorPaths::kPerMicrophone, microphone);
    midrange_.addSweeps(paths_.sweeps(), midrangeGains_, firstPath, firstPath + 1, microphone);
}

} // namespace halfmoon
