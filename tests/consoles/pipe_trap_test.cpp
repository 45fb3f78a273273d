#include "engine/pipes/trap_sounds.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// The frequency below which half of the power lies.
double medianHz(const Signal& sound) {
    const Spectrum spectrum(sound);
    double hz = 20;
    while (spectrum.powerBetween(0, hz) < spectrum.powerBetween(hz, sound.rate / 2)) {
        hz *= 1.05;
    }
    return hz;
}

/// How often the level leaps by 10 dB within 5 ms.
int strokesIn(const Signal& sound) {
    constexpr double kStepSeconds = 0.005;
    int strokes = 0;
    double beforeDb = -100;
    bool wasRising = false;
    for (int step = 0; (step + 1) * kStepSeconds < sound.seconds(); ++step) {
        const double levelDb = std::max(rmsDb(sound.between(step * kStepSeconds, (step + 1) * kStepSeconds)), -100.0);
        const bool rising = levelDb > beforeDb + 10;
        strokes += rising && !wasRising ? 1 : 0;
        wasRising = rising;
        beforeDb = levelDb;
    }
    return strokes;
}

} // namespace

class PipeTrapTest : public QObject {
    Q_OBJECT

    SmallOrgan organ_;

    ConsoleRig trap(const std::string& sound, const std::string& more = {}) const {
        return organ_
            .rig("sources.chest.traps.it = { piston = 'It', sound = '" + sound + "' }\n" +
                 "divisions.swell.stops.it.trap = \"chest.it\"\n" + more)
            .set("stop.swell.it=on");
    }

private slots:
    void everyTrapSoundsAlikeAtAnyRateAndEndsInSilence() {
        for (const TrapSound& design : trapSounds()) {
            ConsoleRig rig = trap(design.name).at(0.1, "toy.it=on").at(1.1, "toy.it=off");
            const Signal sound = rig.run(9);
            qInfo("%s: peak %.1f dB, median %.0f Hz", design.name.c_str(), peakDb(sound),
                  medianHz(sound.between(0, 0.4)));
            QCOMPARE(peakDb(sound.between(0, 0.099)), -300.0);
            CHECK_BETWEEN(peakDb(sound), -32, -6);
            QCOMPARE(peakDb(sound.after(8.5)), -300.0);
            for (const double rate : {44100, 96000}) {
                rig.setup.sampleRate = rate;
                CHECK_NEAR(rmsDb(rig.run(1)), rmsDb(sound.between(0, 1)), 2);
            }
        }
    }

    void eachLiesWhereItsInstrumentDoes() {
        for (const auto& [name, fromHz, toHz] : {std::tuple{"bass-drum", 45, 100},
                                                 {"snare-drum", 1000, 5000},
                                                 {"wood-block", 700, 1200},
                                                 {"castanets", 1500, 3500},
                                                 {"crash-cymbal", 2000, 8000},
                                                 {"tambourine", 5000, 11000}}) {
            CHECK_BETWEEN(medianHz(trap(name).play("swell", 60, 0.1, 0.2).run(0.3)), fromHz, toHz);
        }
        const Signal cymbal = trap("crash-cymbal").play("swell", 60, 0, 0.1).run(2);
        CHECK_BETWEEN(rmsDb(cymbal.between(0, 0.2)) - rmsDb(cymbal.between(1, 1.2)), 15, 30);
    }

    void aChordStrikesOnceAndEachLaterKeyAgain() {
        ConsoleRig rig = trap("wood-block");
        rig.play("swell", 60, 0.1).play("swell", 64, 0.115, 0.3).play("swell", 67, 0.13);
        QVERIFY(rig.run(0.9).samples == trap("wood-block").play("swell", 60, 0.1).run(0.9).samples);
        const Signal sound = rig.play("swell", 72, 1).run(2);
        QCOMPARE(strokesIn(sound), 2);
        // No two blows are the same.
        CHECK_ABOVE(rmsDb(sound.between(0.1, 0.3) - sound.between(1, 1.2)), rmsDb(sound.between(1, 1.2)) - 25);
    }

    void neitherATabNorACouplerNorTheTuttiStrikesIt() {
        ConsoleRig rig = trap("wood-block").set("stop.swell.it=off coupler.swell-to-great=on");
        rig.play("swell", 60).at(0.2, "stop.swell.it=on").play("great", 62, 0.4);
        QCOMPARE(peakDb(rig.run(1)), -300.0);
        // A slow pipe, whose own onset stays out of the block's band.
        ConsoleRig full =
            trap("wood-block", "sources.chest.speech = 4").set("stop.swell.it=off tutti=on").play("swell", 36, 0.1);
        CHECK_BELOW(peakDb(bandOf(full.run(0.5), 2000, 4000).between(0.05, 0.4)), -80);
    }

    void aRollLastsAsLongAsAKeyIsDown() {
        const Signal sound =
            trap("wood-block", "divisions.swell.stops.it.reiterate_hz = 10").play("swell", 60, 0, 1.95).run(3);
        QCOMPARE(strokesIn(sound), 20);
        QCOMPARE(strokesIn(sound.after(2.2)), 0);
    }

    void aSirenRunsUpWhileItsPistonIsHeld() {
        const Signal sound = trap("siren").at(0, "toy.it=on").at(3, "toy.it=off").run(4.5);
        const auto hzAt = [&](double seconds) { return strongestLine(sound.between(seconds, seconds + 0.05)).hz; };
        CHECK_BELOW(hzAt(0.3), 0.6 * hzAt(2.9));
        CHECK_BELOW(hzAt(3.7), 0.6 * hzAt(2.9));
    }

    void theBriefestPressSoundsAndNoneSoundsForEver() {
        CHECK_ABOVE(rmsDb(trap("train-whistle").at(0, "toy.it=on toy.it=off").run(0.35).after(0.2)), -30);
        ConsoleRig held = trap("train-whistle").at(0, "toy.it=on");
        const Signal stuck = held.run(12);
        CHECK_ABOVE(rmsDb(stuck.between(5, 6)), -30);
        QCOMPARE(peakDb(stuck.after(11.5)), -300.0);
        Event panic;
        panic.type = EventType::releaseAll;
        QCOMPARE(peakDb(held.at(1, panic).run(3).after(2.5)), -300.0);
    }

    void theBlockSizeChangesNothing() {
        ConsoleRig rig("theatre");
        rig.set("stop.accompaniment.castanets=on stop.solo.xylophone-reit=on coupler.solo-pizzicato=on");
        rig.play("accompaniment", 60, 0.013, 0.5).play("solo", 72, 0.1).at(0.21, "toy.bird=on toy.crash-cymbal=on");
        const Signal sound = rig.run(1);
        rig.blockFrames = 37;
        QVERIFY(rig.run(1).samples == sound.samples);
    }

    void thePedalsSecondTouchAddsItsCymbal() {
        ConsoleRig rig("theatre");
        rig.set("room.enabled=off")
            .at(0, "cancel=on cancel=off stop.pedal.bass-drum=on stop.pedal-second.crash-cymbal=on");
        const int pedal = *rig.description.spec.findKeyboard("pedal");
        const Signal sound = rig.play("pedal", 36, 0.1).at(1, Event::key(EventType::keyDepth, pedal, 36, 1)).run(2);
        CHECK_ABOVE(rmsDb(bandOf(sound, 40, 100).between(0.1, 0.3)), -36);
        const Signal treble = bandOf(sound, 3000, 12000);
        CHECK_ABOVE(rmsDb(treble.between(1.1, 1.5)), rmsDb(treble.between(0.2, 0.9)) + 40);
    }
};

QTEST_APPLESS_MAIN(PipeTrapTest)
#include "pipe_trap_test.moc"
