#include "tests/support/checks.h"
#include "tests/support/decay.h"
#include "tests/support/effect_rig.h"

#include <numbers>

using namespace halfmoon::test;
using std::numbers::pi;

namespace {

constexpr std::array kRates{44100.0, 48000.0, 96000.0, 192000.0};

double gainDb(const Signal& impulseResponse, double hz) {
    return db(std::abs(responseAt(impulseResponse, hz)));
}

/// What an effect does to a tone, less the ends.
Modulation heard(const Signal& output, double hz, double halfWidthHz) {
    const Modulation whole = demodulate(output, hz, halfWidthHz);
    return {whole.amplitude.between(0.2, output.seconds() - 0.2), whole.cents.between(0.2, output.seconds() - 0.2)};
}

/// The gain that a flanger without feedback gives a tone, turned back into its delay. Holds up to half a period.
Signal flangerDelaysMs(const std::string& wave) {
    EffectRig rig = EffectRig("flanger").choose("wave", wave).set("delay", 1).set("sweep", 0.5F).set("rate", 0.5F);
    Signal delays = demodulate(rig.run(sine(250, 1, 5)).left, 250, 100).amplitude.between(2, 4);
    for (float& value : delays.samples) {
        value = static_cast<float>(1000 * std::acos(value / std::numbers::sqrt2) / (pi * 250));
    }
    return delays;
}

} // namespace

class ModulationTest : public QObject {
    Q_OBJECT

private slots:
    void flangerNotchesFallAtOddMultiplesOfHalfTheSpacing() {
        for (const double rate : kRates) {
            for (const float ms : {0.55F, 3.3F}) {
                EffectRig rig = EffectRig("flanger").set("sweep", 0).set("delay", ms);
                const Signal plain = rig.run(impulse(0.02, rate)).left;
                const Signal inverted = rig.set("inverted", 1).run(impulse(0.02, rate)).left;
                const double spacingHz = 1000 / ms;
                for (int k = 0; k * spacingHz < 4000; ++k) {
                    CHECK_BELOW(gainDb(plain, (k + 0.5) * spacingHz), -55);
                    CHECK_NEAR(gainDb(plain, k * spacingHz), 3.01, 0.02);
                    CHECK_BELOW(gainDb(inverted, k * spacingHz), -55);
                    CHECK_NEAR(gainDb(inverted, (k + 0.5) * spacingHz), 3.01, 0.02);
                }
            }
        }
    }

    void flangerFeedbackMakesTheCombOfItsFormula() {
        for (const float ms : {0.55F, 3.3F}) {
            for (const float feedback : {-0.7F, 0.85F}) {
                EffectRig rig = EffectRig("flanger").set("sweep", 0).set("delay", ms).set("feedback", feedback);
                const Signal response = rig.set("depth", 0.6F).run(impulse(0.4)).left;
                const auto formulaDb = [&](double hz) {
                    const std::complex<double> delay = std::polar(1.0, -2 * pi * hz * ms / 1000);
                    return db(std::abs(1.0 + 0.6 * delay / (1.0 - double{feedback} * delay)));
                };
                for (int hz = 50; hz < 4000; hz += 130) {
                    CHECK_NEAR(gainDb(response, hz) - gainDb(response, 0), formulaDb(hz) - formulaDb(0), 0.05);
                }
                CHECK_NEAR(rmsDb(response), rmsDb(impulse(0.4)), 1.5);
            }
        }
    }

    void flangerSweepsInEachOfItsWaves() {
        // An eighth of a cycle after the longest delay, between 1.5 and 0.5 ms.
        const std::array<std::pair<std::string, double>, 3> waves{
            {{"sine", 1 + 0.5 * std::cos(pi / 4)}, {"triangle", 1.25}, {"exponential", 1.5 / std::pow(3, 0.25)}}};
        for (const auto& [wave, ms] : waves) {
            const Signal delays = flangerDelaysMs(wave);
            CHECK_NEAR(highest(delays), 1.5, 0.01);
            CHECK_NEAR(lowest(delays), 0.5, 0.01);
            CHECK_NEAR(mean(delays.between(0.24, 0.26)), ms, 0.01);
        }
    }

    void phaserNotchesFallWhereItsSectionsTurnThePhaseOver() {
        for (const double rate : kRates) {
            for (const int notches : {1, 2, 6}) {
                EffectRig rig = EffectRig("phaser").setting("notches", static_cast<double>(notches));
                const Signal response = rig.set("sweep", 0).set("centre", 500).run(impulse(0.1, rate)).left;
                for (int k = 0; k < notches; ++k) {
                    // Each section lags by twice the arctangent of frequency over centre, in warped frequency.
                    const double ratio = std::tan((2 * k + 1) * pi / (4 * notches));
                    CHECK_BELOW(gainDb(response, rate / pi * std::atan(ratio * std::tan(pi * 500 / rate))), -60);
                }
                CHECK_NEAR(gainDb(response, 0), 3.01, 0.01);
            }
        }
    }

    void phaserFeedbackPeaksAsInTheCircuit() {
        for (const double rate : kRates) {
            EffectRig rig = EffectRig("phaser").set("sweep", 0).set("centre", 2000).set("feedback", 0.8F);
            CHECK_NEAR(gainDb(rig.run(impulse(0.1, rate)).left, 2000), db((1 + 0.6 / 0.2) / std::sqrt(2)), 0.01);
        }
    }

    void phaserSweepsItsNotchAcrossTheOctavesAsked() {
        const auto weakestDb = [](double hz) {
            EffectRig rig = EffectRig("phaser").setting("notches", 1.0).set("centre", 800).set("sweep", 1);
            return db(lowest(heard(rig.set("rate", 1).run(sine(hz, 1, 2)).left, hz, 100).amplitude));
        };
        for (const double hz : {405.0, 1590.0}) {
            CHECK_BELOW(weakestDb(hz), -40);
        }
        for (const double hz : {350.0, 1830.0}) {
            CHECK_ABOVE(weakestDb(hz), -16);
        }
    }

    void vibratoSwingsThePitchAlone() {
        for (const double rate : kRates) {
            for (const float depth : {17.0F, 100.0F}) {
                EffectRig rig = EffectRig("vibrato").set("depth", depth).set("rate", 5.5F);
                const Modulation tone = heard(rig.run(sine(2000, 0.5, 2, rate)).left, 2000, 900);
                CHECK_NEAR(highest(tone.cents), depth, 0.1);
                CHECK_NEAR(lowest(tone.cents), cents(2 - std::exp2(depth / 1200), 1), 0.1);
                CHECK_NEAR(rateHz(tone.cents, 1, 20), 5.5, 0.01);
                CHECK_BELOW(swingDb(tone.amplitude), 0.01);
            }
        }
    }

    void vibratoAddsNothingFarFromTheTone() {
        const Signal output = EffectRig("vibrato").set("depth", 50).run(sine(2000, 1, 2)).left.after(0.1);
        CHECK_BELOW(strongestLine(output, 2400).db, -95);
        CHECK_BELOW(strongestLine(output, 20, 1600).db, -95);
    }

    void anUnsteadyVibratoDiffersFromCycleToCycle() {
        const auto likeness = [](float unsteadiness) {
            EffectRig rig = EffectRig("vibrato").set("rate", 5).set("unsteadiness", unsteadiness);
            const Signal pitch = heard(rig.run(sine(2000, 0.5, 6)).left, 2000, 300).cents;
            return correlation(pitch.between(0, 4), pitch.between(1, 5));
        };
        CHECK_ABOVE(likeness(0), 0.999);
        CHECK_BELOW(likeness(1), 0.8);
    }

    void chorusVoicesAreDetunedAlikeAtTheirOwnRatesAndPlaces() {
        // Two voices stand hard left and hard right, so each can be followed alone.
        EffectRig rig = EffectRig("chorus").setting("voices", 2.0).set("mix", 1).set("depth", 15).set("rate", 2);
        const Stereo output = rig.run(sine(2000, 0.5, 6));
        const Modulation left = heard(output.left, 2000, 200);
        const Modulation right = heard(output.right, 2000, 200);
        for (const Modulation& voice : {left, right}) {
            CHECK_NEAR(highest(voice.cents), 15.0, 0.1);
            CHECK_BETWEEN(rateHz(voice.cents, 0.5, 10), 1.5, 2.5);
            CHECK_BELOW(swingDb(voice.amplitude), 0.01);
        }
        CHECK_ABOVE(std::abs(rateHz(left.cents, 0.5, 10) - rateHz(right.cents, 0.5, 10)), 0.2);
    }

    void chorusKeepsTheLoudnessAndSpreadsTheSound() {
        const Signal input = bandOf(whiteNoise(0.2, 2), 100, 6000);
        for (const double voices : {2.0, 4.0, 8.0}) {
            EffectRig rig = EffectRig("chorus").setting("voices", voices);
            CHECK_NEAR(rmsDb(rig.run(input).left), rmsDb(input), 0.7);
            const Stereo wet = rig.set("mix", 1).run(input);
            CHECK_BELOW(correlation(wet.left, wet.right), 0.6);
            const Stereo narrow = rig.set("width", 0).run(input);
            QVERIFY(narrow.left.samples == narrow.right.samples);
        }
    }

    void doublerPutsOneCopyOnEachSide() {
        for (const double rate : kRates) {
            EffectRig rig = EffectRig("doubler").set("drift", 0).set("pan", 1).set("slap", 0.7F);
            const Stereo response = rig.set("delay", 30).set("slap_delay", 110).run(impulse(0.5, rate));
            CHECK_NEAR(0.005 + centreSeconds(response.right.after(0.005)), 0.030, 5e-5);
            CHECK_NEAR(0.005 + centreSeconds(response.left.after(0.005)), 0.110, 5e-5);
            CHECK_BELOW(peakDb(response.left.after(0.111)), -200);
            CHECK_NEAR(rmsDb(response.left), rmsDb(impulse(0.5, rate)), 0.05);
        }
    }

    void theDoubleDriftsWithinItsDepth() {
        const Stereo output = EffectRig("doubler").set("pan", 1).set("drift", 20).run(sine(2000, 0.5, 15));
        const Signal pitch = heard(output.right - output.left, 2000, 200).cents;
        CHECK_BETWEEN(highest(pitch), 10, 20.3);
        CHECK_BETWEEN(lowest(pitch), -20.3, -10);
    }

    void tremulantShakesTheLoudnessAtFiveHertz() {
        for (const double rate : kRates) {
            const Signal input = sine(1000, 0.5, 2, rate);
            const Signal output = EffectRig("tremulant").set("depth", 0.4F).run(input).left;
            const Modulation tone = heard(output, 1000, 200);
            CHECK_NEAR(rateHz(tone.amplitude, 1, 20), 5.0, 0.01);
            CHECK_NEAR(swingDb(tone.amplitude), db(1.4 / 0.6), 0.02);
            CHECK_BELOW(highest(tone.cents), 0.05);
            CHECK_NEAR(rmsDb(output), rmsDb(input), 0.02);
            CHECK_BELOW(peakDb(EffectRig("tremulant").set("depth", 0).run(input).left - input), -120);
        }
    }

    void theCamRestsAtEachEnd() {
        EffectRig rig = EffectRig("tremulant").choose("wave", "cam").setting("cam_dwell", 0.5).set("depth", 0.5F);
        const Signal level = heard(rig.run(sine(4000, 1, 1)).left, 4000, 2000).amplitude;
        // A cycle of 200 ms from the middle of the loud rest: 25 ms loud, 50 falling, 50 soft, 50 rising.
        CHECK_BELOW(swingDb(level.between(0, 0.022)), 0.01);
        CHECK_BELOW(swingDb(level.between(0.078, 0.122)), 0.01);
        CHECK_NEAR(swingDb(level), db(3), 0.05);
        CHECK_NEAR(mean(level.between(0.037, 0.038)) / highest(level), 1.25 / 1.5, 0.005);
    }

    void windRaisesPitchAndLoudnessTogether() {
        EffectRig rig = EffectRig("tremulant").set("pitch", 40).set("rate", 6.5F);
        const Modulation tone = heard(rig.run(sine(1000, 0.5, 2.4)).left, 1000, 300);
        CHECK_NEAR(highest(tone.cents), 40.0, 0.2);
        Signal swing = tone.amplitude;
        std::ranges::for_each(swing.samples, [middle = static_cast<float>(mean(swing))](float& x) { x -= middle; });
        CHECK_ABOVE(correlation(swing, tone.cents), 0.99);
    }

    void tremulantCanFavourTheTreble() {
        const auto swingAt = [](double hz) {
            const Signal output = EffectRig("tremulant").set("treble", 1).run(sine(hz, 0.5, 2)).left;
            return swingDb(heard(output, hz, 50).amplitude);
        };
        CHECK_BELOW(swingAt(100), 0.5);
        CHECK_NEAR(swingAt(5000), db(1.3 / 0.7), 0.1);
    }
};

QTEST_APPLESS_MAIN(ModulationTest)
#include "modulation_test.moc"
