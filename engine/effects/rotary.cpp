#include "engine/dsp/linear_system.h"
#include "engine/dsp/units.h"
#include "engine/effects/widened.h"
#include "engine/leslie/cabinet_geometry.h"
#include "engine/leslie/cabinet_reverb.h"
#include "engine/leslie/motorised_rotor.h"

namespace halfmoon {
namespace {

enum Control { kSpeed, kDistance, kAngle, kBalance, kReflections, kCabinet };
enum Band { kHornBroad, kHornBeam, kDrumMoving, kDrumStill, kBandCount };

// These make up for what the mouths send away from the microphones, so that the cabinet is as loud as its input.
constexpr float kHornGain = 1.45F;
constexpr float kDrumGain = 1.35F;
constexpr float kStillBassGain = 0.8F;

// A microphone that moved faster than this would be heard as a pitch bend.
constexpr double kMicrophoneMetresPerSecond = 1.5;
constexpr double kMicrophoneDegreesPerSecond = 90;

/// Crossover and drivers. Each rotor's sound is split once more, since its directivity depends on frequency.
std::array<LinearSystem, 2> driversOf(const Settings& settings, double rate) {
    constexpr double kQ = FilterShape::kButterworthQ;
    const double crossoverHz = settings.number("crossover_hz");
    // The branches of a second-order crossover meet in opposite phase, so the horn is wired the other way round.
    const Cascade horn{
        FilterShape::highPass(crossoverHz, kQ, rate),
        FilterShape::firstOrder(settings.number("horn_lowest_hz"), 0, -kHornGain, rate),
        FilterShape::bell(settings.number("horn_presence_hz"), 0.9, settings.number("horn_presence_db"), rate),
        FilterShape::lowPass(settings.number("horn_highest_hz"), kQ, rate)};
    const Cascade woofer{FilterShape::lowPass(crossoverHz, kQ, rate),
                         FilterShape::highPass(settings.number("woofer_lowest_hz"), 0.9, rate),
                         FilterShape::lowPass(settings.number("woofer_highest_hz"), kQ, rate)};
    const auto part = [&](const char* corner, double lowGain, double highGain) {
        return Cascade{FilterShape::firstOrder(settings.number(corner), lowGain, highGain, rate)};
    };
    return {LinearSystem({part("horn_beams_from_hz", 1, 0), part("horn_beams_from_hz", 0, 1)}, horn),
            LinearSystem({part("drum_throbs_from_hz", 0, kDrumGain), part("drum_throbs_from_hz", kStillBassGain, 0)},
                         woofer)};
}

/// A Leslie, as two microphones on the horn and one on the drum hear it.
class Rotary : public Effect {
public:
    explicit Rotary(const EffectSetup& setup) : Rotary(setup.settings, setup.sampleRate) {}

    void reset(EffectControls controls) override {
        std::ranges::for_each(drivers_, &LinearSystem::reset);
        std::ranges::for_each(lines_, &DelayLine::reset);
        reverb_.reset();
        horn_.settleAt(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        drum_.settleAt(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        metres_ = controls[kDistance].value();
        degrees_ = controls[kAngle].value();
        geometry_.jumpTo(scene(controls));
    }

    void process(const EffectTick& tick) override {
        move(tick.controls);
        const Tick input = average(tick.left, tick.right);
        for (LinearSystem& driver : drivers_) {
            driver.feed(input);
        }
        for (int band = 0; band < kBandCount; ++band) {
            Tick sound;
            drivers_[band / 2].read(band % 2, sound);
            lines_[band].write(sound);
        }

        tick.left = tick.right = {};
        for (int path = 0; path < CabinetGeometry::kFirstDrumPath; ++path) {
            lines_[kHornBroad].addSweep(geometry_.sweep(path), geometry_.broadGain(path), lines_[kHornBeam],
                                        geometry_.beamGain(path),
                                        path < CabinetGeometry::kHornPathsPerMicrophone ? tick.left : tick.right);
        }
        reverb_.process(tick.left, tick.right, tick.controls[kCabinet].frames());

        // Wavelengths much longer than the scoop leave the cabinet evenly. They are in step with the rest when the
        // mouth faces the microphone; any later, and they would cancel the top of the throb.
        Tick drum;
        lines_[kDrumStill].readWhole(geometry_.drumFrontDelayFrames(), drum);
        for (int path = CabinetGeometry::kFirstDrumPath; path < CabinetGeometry::kPathCount; ++path) {
            lines_[kDrumMoving].addSweep(geometry_.sweep(path), geometry_.broadGain(path), drum);
        }

        const Tick& balance = tick.controls[kBalance].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            const float hornShare = 1 + 0.5F * (balance[t] - std::abs(balance[t]));
            const float drumShare = hornShare - balance[t];
            tick.left[t] = hornShare * tick.left[t] + drumShare * drum[t];
            tick.right[t] = hornShare * tick.right[t] + drumShare * drum[t];
        }
    }

    int latencyFrames() const override { return static_cast<int>(DelayLine::kShortestFrames); }

    float reading(int index) const override { return static_cast<float>(index == 0 ? horn_.turns() : drumTurns()); }

private:
    Rotary(const Settings& settings, double rate)
        : drivers_(driversOf(settings, rate)),
          horn_("horn", settings, rate / kTickFrames, settings.text("brake") == "park"),
          drum_("drum", settings, rate / kTickFrames, settings.text("brake") == "park"),
          geometry_({settings.single("cabinet_width_m"), settings.single("cabinet_depth_m"),
                     settings.single("horn_radius_m"), settings.single("drum_radius_m")},
                    rate),
          lines_(kBandCount, DelayLine(geometry_.longestDelayFrames())),
          reverb_(settings.number("cabinet_width_m"), settings.number("cabinet_depth_m"),
                  settings.number("cabinet_decay_seconds"), rate),
          metresPerTick_(static_cast<float>(kMicrophoneMetresPerSecond * kTickFrames / rate)),
          degreesPerTick_(static_cast<float>(kMicrophoneDegreesPerSecond * kTickFrames / rate)) {}

    /// The drum turns against the horn.
    double drumTurns() const { return drum_.turns() > 0 ? 1 - drum_.turns() : 0; }

    CabinetGeometry::Scene scene(EffectControls controls) const {
        return {horn_.turns(), drumTurns(), metres_, degrees_, controls[kReflections].value()};
    }

    void move(EffectControls controls) {
        horn_.advance(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        drum_.advance(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        metres_ = approached(metres_, controls[kDistance].value(), metresPerTick_);
        degrees_ = approached(degrees_, controls[kAngle].value(), degreesPerTick_);
        geometry_.moveTo(scene(controls));
    }

    std::array<LinearSystem, 2> drivers_;
    MotorisedRotor horn_;
    MotorisedRotor drum_;
    CabinetGeometry geometry_;
    std::vector<DelayLine> lines_;
    CabinetReverb reverb_;
    float metresPerTick_;
    float degreesPerTick_;
    float metres_ = 1;
    float degrees_ = 0;
};

std::vector<SettingSpec> rotarySettings() {
    std::vector<SettingSpec> specs{
        numberSetting("crossover_hz", 800, {200, 3000}, "Where the woofer hands over to the horn, at 12 dB an octave"),
        numberSetting("horn_lowest_hz", 200, {1, 1000}, "Bass corner of the horn").estimated(),
        numberSetting("horn_highest_hz", 7500, {2000, 40000}, "Treble corner of the horn's driver").estimated(),
        numberSetting("horn_presence_hz", 2300, {800, 8000}, "Centre of the horn's peak").estimated(),
        numberSetting("horn_presence_db", 2, {-12, 12}, "Height of the horn's peak").estimated(),
        numberSetting("horn_beams_from_hz", 1800, {20, 20000}, "Above this the horn's sound leaves in a beam")
            .estimated(),
        numberSetting("woofer_lowest_hz", 42, {1, 200}, "Resonance of the woofer in its box").estimated(),
        numberSetting("woofer_highest_hz", 1250, {800, 40000}, "Treble corner of the woofer and the scoop").estimated(),
        numberSetting("drum_throbs_from_hz", 200, {20, 2000}, "Below this the drum's turning is hardly heard"),
        numberSetting("horn_radius_m", 0.18, {0, 0.25}, "From the axis to the horn's mouth").estimated(),
        numberSetting("drum_radius_m", 0.2, {0, 0.25}, "From the axis to the drum's mouth").estimated(),
        numberSetting("cabinet_width_m", 0.743, {0.5, 1.5}, "Between the side walls"),
        numberSetting("cabinet_depth_m", 0.524, {0.5, 1.5}, "Between front and back"),
        numberSetting("cabinet_decay_seconds", 0.06, {0.01, 0.5}, "Reverberation time inside the cabinet").estimated(),
        choiceSetting("brake", {"park", "free"},
                      "Whether Stop leaves the rotors facing the front, or wherever they end"),
    };
    for (const auto& rotor : {MotorisedRotor::settings("horn", {48, 400, 0.3, 0.5, 0.3}),
                              MotorisedRotor::settings("drum", {40, 342, 2.5, 2, 0.9})}) {
        specs.insert(specs.end(), rotor.begin(), rotor.end());
    }
    return specs;
}

} // namespace

EffectType rotaryEffect() {
    return {.name = "rotary",
            .summary = "A Leslie 122: horn and drum turning in their cabinet, heard by three microphones.",
            .channels = Channels::together,
            .controls = {choiceControl("speed", "Speed", {"slow", "stop", "fast"}, 0),
                         rangeControl("distance", "Microphone distance", {0.4F, 3}, 0.9F, "m"),
                         rangeControl("angle", "Angle between the horn microphones", {0, 180}, 70, "°"),
                         rangeControl("balance", "Drum to horn", {-1, 1}, 0, ""),
                         amountControl("reflections", "Wall reflections", 0.4F),
                         amountControl("cabinet", "Cabinet reverberation", 0.25F)},
            .settings = rotarySettings(),
            .readings = {"horn", "drum"},
            .cost = 10,
            .make = makeEffect<Widened<Rotary>>};
}

} // namespace halfmoon
