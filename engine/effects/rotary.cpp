#include "engine/dsp/linear_system.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/dsp/units.h"
#include "engine/effects/widened.h"
#include "engine/leslie/cabinet_geometry.h"
#include "engine/leslie/cabinet_reverb.h"
#include "engine/leslie/motorised_rotor.h"

namespace halfmoon {
namespace {

enum Control { kSpeed, kDistance, kAngle, kBalance, kReflections, kCabinet };
using Geometry = CabinetGeometry;

// These make up for what the mouths send away from the microphones, so that the cabinet is as loud as its input.
constexpr float kHornGain = 1.45F;
constexpr float kDrumGain = 1.35F;
constexpr float kStillBassGain = 0.8F;

// A microphone that moved faster than this would be heard as a pitch bend.
constexpr double kMicrophoneMetresPerSecond = 1.5;
constexpr double kMicrophoneDegreesPerSecond = 90;

constexpr double kQ = FilterShape::kButterworthQ;

/// The branches of a second-order crossover meet in opposite phase, so the horn is wired the other way round.
Cascade hornOf(const Settings& settings, double rate) {
    return {FilterShape::highPass(settings.number("crossover_hz"), kQ, rate),
            FilterShape::firstOrder(settings.number("horn_lowest_hz"), 0, -kHornGain, rate),
            FilterShape::bell(settings.number("horn_presence_hz"), 0.9, settings.number("horn_presence_db"), rate),
            FilterShape::lowPass(settings.number("horn_highest_hz"), kQ, rate)};
}

Cascade wooferOf(const Settings& settings, double rate) {
    return {FilterShape::lowPass(settings.number("crossover_hz"), kQ, rate),
            FilterShape::highPass(settings.number("woofer_lowest_hz"), 0.9, rate),
            FilterShape::lowPass(settings.number("woofer_highest_hz"), kQ, rate)};
}

/// One branch of the crossover and its loudspeaker. The sound is split once more, since its directivity depends on
/// frequency.
class Driver {
public:
    Driver(const Cascade& response, double splitHz, double rate) : response_(response), split_(splitHz, 1, 0, rate) {}

    void reset() {
        response_.reset();
        split_.reset();
    }

    void process(const Tick& input, Tick& low, Tick& high) {
        response_.feed(input);
        response_.read(0, high);
        low = high;
        split_.process(low);
        add(high, low, -1);
    }

private:
    LinearSystem response_;
    ShelfFilter split_;
};

/// A Leslie, as two microphones on the horn and one on the drum hear it.
class Rotary : public Effect {
public:
    explicit Rotary(const EffectSetup& setup) : Rotary(setup.settings, setup.sampleRate) {}

    void reset(EffectControls controls) override {
        hornDriver_.reset();
        woofer_.reset();
        for (SweptLine* line : {&hornBroad_, &hornBeam_, &drumMoving_}) {
            line->reset();
        }
        drumStill_.reset();
        reverb_.reset();
        horn_.settleAt(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        drum_.settleAt(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        metres_ = controls[kDistance].value();
        degrees_ = controls[kAngle].value();
        geometry_.jumpTo(scene(controls));
    }

    void process(const EffectTick& tick) override {
        const Tick input = average(tick.left, tick.right);
        std::array<Tick, 4> bands;
        auto& [broad, beam, still, moving] = bands;
        hornDriver_.process(input, broad, beam);
        woofer_.process(input, still, moving);
        scale(still, kStillBassGain);
        scale(moving, kDrumGain);
        hornBroad_.write(broad);
        hornBeam_.write(beam);
        drumMoving_.write(moving);
        drumStill_.write(still);
        move(tick.controls);

        hearHorn(0, tick.left);
        hearHorn(Geometry::kHornPathsPerMicrophone, tick.right);
        reverb_.process(tick.left, tick.right, tick.controls[kCabinet].frames());

        // Wavelengths much longer than the scoop leave the cabinet evenly. They are in step with the rest when the
        // mouth faces the microphone; any later, and they would cancel the top of the throb.
        Tick drum;
        drumStill_.readWhole(geometry_.drumFrontDelayFrames(), drum);
        drumMoving_.addSweeps(geometry_.sweeps(), geometry_.broadGains(), Geometry::kFirstDrumPath,
                              Geometry::kPathCount, drum);

        const Tick& balance = tick.controls[kBalance].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            const float hornShare = 1 + 0.5F * (balance[t] - std::abs(balance[t]));
            const float drumShare = hornShare - balance[t];
            tick.left[t] = hornShare * tick.left[t] + drumShare * drum[t];
            tick.right[t] = hornShare * tick.right[t] + drumShare * drum[t];
        }
    }

    bool rest(const EffectTick& tick) override {
        move(tick.controls);
        return true;
    }

    int latencyFrames() const override { return static_cast<int>(DelayLine::kShortestFrames); }

    float reading(int index) const override { return static_cast<float>(index == 0 ? horn_.turns() : drumTurns()); }

private:
    Rotary(const Settings& settings, double rate)
        : hornDriver_(hornOf(settings, rate), settings.number("horn_beams_from_hz"), rate),
          woofer_(wooferOf(settings, rate), settings.number("drum_throbs_from_hz"), rate),
          horn_("horn", settings, rate / kTickFrames, settings.text("brake") == "park"),
          drum_("drum", settings, rate / kTickFrames, settings.text("brake") == "park"),
          geometry_({settings.single("cabinet_width_m"), settings.single("cabinet_depth_m"),
                     settings.single("horn_radius_m"), settings.single("drum_radius_m")},
                    rate),
          hornBroad_(geometry_.longestHornDelayFrames()), hornBeam_(geometry_.longestHornDelayFrames()),
          drumMoving_(geometry_.longestDrumDelayFrames()), drumStill_(geometry_.drumFrontDelayFrames()),
          reverb_(settings.number("cabinet_width_m"), settings.number("cabinet_depth_m"),
                  settings.number("cabinet_decay_seconds"), rate),
          metresPerTick_(static_cast<float>(kMicrophoneMetresPerSecond * kTickFrames / rate)),
          degreesPerTick_(static_cast<float>(kMicrophoneDegreesPerSecond * kTickFrames / rate)) {}

    void hearHorn(int firstPath, Tick& microphone) const {
        const int endPath = firstPath + Geometry::kHornPathsPerMicrophone;
        microphone = {};
        hornBroad_.addSweeps(geometry_.sweeps(), geometry_.broadGains(), firstPath, endPath, microphone);
        hornBeam_.addSweeps(geometry_.sweeps(), geometry_.beamGains(), firstPath, endPath, microphone);
    }

    /// The drum turns against the horn.
    double drumTurns() const { return drum_.turns() > 0 ? 1 - drum_.turns() : 0; }

    Geometry::Scene scene(EffectControls controls) const {
        return {horn_.turns(), drumTurns(), metres_, degrees_, controls[kReflections].value()};
    }

    void move(EffectControls controls) {
        horn_.advance(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        drum_.advance(static_cast<RotorSpeed>(controls[kSpeed].choice()));
        metres_ = approached(metres_, controls[kDistance].value(), metresPerTick_);
        degrees_ = approached(degrees_, controls[kAngle].value(), degreesPerTick_);
        geometry_.moveTo(scene(controls));
    }

    Driver hornDriver_;
    Driver woofer_;
    MotorisedRotor horn_;
    MotorisedRotor drum_;
    Geometry geometry_;
    SweptLine hornBroad_;
    SweptLine hornBeam_;
    SweptLine drumMoving_;
    DelayLine drumStill_;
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
