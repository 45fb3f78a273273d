#include "tests/support/checks.h"
#include "tests/support/decay.h"
#include "tests/support/effect_rig.h"

#include <numbers>

using namespace halfmoon::test;

namespace {

constexpr float kSlow = 0;
constexpr float kStop = 1;
constexpr float kFast = 2;

EffectRig directSound(float speed) {
    return EffectRig("rotary").set("speed", speed).set("reflections", 0).set("cabinet", 0);
}

Modulation heard(const EffectRig& rig, double hz, double seconds, double rate = 48000) {
    const Modulation whole = demodulate(rig.run(sine(hz, 0.1, seconds + 1, rate)).left, hz, std::min(hz / 2, 250.0));
    return {whole.amplitude.between(0.5, seconds + 0.5), whole.cents.between(0.5, seconds + 0.5)};
}

/// From a change of speed at 1 s until the rotor's turns, counted on a tone, are 95 % of the way to their new rate.
double secondsToChange(float from, float to, bool horn) {
    EffectRig rig = directSound(from).set("balance", horn ? 1 : -1).at(1, "speed", to);
    const double hz = horn ? 2000 : 330;
    const Signal level = demodulate(rig.run(sine(hz, 0.1, 20)).left, hz, 80).amplitude.between(0, 19.5);
    const double threshold = (highest(level.after(0.5)) + mean(level)) / 2;
    std::vector<double> turns;
    for (std::size_t frame = 10000; frame < level.samples.size(); ++frame) {
        if (level.samples[frame - 1] < threshold && level.samples[frame] >= threshold) {
            turns.push_back(static_cast<double>(frame) / level.rate);
        }
    }
    const double slowHz = (horn ? 48 : 40) / 60.0;
    const double fastHz = (horn ? 400 : 342) / 60.0;
    for (std::size_t turn = 1; turn < turns.size(); ++turn) {
        if (std::abs(1 / (turns[turn] - turns[turn - 1]) - (to == kFast ? fastHz : slowHz)) <
            0.05 * (fastHz - slowHz)) {
            return (turns[turn] + turns[turn - 1]) / 2 - 1;
        }
    }
    return HUGE_VAL;
}

/// Noise with the spectrum of ordinary playing.
Signal organNoise(double levelDb) {
    const Signal white = whiteNoise(1, 5);
    const Signal noise = bandOf(white, 60, 400) + bandOf(white, 400, 1500) * 0.5 + bandOf(white, 1500, 5000) * 0.12;
    return noise * std::pow(10, (levelDb - rmsDb(noise)) / 20);
}

double distortionDb(float drive) {
    const Signal output = EffectRig("amplifier").set("drive", drive).run(sine(220, 0.18, 1.5)).left.after(0.5);
    return toneDb(output, 660) - toneDb(output, 220);
}

} // namespace

class LeslieTest : public QObject {
    Q_OBJECT

private slots:
    void rotorsTurnAtTheSpeedsOfAMeasuredCabinet() {
        for (const double rate : {44100, 48000, 96000}) {
            EffectRig rig("rotary");
            CHECK_NEAR(rateHz(heard(rig.set("speed", kFast), 2000, 4, rate).amplitude, 2, 10), 6.67, 0.05);
            CHECK_NEAR(rateHz(heard(rig.set("speed", kFast), 330, 4, rate).amplitude, 2, 10), 5.70, 0.05);
            CHECK_NEAR(rateHz(heard(rig.set("speed", kSlow), 2000, 12, rate).amplitude, 0.3, 10), 0.80, 0.02);
            CHECK_NEAR(rateHz(heard(rig.set("speed", kSlow), 330, 12, rate).amplitude, 0.3, 10), 0.67, 0.02);
        }
    }

    void theStrongestThrobIsOnceATurnAlsoInMono() {
        for (const auto& [hz, turnHz] :
             {std::pair{2000.0, 6.67}, {1320, 6.67}, {4000, 6.67}, {262, 5.70}, {330, 5.70}, {440, 5.70}}) {
            const Stereo sound = EffectRig("rotary").set("speed", kFast).run(sine(hz, 0.1, 5));
            for (const Signal& signal : {sound.left, sound.right, sound.mono()}) {
                CHECK_NEAR(rateHz(demodulate(signal, hz, 150).amplitude.between(0.5, 4.5), 2, 40), turnHz, 0.05);
            }
        }
    }

    void dopplerShiftIsTheMouthsSpeedOverThatOfSound() {
        for (const double rate : {44100, 48000, 96000}) {
            for (const double radius : {0.1, 0.18}) {
                const EffectRig rig = directSound(kFast).set("balance", 1).setting("horn_radius_m", radius);
                const Signal shift = heard(rig, 2000, 1, rate).cents;
                const double mach = 2 * std::numbers::pi * radius * (400 / 60.0) / 343;
                CHECK_NEAR(highest(shift), cents(1 + mach, 1), 2);
                CHECK_NEAR(lowest(shift), cents(1 - mach, 1), 2);
            }
        }
        const Signal shift = heard(directSound(kFast), 2000, 1).cents;
        CHECK_BETWEEN(highest(shift), 30, 45);
        CHECK_BETWEEN(-lowest(shift), 30, 45);
    }

    void deepBassHardlyThrobs() {
        const EffectRig rig = EffectRig("rotary").set("speed", kFast);
        CHECK_BELOW(swingDb(heard(rig, 65, 2).amplitude), 3);
        CHECK_ABOVE(swingDb(heard(rig, 400, 2).amplitude), 5);
    }

    void trebleBeamsMoreThanMidrange() {
        const EffectRig rig = directSound(kSlow).set("balance", 1).set("distance", 3);
        const auto shareLoud = [&](double hz) {
            const Signal level = heard(rig, hz, 2.5).amplitude;
            return mean(level) / highest(level);
        };
        CHECK_BELOW(shareLoud(6000), 0.85 * shareLoud(900));
    }

    void closerMicrophonesAreChoppier() {
        const auto swingAt = [](float metres) {
            return swingDb(heard(directSound(kFast).set("distance", metres), 3000, 1).amplitude);
        };
        CHECK_NEAR(swingAt(0.4F) - swingAt(3), db((0.58 / 0.22) / (3.18 / 2.82)), 2);
    }

    void microphonesAtOnePlaceGiveTheSameDirectSound() {
        const Stereo together = directSound(kFast).set("angle", 0).run(sine(2000, 0.1, 1));
        CHECK_BELOW(rmsDb(together.left - together.right), -100);
        const Stereo apart = EffectRig("rotary").set("speed", kFast).run(bandOf(whiteNoise(0.1, 3), 1200, 6000));
        CHECK_BELOW(correlation(apart.left, apart.right), 0.5);
    }

    void wallsAddDelayedImages() {
        const auto lateDb = [](float reflections) {
            const Signal response =
                directSound(kStop).set("balance", 1).set("reflections", reflections).run(impulse(0.1)).left;
            return rmsDb(response.between(0.002, 0.006));
        };
        CHECK_ABOVE(lateDb(0.8F), lateDb(0) + 15);
    }

    void eachRotorHasItsOwnInertia() {
        CHECK_BETWEEN(secondsToChange(kSlow, kFast, true), 0.5, 3);
        CHECK_BETWEEN(secondsToChange(kFast, kSlow, true), 0.5, 3);
        CHECK_BETWEEN(secondsToChange(kFast, kSlow, false), 4, 8);
        CHECK_BETWEEN(secondsToChange(kSlow, kFast, false), 5, 12);
    }

    void theBrakeStopsBothRotors() {
        const EffectRig rig = EffectRig("rotary").set("speed", kFast).at(0.5, "speed", kStop);
        for (const double hz : {330, 2000}) {
            CHECK_BELOW(swingDb(heard(rig, hz, 11).amplitude.after(9)), 0.01);
        }
    }

    void branchesCrossAt800HzWithTwelveDecibelsAnOctave() {
        const auto branchDb = [](const EffectRig& rig, float balance, double hz) {
            return db(std::abs(responseAt(EffectRig(rig).set("balance", balance).run(impulse(0.5)).left, hz)));
        };
        const EffectRig cabinet = directSound(kStop).set("angle", 0);
        CHECK_BELOW(branchDb(cabinet, 1, 720), branchDb(cabinet, -1, 720));
        CHECK_ABOVE(branchDb(cabinet, 1, 880), branchDb(cabinet, -1, 880));
        const EffectRig flatDrivers =
            EffectRig(cabinet).setting("horn_lowest_hz", 1.0).setting("woofer_highest_hz", 40000.0);
        CHECK_NEAR(branchDb(flatDrivers, 1, 300) - branchDb(flatDrivers, 1, 150), 12, 1);
        CHECK_NEAR(branchDb(flatDrivers, -1, 2000) - branchDb(flatDrivers, -1, 4000), 12, 1);
    }

    void theCabinetIsAsLoudAsItsInputAtEverySpeed() {
        for (const float speed : {kSlow, kFast}) {
            CHECK_NEAR(rmsDb(EffectRig("rotary").set("speed", speed).run(organNoise(-18)).left), -18, 1.5);
        }
        CHECK_NEAR(rmsDb(EffectRig("rotary").set("speed", kStop).run(organNoise(-18)).left), -18, 3.5);
    }

    void noBandCancelsInMono() {
        const Stereo sound = EffectRig("rotary").set("speed", kFast).run(whiteNoise(0.1, 4));
        for (int third = 0; third < 20; ++third) {
            const double hz = 80 * std::exp2(third / 3.0);
            // Two signals with nothing in common lose 3 dB.
            CHECK_ABOVE(rmsDb(bandOf(sound.mono(), hz, 1.26 * hz)), rmsDb(bandOf(sound.left, hz, 1.26 * hz)) - 4.5);
        }
    }

    void fullDriveLeavesNoAliases() {
        for (const double rate : {44100, 48000, 96000}) {
            for (const auto& [hz, limitDb] : {std::pair{1046.0, -80}, {5925.0, -70}}) {
                const Signal output = EffectRig("amplifier").set("drive", 1).run(sine(hz, 0.5, 2, rate)).left.after(1);
                double worstDb = -200;
                for (const Line& line : spectralLines(output, -140)) {
                    if (line.hz > 10 && line.hz < 16000 && std::abs(std::remainder(line.hz, hz)) > 8) {
                        worstDb = std::max(worstDb, line.db);
                    }
                }
                qInfo("%g Hz at %g: the worst alias is %.1f dB", hz, rate, worstDb - toneDb(output, hz));
                CHECK_BELOW(worstDb - toneDb(output, hz), limitDb);
            }
        }
    }

    void driveGoesFromCleanToGrowlAtEvenLoudness() {
        CHECK_BELOW(distortionDb(0), -55);
        CHECK_ABOVE(distortionDb(1), -15);
        for (int step = 1; step <= 5; ++step) {
            const float drive = 0.2F * static_cast<float>(step);
            CHECK_ABOVE(distortionDb(drive), distortionDb(drive - 0.2F));
            CHECK_NEAR(rmsDb(EffectRig("amplifier").set("drive", drive).run(organNoise(-18)).left), -18, 1);
        }
    }

    void pushPullFavoursOddHarmonics() {
        const Signal output = EffectRig("amplifier").set("drive", 0.6F).run(sine(220, 0.18, 1.5)).left.after(0.5);
        CHECK_BELOW(toneDb(output, 440), toneDb(output, 660) - 10);
    }

    void aLoudChordShiftsTheBiasForAMoment() {
        Signal input = sine(1000, 0.004, 1.5);
        std::ranges::transform(input.between(0, 0.5).samples, input.samples.begin(),
                               [](float sample) { return 100 * sample; });
        const auto dipDb = [&](const EffectRig& rig) {
            const Signal output = EffectRig(rig).set("drive", 0.8F).setting("sag", 0.0).run(input).left;
            return toneDb(output.after(1.2), 1000) - toneDb(output.between(0.505, 0.525), 1000);
        };
        CHECK_ABOVE(dipDb(EffectRig("amplifier")), 2);
        CHECK_NEAR(dipDb(EffectRig("amplifier").setting("bias_shift", 0.0)), 0, 0.05);
    }

    void aLoudChordSinksAsTheSupplySags() {
        const auto sinkDb = [](const EffectRig& rig) {
            const Signal output =
                EffectRig(rig).set("drive", 0.8F).setting("bias_shift", 0.0).run(sine(1000, 0.4, 1)).left;
            return toneDb(output.between(0.002, 0.022), 1000) - toneDb(output.after(0.6), 1000);
        };
        CHECK_ABOVE(sinkDb(EffectRig("amplifier")), 0.5);
        CHECK_NEAR(sinkDb(EffectRig("amplifier").setting("sag", 0.0)), 0, 0.05);
    }
};

QTEST_APPLESS_MAIN(LeslieTest)
#include "leslie_test.moc"
