#include "engine/dsp/filter.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/oversampler.h"
#include "engine/dsp/push_pull.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/effects/widened.h"

#include <numeric>
#include <utility>

namespace halfmoon::effects::amplifier {
namespace {

enum Control { kDrive, kLevel };

// Hotter than the most linear point, so that distortion sets in gently and from low levels.
constexpr float kIdleBias = 0.3F;
// Grid swing for a full-scale input, at places of the drive control. At its default one note has the faint odd products
// of a recorded Leslie, and a full chord begins to growl; at 0.7 one note growls by itself.
struct DrivePoint {
    float drive, gainDb;
};
constexpr std::array<DrivePoint, 4> kDrivePoints{{{0, -9.12F}, {0.25F, 14.5F}, {0.7F, 27.8F}, {1, 35}}};
// The driver cannot swing the capacitance of the grids any faster, so at high drive the treble gains less than the
// rest.
constexpr float kMostTrebleGain = 13.5F;
constexpr double kDriverCornerHz = 1200;
// Ordinary playing, which is as loud at every setting of the drive.
constexpr float kEvenLevelDb = -18;
constexpr int kMakeUpPoints = 65;
constexpr double kRippleHz = 120;

/// The currents pulse at twice the signal's pitch. Only their mean may move the valves, or it would be heard.
class Reservoir {
public:
    Reservoir(double milliseconds, double sampleRate)
        : lag_(FilterShape::firstOrder(1000 / (kTwoPi * milliseconds), 1, 0, sampleRate / kTickFrames)),
          ripple_(FilterShape::lowPass(kRippleHz, 0.5, sampleRate / kTickFrames)) {}

    void reset() {
        lag_.reset();
        ripple_.reset();
        lastRising_ = level_ = 0;
    }

    /// Takes the current of the last tick, and gives the level through the next.
    Tick follow(const MeanCurrent& current) {
        const float from = level_;
        level_ = ripple_.process(lag_.process(current.falling + std::exchange(lastRising_, current.rising)));
        return ramp(from, level_);
    }

private:
    Filter lag_;
    Filter ripple_;
    float lastRising_ = 0;
    float level_ = 0;
};

float gainDbAt(float drive) {
    const auto above =
        std::ranges::lower_bound(kDrivePoints.begin() + 1, kDrivePoints.end() - 1, drive, {}, &DrivePoint::drive);
    const auto below = above - 1;
    return std::lerp(below->gainDb, above->gainDb, (drive - below->drive) / (above->drive - below->drive));
}

/// A push-pull output stage. Grid current charges the coupling capacitors and shifts the bias toward cut-off, which
/// adds the crossover rasp to the growl; plate current pulls the supply down, which squeezes loud chords.
class Amplifier : public Effect {
public:
    explicit Amplifier(const EffectSetup& setup)
        : input_(setup.settings.number("input_roll_off_hz"), 1, 0, setup.sampleRate),
          driver_(kDriverCornerHz, 1, 0, setup.sampleRate),
          transformer_(setup.settings.number("transformer_hz"), 0, 1, setup.sampleRate),
          gridCharge_(setup.settings.number("bias_recovery_ms"), setup.sampleRate),
          supplyLoad_(setup.settings.number("sag_recovery_ms"), setup.sampleRate), oversampler_(setup.sampleRate),
          biasShift_(setup.settings.single("bias_shift")), sag_(setup.settings.single("sag")),
          mismatch_(setup.settings.single("mismatch")) {
        for (int point = 0; point < kMakeUpPoints; ++point) {
            makeUps_[point] = makeUpFor(gainFromDb(gainDbAt(static_cast<float>(point) / (kMakeUpPoints - 1))));
        }
    }

    void reset(EffectControls controls) override {
        input_.reset();
        driver_.reset();
        transformer_.reset();
        gridCharge_.reset();
        supplyLoad_.reset();
        oversampler_.reset();
        currents_ = {};
        followControls(controls);
        std::ranges::fill(outputGains_, outputGains_[kTickFrames]);
    }

    void process(const EffectTick& tick) override {
        if (tick.controls[kDrive].moving() || tick.controls[kLevel].moving()) {
            followControls(tick.controls);
        }
        Tick& signal = tick.left;
        input_.process(signal);
        Tick low = signal;
        driver_.process(low);
        scale(signal, trebleGain_);
        add(signal, low, furtherLowGain_);

        // The currents of one tick set the conditions of the next, which is soon against their time constants.
        const ValveConditions conditions =
            conditionsFor(gridCharge_.follow(currents_.grid), supplyLoad_.follow(currents_.plate));
        pushPull(oversampler_.up(signal), conditions, mismatch_, currents_);
        oversampler_.down(signal);

        // The make-up gain lags as the signal does, so that it meets the sound that its drive was applied to.
        Tick gain;
        copyTick(&outputGains_[kTickFrames - oversampler_.latencyFrames()], gain.data());
        copyTick(&outputGains_[kTickFrames], outputGains_.data());
        scale(signal, gain);
        transformer_.process(signal);
    }

    bool rest(const EffectTick& /*tick*/) override {
        gridCharge_.follow({});
        supplyLoad_.follow({});
        return true;
    }

    int latencyFrames() const override { return oversampler_.latencyFrames(); }

private:
    ValveConditions conditionsFor(const Tick& grid, const Tick& plate) const {
        ValveConditions conditions;
        for (int t = 0; t < kTickFrames; ++t) {
            conditions.bias[t] = kIdleBias + biasShift_ * grid[t] / (1 + grid[t]);
            conditions.supply[t] = 1 - sag_ * plate[t];
        }
        return conditions;
    }

    /// Lets the stage settle on the spread of values that a chord has, and compares power in with power out.
    float makeUpFor(float gain) const {
        Tick chord;
        for (int t = 0; t < kTickFrames; ++t) {
            // Tukey's approximation to the quantiles of a normal distribution.
            const float share = (static_cast<float>(t) + 0.5F) / kTickFrames;
            chord[t] = 4.91F * (std::pow(share, 0.14F) - std::pow(1 - share, 0.14F)) * gainFromDb(kEvenLevelDb);
        }
        ValveCurrents currents{};
        Tick output;
        for (int round = 0; round < 12; ++round) {
            output = chord;
            scale(output, gain);
            const float grid = currents.grid.whole();
            const float plate = currents.plate.whole();
            pushPull({&output, 1}, conditionsFor(ramp(grid, grid), ramp(plate, plate)), mismatch_, currents);
        }
        scale(chord, Tick(chord));
        scale(output, Tick(output));
        return std::sqrt(meanOf(chord) / meanOf(output));
    }

    static float meanOf(const Tick& values) {
        return std::accumulate(values.begin(), values.end(), 0.0F) / kTickFrames;
    }

    void followControls(EffectControls controls) {
        const Tick& drives = controls[kDrive].frames();
        Tick gainsDb;
        std::ranges::transform(drives, gainsDb.begin(), gainDbAt);
        const Tick gains = gainsFromDb(gainsDb);
        for (int t = 0; t < kTickFrames; ++t) {
            const float strain = gains[t] / kMostTrebleGain;
            trebleGain_[t] = gains[t] / std::sqrt(1 + strain * strain);
            furtherLowGain_[t] = gains[t] - trebleGain_[t];
        }
        const Tick levels = gainsFromDb(controls[kLevel]);
        for (int t = 0; t < kTickFrames; ++t) {
            const float place = drives[t] * (kMakeUpPoints - 1);
            const int below = std::clamp(static_cast<int>(place), 0, kMakeUpPoints - 2);
            const float rise = makeUps_[below + 1] - makeUps_[below];
            outputGains_[kTickFrames + t] = levels[t] * (makeUps_[below] + rise * (place - static_cast<float>(below)));
        }
    }

    ShelfFilter input_;
    ShelfFilter driver_;
    ShelfFilter transformer_;
    Reservoir gridCharge_;
    Reservoir supplyLoad_;
    Oversampler oversampler_;
    float biasShift_;
    float sag_;
    float mismatch_;
    std::array<float, kMakeUpPoints> makeUps_{};
    ValveCurrents currents_{};
    Tick trebleGain_{};
    Tick furtherLowGain_{};
    TickHistory outputGains_{};
};

} // namespace

EffectType effectType() {
    return {
        .name = "amplifier",
        .summary = "The Leslie's push-pull valve amplifier, from clean to growl at even loudness.",
        .controls = {amountControl("drive", "Drive", 0.25F), rangeControl("level", "Level", {-24, 12}, 0, "dB")},
        .settings = {numberSetting("input_roll_off_hz", 9000, {1000, 20000}, "Corner of the input stage"),
                     numberSetting("transformer_hz", 15, {2, 200}, "Bass corner of the output transformer").estimated(),
                     numberSetting("bias_shift", 0.9, {0, 2}, "How far grid current can push the valves toward cut-off")
                         .estimated(),
                     numberSetting("bias_recovery_ms", 22, {5, 500}, "Time constant of the grids' coupling"),
                     numberSetting("sag", 0.18, {0, 0.5}, "Share of the supply lost at full output").estimated(),
                     numberSetting("sag_recovery_ms", 60, {5, 1000}, "Time constant of the supply").estimated(),
                     numberSetting("mismatch", 0.04, {0, 0.3},
                                   "Difference between the two valves, which adds even harmonics")
                         .estimated()},
        .cost = 7,
        .make = makeEffect<Widened<Amplifier>>};
}

} // namespace halfmoon::effects::amplifier
