#include "engine/dsp/mixing.h"
#include "engine/dsp/tick_delay.h"
#include "engine/effects/widened.h"
#include "engine/leslie/cabinet_reverb.h"
#include "engine/leslie/drum_compartment.h"
#include "engine/leslie/horn_compartment.h"
#include "engine/leslie/loudspeakers.h"
#include "engine/leslie/motorised_rotor.h"

namespace halfmoon::effects::rotary {
namespace {

enum Control {
    kSpeed,
    kModel,
    kDistance,
    kAngle,
    kBalance,
    kReflections,
    kCabinet,
    kDirect,
    kDrumStereo,
    kDrumStopped,
    kHornTrims,
    kDrumTrims = kHornTrims + 4
};
/// Each rotor has these four controls.
enum Trim { kSlowSpeed, kFastSpeed, kUpTime, kDownTime };

constexpr MotorisedRotor::Defaults kHornDefaults{48, 400, 0.3, 0.5, 0.3};
constexpr MotorisedRotor::Defaults kDrumDefaults{40, 342, 2.5, 2, 0.9};
// The recorded 145 turns at 6.97 and 6.75 Hz.
constexpr double kHornFactorOf145 = 6.97 * 60 / kHornDefaults.fastRpm;
constexpr double kDrumFactorOf145 = 6.75 * 60 / kDrumDefaults.fastRpm;

// A microphone that moved faster than this would be heard as a pitch bend.
constexpr double kMicrophoneMetresPerSecond = 1.5;
constexpr double kMicrophoneDegreesPerSecond = 90;
constexpr int kLatencyFrames = static_cast<int>(DelayLine::kShortestFrames);

/// The control's default of 0.4 is a real cabinet, and its top has walls half as strong again.
float wallReflectionAt(float amount) {
    return 2.25F * amount / (0.5F + amount);
}

/// The control's default of 0.25 gives the late echoes of a real cabinet, and its top nearly twice their level.
float reverbGainAt(float amount) {
    return 1.85F * amount / (0.42F + amount);
}

CabinetModel modelOf(EffectControls controls) {
    return static_cast<CabinetModel>(controls[kModel].choice());
}

RotorDrive driveOf(EffectControls controls, int firstTrim, double factorOf145) {
    const auto factor = [&](Trim trim) { return controls[firstTrim + trim].value() / 100.0; };
    return {static_cast<RotorSpeed>(controls[kSpeed].choice()), factor(kSlowSpeed),
            factor(kFastSpeed) * (modelOf(controls) == CabinetModel::leslie145 ? factorOf145 : 1), factor(kUpTime),
            factor(kDownTime)};
}

RotorDrive hornDriveOf(EffectControls controls) {
    return driveOf(controls, kHornTrims, kHornFactorOf145);
}

RotorDrive drumDriveOf(EffectControls controls) {
    return controls[kDrumStopped].choice() != 0 ? RotorDrive{RotorSpeed::stop}
                                                : driveOf(controls, kDrumTrims, kDrumFactorOf145);
}

CabinetSize sizeOf(const Settings& settings) {
    return {settings.single("cabinet_width_m"), settings.single("cabinet_depth_m"), settings.single("horn_radius_m"),
            settings.single("drum_radius_m")};
}

/// A Leslie, as two microphones on the horn and one or two on the drum hear it.
class Rotary : public Effect {
public:
    explicit Rotary(const EffectSetup& setup) : Rotary(setup.settings, setup.sampleRate) {}

    void reset(EffectControls controls) override {
        loudspeakers_.reset(modelOf(controls));
        reverb_.reset();
        for (TickDelay* delay : {&stationaryDelay_, &directDelay_}) {
            delay->reset();
        }
        horn_.settleAt(hornDriveOf(controls));
        drum_.settleAt(drumDriveOf(controls));
        placeMicrophones({controls[kDistance].value(), controls[kAngle].value()});
        setWalls(controls[kReflections].value());
        hornCompartment_.reset(horn_.turns());
        drumCompartment_.reset(drumTurns());
    }

    void process(const EffectTick& tick) override {
        move(tick.controls);
        Tick input = average(tick.left, tick.right);
        LoudspeakerSound sound = loudspeakers_.process(input, modelOf(tick.controls));
        stationaryDelay_.process(sound.stationary);

        hornCompartment_.process(sound.horn, tick.left, tick.right);
        Tick reverbGain;
        std::ranges::transform(tick.controls[kCabinet].frames(), reverbGain.begin(), reverbGainAt);
        reverb_.process(tick.left, tick.right, reverbGain);
        Tick drumLeft;
        Tick drumRight;
        drumCompartment_.process(sound.woofer, tick.controls[kDrumStereo], drumLeft, drumRight);

        const Tick& balance = tick.controls[kBalance].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            const float hornShare = 1 + 0.5F * (balance[t] - std::abs(balance[t]));
            const float drumShare = hornShare - balance[t];
            tick.left[t] = hornShare * tick.left[t] + drumShare * drumLeft[t] + sound.stationary[t];
            tick.right[t] = hornShare * tick.right[t] + drumShare * drumRight[t] + sound.stationary[t];
        }

        if (const Glide& direct = tick.controls[kDirect]; direct.restsAt(0)) {
            directDelay_.keep(input);
        } else {
            directDelay_.process(input);
            mixAtEvenPower(tick.left, input, direct.frames());
            mixAtEvenPower(tick.right, input, direct.frames());
        }
    }

    bool rest(const EffectTick& tick) override {
        move(tick.controls);
        return true;
    }

    int latencyFrames() const override { return kLatencyFrames; }

    float reading(int index) const override { return static_cast<float>(index == 0 ? horn_.turns() : drumTurns()); }

private:
    Rotary(const Settings& settings, double rate)
        : loudspeakers_(settings, rate), horn_("horn", settings, rate / kTickFrames, settings.text("brake") == "park"),
          drum_("drum", settings, rate / kTickFrames, settings.text("brake") == "park"),
          hornCompartment_(sizeOf(settings), settings.number("horn_beams_from_hz"), rate),
          drumCompartment_(sizeOf(settings), settings.number("drum_throbs_from_hz"), rate),
          reverb_(settings.number("cabinet_width_m"), settings.number("cabinet_depth_m"),
                  settings.number("cabinet_decay_seconds"), rate),
          metresPerTick_(static_cast<float>(kMicrophoneMetresPerSecond * kTickFrames / rate)),
          degreesPerTick_(static_cast<float>(kMicrophoneDegreesPerSecond * kTickFrames / rate)) {}

    /// The drum turns against the horn.
    double drumTurns() const { return drum_.turns() > 0 ? 1 - drum_.turns() : 0; }

    void placeMicrophones(const MicrophonePair& microphones) {
        microphones_ = microphones;
        hornCompartment_.placeMicrophones(microphones);
        drumCompartment_.placeMicrophones(microphones.metres);
    }

    void setWalls(float amount) {
        hornCompartment_.setWalls(wallReflectionAt(amount));
        drumCompartment_.setWalls(wallReflectionAt(amount));
    }

    void move(EffectControls controls) {
        const MicrophonePair wanted{controls[kDistance].value(), controls[kAngle].value()};
        if (wanted.metres != microphones_.metres || wanted.degrees != microphones_.degrees) {
            placeMicrophones({approached(microphones_.metres, wanted.metres, metresPerTick_),
                              approached(microphones_.degrees, wanted.degrees, degreesPerTick_)});
        }
        if (controls[kReflections].moving()) {
            setWalls(controls[kReflections].value());
        }
        horn_.advance(hornDriveOf(controls));
        drum_.advance(drumDriveOf(controls));
        hornCompartment_.turnTo(horn_.turns());
        drumCompartment_.turnTo(drumTurns());
    }

    Loudspeakers loudspeakers_;
    MotorisedRotor horn_;
    MotorisedRotor drum_;
    HornCompartment hornCompartment_;
    DrumCompartment drumCompartment_;
    CabinetReverb reverb_;
    TickDelay stationaryDelay_{kLatencyFrames};
    TickDelay directDelay_{kLatencyFrames};
    float metresPerTick_;
    float degreesPerTick_;
    MicrophonePair microphones_;
};

std::vector<ControlSpec> rotaryControls() {
    std::vector<ControlSpec> controls{choiceControl("speed", "Speed", {"slow", "stop", "fast"}, 0),
                                      choiceControl("model", "Cabinet", {"122", "145", "stack"}, 0),
                                      rangeControl("distance", "Microphone distance", {0.4F, 3}, 0.9F, "m"),
                                      rangeControl("angle", "Angle between the horn microphones", {0, 180}, 70, "°"),
                                      rangeControl("balance", "Drum to horn", {-1, 1}, 0, ""),
                                      amountControl("reflections", "Wall reflections", 0.4F),
                                      amountControl("cabinet", "Cabinet reverberation", 0.25F),
                                      amountControl("direct", "Direct sound", 0),
                                      switchControl("drum_stereo", "Two microphones on the drum", false),
                                      switchControl("drum_stopped", "Drum stopped", false)};
    for (const auto& [id, label] : {std::pair<std::string, std::string>{"horn", "Horn"}, {"drum", "Drum"}}) {
        controls.push_back(rangeControl(id + "_slow", label + " speed, slow", {25, 200}, 100, "%"));
        controls.push_back(rangeControl(id + "_fast", label + " speed, fast", {50, 130}, 100, "%"));
        controls.push_back(rangeControl(id + "_up_time", label + " time to speed up", {10, 400}, 100, "%"));
        controls.push_back(rangeControl(id + "_down_time", label + " time to slow down", {10, 400}, 100, "%"));
    }
    return controls;
}

std::vector<SettingSpec> rotarySettings() {
    std::vector<SettingSpec> specs = Loudspeakers::settings();
    const std::vector<SettingSpec> cabinet{
        numberSetting("horn_beams_from_hz", 620, {20, 20000},
                      "Above this the horn's sound leaves in a beam, and the walls throw it back"),
        numberSetting("drum_throbs_from_hz", 150, {20, 2000}, "Below this the drum's turning is hardly heard"),
        numberSetting("horn_radius_m", 0.18, {0, 0.25}, "From the axis to the horn's mouth").estimated(),
        numberSetting("drum_radius_m", 0.2, {0, 0.25}, "From the axis to the drum's mouth").estimated(),
        numberSetting("cabinet_width_m", 0.743, {0.5, 1.5}, "Between the side walls"),
        numberSetting("cabinet_depth_m", 0.524, {0.5, 1.5}, "Between front and back"),
        numberSetting("cabinet_decay_seconds", 0.07, {0.01, 0.5}, "Reverberation time inside the cabinet"),
        choiceSetting("brake", {"park", "free"},
                      "Whether Stop leaves the rotors facing the front, or wherever they end"),
    };
    for (const auto& more :
         {cabinet, MotorisedRotor::settings("horn", kHornDefaults), MotorisedRotor::settings("drum", kDrumDefaults)}) {
        specs.insert(specs.end(), more.begin(), more.end());
    }
    return specs;
}

} // namespace

EffectType effectType() {
    return {.name = "rotary",
            .summary = "A Leslie 122 or 145, with horn and drum turning in their cabinet; or a guitar stack.",
            .channels = Channels::together,
            .controls = rotaryControls(),
            .settings = rotarySettings(),
            .readings = {"horn", "drum"},
            .cost = 10,
            .make = makeEffect<Widened<Rotary>>};
}

} // namespace halfmoon::effects::rotary
