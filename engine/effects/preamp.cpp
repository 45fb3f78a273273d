#include "engine/dsp/mixing.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/effects/widened.h"

namespace halfmoon::effects::preamp {
namespace {

enum Control { kExpression, kTone, kVolume, kBass, kMiddle, kTreble };

// The roll-off that hides the key click. With the wheels' levels and impedances it gives the measured slope.
constexpr double kRollOffHz = 450;
constexpr double kClosedBassHz = 70;
constexpr double kClosedTrebleHz = 4000;
constexpr double kToneHz = 400;
constexpr double kTransformerHz = 8;
constexpr double kBassTopHz = 220;
constexpr double kMiddleTopHz = 2000;

double gainOf(const EffectSetup& setup, const char* key) {
    return gainFromDb(setup.settings.number(key));
}

/// Bass, middle and treble, which no console had. They share the sound out between them, so three equal settings
/// change only its level.
class ToneControls {
public:
    explicit ToneControls(double sampleRate)
        : bass_(kBassTopHz, 1, 0, sampleRate), middle_(kMiddleTopHz, 1, 0, sampleRate) {}

    void reset() {
        bass_.reset();
        middle_.reset();
    }

    void process(Tick& signal, EffectControls controls) {
        if (controls[kBass].restsAt(0) && controls[kMiddle].restsAt(0) && controls[kTreble].restsAt(0)) {
            reset();
            return;
        }
        Tick bass = signal;
        bass_.process(bass);
        add(signal, bass, -1);
        Tick middle = signal;
        middle_.process(middle);
        add(signal, middle, -1);
        scale(signal, gainsFromDb(controls[kTreble]));
        add(signal, middle, gainsFromDb(controls[kMiddle]));
        add(signal, bass, gainsFromDb(controls[kBass]));
    }

private:
    ShelfFilter bass_;
    ShelfFilter middle_;
};

/// The expression pedal fades between a direct path and a network that favours the bass, so it never mutes.
class Preamp : public Effect {
public:
    explicit Preamp(const EffectSetup& setup)
        : rollOff_(kRollOffHz, 1, gainOf(setup, "roll_off_db"), setup.sampleRate),
          closedBass_(kClosedBassHz, gainOf(setup, "closed_bass_db"), gainOf(setup, "closed_mid_db"), setup.sampleRate),
          closedTreble_(kClosedTrebleHz, 1, gainOf(setup, "closed_treble_db") / gainOf(setup, "closed_mid_db"),
                        setup.sampleRate),
          transformer_(kTransformerHz, 0, 1, setup.sampleRate),
          toneCut_(kToneHz, 1, gainOf(setup, "tone_cut_db"), setup.sampleRate), toneControls_(setup.sampleRate),
          softGain_(gainFromDb(setup.settings.single("soft_db"))),
          square_(2 * gainFromDb(setup.settings.single("second_harmonic_db"))),
          cube_(4 * gainFromDb(setup.settings.single("third_harmonic_db"))),
          // The curve is held flat beyond the point where its lower half would turn back.
          limit_((std::sqrt(square_ * square_ + 3 * cube_) - square_) / (3 * cube_)) {}

    void reset(EffectControls /*controls*/) override {
        for (ShelfFilter* shelf : {&rollOff_, &closedBass_, &closedTreble_, &transformer_, &toneCut_}) {
            shelf->reset();
        }
        toneControls_.reset();
    }

    void process(const EffectTick& tick) override {
        Tick& signal = tick.left;
        rollOff_.process(signal);
        // This path keeps running while it is faded out, so that it is ready.
        Tick other = signal;
        closedBass_.process(other);
        closedTreble_.process(other);
        if (const Glide& pedal = tick.controls[kExpression]; !pedal.restsAt(1)) {
            for (int t = 0; t < kTickFrames; ++t) {
                signal[t] = other[t] + pedal.frames()[t] * pedal.frames()[t] * (signal[t] - other[t]);
            }
        }

        // A cubic makes nothing above three times the top wheel's pitch, so it needs no oversampling.
        const Tick& soft = tick.controls[kVolume].frames();
        for (int t = 0; t < kTickFrames; ++t) {
            const float grid = std::min(limit_, std::max(-limit_, signal[t] * (1 + soft[t] * (softGain_ - 1))));
            signal[t] = grid * (1 + grid * (square_ - cube_ * grid));
        }

        transformer_.process(signal);
        if (const Glide& tone = tick.controls[kTone]; tone.restsAt(1)) {
            // It settles far sooner than a fade brings it in.
            toneCut_.reset();
        } else {
            other = signal;
            toneCut_.process(other);
            blend(other, signal, tone.frames());
            signal = other;
        }
        toneControls_.process(signal, tick.controls);
    }

    bool rest(const EffectTick& /*tick*/) override { return true; }

private:
    ShelfFilter rollOff_;
    ShelfFilter closedBass_;
    ShelfFilter closedTreble_;
    ShelfFilter transformer_;
    ShelfFilter toneCut_;
    ToneControls toneControls_;
    float softGain_;
    float square_;
    float cube_;
    float limit_;
};

} // namespace

EffectType effectType() {
    ControlSpec expression = amountControl("expression", "Expression", 1);
    expression.consoleWide = true;
    const Bounds cut{-60, 0};
    return {.name = "preamp",
            .summary =
                "The console's preamplifier: treble roll-off, expression pedal, Volume tab, valves and tone controls.",
            .controls = {expression, amountControl("tone", "Tone", 1),
                         choiceControl("volume", "Volume", {"normal", "soft"}, 0),
                         rangeControl("bass", "Bass", {-12, 12}, 0, "dB"),
                         rangeControl("middle", "Middle", {-12, 12}, 0, "dB"),
                         rangeControl("treble", "Treble", {-12, 12}, 0, "dB")},
            .settings = {numberSetting("roll_off_db", -6, cut, "The treble against the bass"),
                         numberSetting("closed_bass_db", -10, cut, "The bass with the pedal closed").estimated(),
                         numberSetting("closed_mid_db", -30, cut, "The midrange with the pedal closed").estimated(),
                         numberSetting("closed_treble_db", -25, cut, "The treble with the pedal closed").estimated(),
                         numberSetting("tone_cut_db", -14, cut, "The treble with the tone control at 0").estimated(),
                         numberSetting("soft_db", -8, cut, "The Volume tab at Soft").estimated(),
                         numberSetting("second_harmonic_db", -36, {-140, -20}, "Of a full-scale sine").estimated(),
                         numberSetting("third_harmonic_db", -48, {-140, -30}, "Of a full-scale sine").estimated()},
            .make = makeEffect<Widened<Preamp>>};
}

} // namespace halfmoon::effects::preamp
