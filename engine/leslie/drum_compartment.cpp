#include "engine/leslie/drum_compartment.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

constexpr std::array<MirrorImage, 3> kDrumImages{{{0, 0}, {0, 1}, {1, 0}}};

// Fitted to the swing of a real drum's partials from 140 to 900 Hz, at once and at twice its rate.
constexpr float kMicrophonesApartDegrees = 66;
constexpr float kMouthGain = 1.4F;
constexpr float kBackwardShare = 0.75F;
constexpr float kWallReflection = 0.2F;
constexpr float kStandingWaveGain = 2.05F;
constexpr double kStandingWaveQ = 4.5;

enum StandingWave { kSideways, kLengthways };

/// Half a wave fits between two walls.
Cascade resonanceBetween(float wallsMetres, double sampleRate) {
    return {FilterShape::bandPass(kSoundMetresPerSecond / (2 * wallsMetres), kStandingWaveQ, sampleRate)};
}

/// Of a standing wave, at a distance from its node that is given as a share of the way between its walls.
float pressureAt(float share) {
    return std::sin(static_cast<float>(kPi) * share);
}

// Each microphone hears the waves as they stand where its line of sight leaves the cabinet.
const float kBearing = kMicrophonesApartDegrees * static_cast<float>(kPi / 360);
const float kSidewaysHeard = kStandingWaveGain * pressureAt(0.5F * std::sin(kBearing));
const float kLengthwaysHeard = kStandingWaveGain * pressureAt(0.5F * std::cos(kBearing));

} // namespace

DrumCompartment::DrumCompartment(const CabinetSize& cabinet, double throbsFromHz, double sampleRate)
    : cabinet_(cabinet), split_(throbsFromHz, 1, 0, sampleRate),
      standingWaves_(std::vector{resonanceBetween(cabinet.widthMetres, sampleRate),
                                 resonanceBetween(cabinet.depthMetres, sampleRate)}),
      paths_(cabinet, cabinet.drumRadiusMetres, kDrumImages, sampleRate), moving_(paths_.longestDelayFrames()),
      still_(paths_.shortestDelayFrames()) {}

void DrumCompartment::reset(double turns) {
    split_.reset();
    standingWaves_.reset();
    moving_.reset();
    still_.reset();
    turnTo(turns);
    paths_.standStill();
}

void DrumCompartment::placeMicrophones(float metres) {
    paths_.placeMicrophones({metres, kMicrophonesApartDegrees});
}

void DrumCompartment::turnTo(double turns) {
    const auto angle = static_cast<float>(kTwoPi * turns);
    const float rightward = std::sin(angle);
    const float forward = std::cos(angle);
    paths_.turnTo(rightward, forward);
    const float radius = cabinet_.drumRadiusMetres;
    sideways_ = {sideways_.to, reflection_ * kSidewaysHeard * pressureAt(radius * rightward / cabinet_.widthMetres)};
    lengthways_ = {lengthways_.to,
                   reflection_ * kLengthwaysHeard * pressureAt(radius * forward / cabinet_.depthMetres)};
    widest([&] {
        const float wallGain = reflection_ * kWallReflection;
        for (int path = 0; path < SweepSet::kSize; ++path) {
            const float frontness = paths_.frontness()[path];
            const float lobe = kBackwardShare + (1 - kBackwardShare) * frontness * frontness;
            const float strength = path % RotorPaths::kPerMicrophone == 0 ? 1 : wallGain;
            gains_.moveTo(path, kMouthGain * strength * lobe * paths_.nearness()[path]);
        }
    });
}

void DrumCompartment::process(const Tick& woofer, const Glide& stereo, Tick& left, Tick& right) {
    widest([&] {
        // Waves much longer than the scoop leave the cabinet evenly. They are in step with the rest when the mouth
        // faces the microphone; any later, and they would cancel the top of the throb.
        Tick low = woofer;
        split_.process(low);
        still_.write(low);
        Tick high = woofer;
        add(high, low, -1);
        moving_.write(high);

        Tick sideways;
        Tick lengthways;
        standingWaves_.feed(woofer);
        standingWaves_.read(kSideways, sideways);
        standingWaves_.read(kLengthways, lengthways);
        scale(sideways, ramp(sideways_.from, sideways_.to));
        Tick middle;
        still_.readWhole(paths_.shortestDelayFrames(), middle);
        add(middle, lengthways, ramp(lengthways_.from, lengthways_.to));

        left = middle;
        add(left, sideways, -1);
        hear(0, left);
        right = left;
        if (!stereo.restsAt(0)) {
            add(middle, sideways);
            hear(RotorPaths::kPerMicrophone, middle);
            blend(right, middle, stereo.frames());
        }
    });
}

void DrumCompartment::hear(int firstPath, Tick& microphone) const {
    moving_.addSweeps(paths_.sweeps(), gains_, firstPath, firstPath + static_cast<int>(kDrumImages.size()), microphone);
}

} // namespace halfmoon
