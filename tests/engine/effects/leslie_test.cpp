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

/// From the shortest time after which a tone's level repeats itself. Its strongest throb may be a multiple of that.
double turnsPerSecond(const EffectRig& rig, double hz, double rate = 48000) {
    const Signal level = heard(rig, hz, 8, rate).amplitude.after(4);
    const double range = highest(level) - lowest(level);
    const auto mismatchAfter = [&](std::size_t frames) {
        double sum = 0;
        for (std::size_t frame = 0; frame < level.samples.size() / 2; frame += 200) {
            sum += std::abs(level.samples[frame + frames] - level.samples[frame]);
        }
        return sum * 400 / static_cast<double>(level.samples.size()) / range;
    };
    auto frames = static_cast<std::size_t>(rate / 20);
    const auto found = [&] {
        return mismatchAfter(frames) < 0.02 && mismatchAfter(frames) < mismatchAfter(frames + 8);
    };
    while (frames + 8 < level.samples.size() / 2 && !found()) {
        frames += 8;
    }
    return rate / static_cast<double>(frames);
}

/// From a change of speed at 1 s until the rotor's turns, counted on a tone, are 95 % of the way to their new rate.
double secondsToChange(float from, float to, bool horn,
                       const std::pair<const char*, float>& trim = {"horn_slow", 100}) {
    EffectRig rig = directSound(from).set("balance", horn ? 1 : -1).set(trim.first, trim.second).at(1, "speed", to);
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

} // namespace

class LeslieTest : public QObject {
    Q_OBJECT

private slots:
    void rotorsTurnAtTheSpeedsOfAMeasuredCabinet() {
        for (const double rate : {44100, 48000, 96000}) {
            EffectRig rig("rotary");
            CHECK_NEAR(turnsPerSecond(rig.set("speed", kFast), 2000, rate), 6.67, 0.05);
            CHECK_NEAR(turnsPerSecond(rig.set("speed", kFast), 330, rate), 5.70, 0.05);
            CHECK_NEAR(turnsPerSecond(rig.set("speed", kSlow), 2000, rate), 0.80, 0.02);
            CHECK_NEAR(turnsPerSecond(rig.set("speed", kSlow), 330, rate), 0.67, 0.02);
        }
    }

    void theDirectSoundThrobsOnceATurnAlsoInMono() {
        for (const auto& [hz, turnHz] :
             {std::pair{2000.0, 6.67}, {1320, 6.67}, {4000, 6.67}, {262, 5.70}, {330, 5.70}, {440, 5.70}}) {
            const Stereo sound = directSound(kFast).run(sine(hz, 0.1, 5));
            for (const Signal& signal : {sound.left, sound.right, sound.mono()}) {
                CHECK_NEAR(rateHz(demodulate(signal, hz, 150).amplitude.between(0.5, 4.5), 2, 40), turnHz, 0.05);
            }
        }
    }

    void the145TurnsAsItsRecordings() {
        const EffectRig rig = EffectRig("rotary").choose("model", "145").set("speed", kFast);
        CHECK_NEAR(turnsPerSecond(rig, 2000), 6.97, 0.05);
        CHECK_NEAR(turnsPerSecond(rig, 330), 6.75, 0.05);
    }

    void eachSpeedCanBeTrimmedWhilePlaying() {
        const auto trimmed = [](float speed, const char* control, float percent, double hz) {
            return turnsPerSecond(EffectRig("rotary")
                                      .set("speed", speed)
                                      .set("drum_up_time", 10)
                                      .set("drum_down_time", 10)
                                      .at(0.1, control, percent),
                                  hz);
        };
        CHECK_NEAR(trimmed(kFast, "horn_fast", 75, 2000), 0.75 * 6.67, 0.05);
        CHECK_NEAR(trimmed(kFast, "horn_fast", 75, 330), 5.70, 0.05);
        CHECK_NEAR(trimmed(kFast, "drum_fast", 120, 330), 1.2 * 5.70, 0.05);
        CHECK_NEAR(trimmed(kSlow, "horn_slow", 150, 2000), 1.5 * 0.80, 0.02);
        CHECK_NEAR(trimmed(kSlow, "drum_slow", 200, 330), 2 * 0.667, 0.02);
    }

    void eachChangeOfSpeedCanBeMadeLongerOrShorter() {
        const auto ratio = [](float from, float to, bool horn, const char* control, float percent) {
            return secondsToChange(from, to, horn, {control, percent}) / secondsToChange(from, to, horn);
        };
        CHECK_NEAR(ratio(kSlow, kFast, true, "horn_up_time", 400), 4, 0.6);
        CHECK_NEAR(ratio(kFast, kSlow, true, "horn_down_time", 400), 4, 1.3);
        CHECK_NEAR(ratio(kSlow, kFast, false, "drum_up_time", 50), 0.5, 0.05);
        CHECK_NEAR(ratio(kFast, kSlow, false, "drum_down_time", 200), 2, 0.4);
        CHECK_NEAR(ratio(kSlow, kFast, false, "drum_down_time", 200), 1, 0.001);
    }

    void theDrumCanStandWhileTheHornTurns() {
        const EffectRig rig = EffectRig("rotary").set("speed", kFast).set("drum_stopped", 1);
        CHECK_BELOW(swingDb(heard(EffectRig(rig).set("balance", -1), 330, 2).amplitude), 0.01);
        CHECK_NEAR(turnsPerSecond(rig, 2000), 6.67, 0.05);
    }

    void aSecondMicrophonePutsTheDrumInStereo() {
        EffectRig rig = EffectRig("rotary").set("speed", kFast).set("balance", -1);
        const Signal bass = bandOf(whiteNoise(0.1, 3), 200, 700);
        const Stereo one = rig.run(bass);
        const Stereo two = rig.set("drum_stereo", 1).run(bass);
        QVERIFY(one.left.samples == one.right.samples);
        CHECK_BELOW(correlation(two.left, two.right), 0.7);
        CHECK_NEAR(rmsDb(two.right), rmsDb(two.left), 0.5);
        CHECK_ABOVE(rmsDb(two.mono()), rmsDb(two.left) - 3);
    }

    void directSoundMixesInWithoutDelay() {
        const Signal input = organNoise(-18);
        CHECK_BELOW(peakDb(EffectRig("rotary").set("direct", 1).run(input).left - input), -120);
        const auto throbDb = [](float direct) {
            const EffectRig rig = EffectRig("rotary").set("speed", kFast).set("direct", direct);
            return swingDb(heard(rig, 2000, 1).amplitude);
        };
        CHECK_BELOW(throbDb(0.95F), throbDb(0) - 10);
    }

    void theGuitarStackStandsStillAndPassesAGuitarsRange() {
        const EffectRig stack = EffectRig("rotary").choose("model", "stack").set("speed", kFast);
        CHECK_BELOW(swingDb(heard(stack, 2000, 1).amplitude), 0.01);
        const Signal response = stack.run(impulse(0.5)).left;
        const auto levelDb = [&](double hz) {
            return db(std::abs(responseAt(response, hz) / responseAt(response, 800)));
        };
        CHECK_BELOW(levelDb(40), -12);
        CHECK_ABOVE(levelDb(2800), 5);
        CHECK_BELOW(levelDb(10000), -20);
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
        CHECK_NEAR(rmsDb(EffectRig("rotary").set("speed", kStop).run(organNoise(-18)).left), -18, 1.5);
        for (const char* model : {"145", "stack"}) {
            CHECK_NEAR(rmsDb(EffectRig("rotary").choose("model", model).run(organNoise(-18)).left), -18, 1.5);
        }
    }

    void noBandCancelsInMono() {
        const Stereo sound = EffectRig("rotary").set("speed", kFast).run(whiteNoise(0.1, 4));
        for (int third = 0; third < 20; ++third) {
            const double hz = 80 * std::exp2(third / 3.0);
            // Two signals with nothing in common lose 3 dB.
            CHECK_ABOVE(rmsDb(bandOf(sound.mono(), hz, 1.26 * hz)), rmsDb(bandOf(sound.left, hz, 1.26 * hz)) - 4.5);
        }
    }
};

QTEST_APPLESS_MAIN(LeslieTest)
#include "leslie_test.moc"
