#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

Signal generatorOf(const std::string& console, const std::string& assignments, const char* keyboard, int note) {
    return ConsoleRig(console).tap("generator").set(assignments).play(keyboard, note).run(1.5).after(0.5);
}

/// Which of the channels sound.
std::string soundingOf(const ConsoleRig& rig) {
    std::string sounding;
    for (const Signal& channel : rig.channels(0.5)) {
        sounding += peakDb(channel) > -60 ? 'x' : peakDb(channel) == -300 ? '-' : '?';
    }
    return sounding;
}

} // namespace

class OtherConsolesTest : public QObject {
    Q_OBJECT

private slots:
    void everyDemoIsLoudAndClean() {
        for (const std::string& name : builtInConsoles().names()) {
            ConsoleRig rig(name);
            rig.setup.channels = 2;
            const Signal sound = rig.perform(rig.description.demo).run(45);
            qInfo("%s: %.1f dB RMS, peak %.1f dB", name.c_str(), rmsDb(sound), peakDb(sound));
            CHECK_NEAR(rmsDb(sound), -18.5, 3);
            // The limiter would hold it at -1.
            CHECK_BELOW(peakDb(sound), -1.2);
        }
    }

    void ordinaryPlayingIsNearMinusEighteenAndEveryKeyStaysLoud() {
        if (realInput("bench").empty()) {
            QSKIP("the benchmark performances are not beside the checkout");
        }
        CHECK_NEAR(rmsDb(ConsoleRig("b3").perform(realInput("bench/jazz.mid")).run(60)), -18, 2);
        for (const char* piece : {"bench/jazz.mid", "bench/gospel.mid"}) {
            const Stereo sound = ConsoleRig("b3").perform(realInput(piece), "setbfree").stereo(60);
            qInfo("%s peaks at %.1f and %.1f dB", piece, peakDb(sound.left), peakDb(sound.right));
            CHECK_BELOW(std::max(peakDb(sound.left), peakDb(sound.right)), -1.2);
        }
        for (const char* controller : {"", "setbfree"}) {
            const Signal all = ConsoleRig("b3").perform(realInput("bench/every-key.mid"), controller).run(20).after(5);
            CHECK_ABOVE(rmsDb(all), -18);
            CHECK_BELOW(peakDb(all), -0.99);
        }
    }

    void a100RingsOnInItsSpringsAndHasSpeakersThatStandStill() {
        const auto tailDb = [](const char* console) {
            const Signal sound = ConsoleRig(console).set("room.enabled=off").play("upper", 60, 0, 0.5).run(1.3);
            return rmsDb(sound.after(1)) - rmsDb(sound.between(0.1, 0.5));
        };
        CHECK_ABOVE(tailDb("a100"), -45);
        CHECK_BELOW(tailDb("b3"), -100);
        const auto throbDb = [](const std::string& speakers) {
            ConsoleRig rig("a100");
            rig.set(oneDrawbar(2) +
                    " upper.vibrato=off percussion.enabled=off spring.mix=0 room.mix=0 rotary.speed=fast");
            const Signal sound = rig.set("speakers=" + speakers).play("upper", 84).run(2);
            return swingDb(demodulate(sound, 1046.15, 100).amplitude.between(0.5, 1.5));
        };
        CHECK_BELOW(throbDb("main"), 0.5);
        CHECK_ABOVE(throbDb("echo"), 5);
    }

    void m3HasOffsetManualsTwelvePedalsAndNoFoldback() {
        const std::vector<KeyboardSpec> keyboards = loadDescription("m3").spec.keyboards;
        QCOMPARE(keyboards[0].keyCount(), 44);
        QCOMPARE(keyboards[1].keyCount(), 44);
        QCOMPARE(keyboards[0].lowestNote - keyboards[1].lowestNote, 12);
        QCOMPARE(keyboards[2].keyCount(), 12);
        QVERIFY(!keyboards[0].presetControl);
        const std::string oneFoot = oneDrawbar(8) + " percussion.enabled=off";
        CHECK_NEAR(strongestLine(generatorOf("m3", oneFoot, "upper", 78)).hz, 5924.57, 0.05);
        QCOMPARE(peakDb(generatorOf("m3", oneFoot, "upper", 79)), -300.0);
        CHECK_NEAR(strongestLine(generatorOf("m3", "lower.drawbars=80000000", "lower", 69)).hz, 440, 0.01);
    }

    void modelARunsDownToWheelOneAndShakesOnlyTheLoudness() {
        const Signal lowest = generatorOf("model-a", oneDrawbar(0), "upper", 36);
        CHECK_NEAR(strongestLine(lowest).hz, 32.69, 0.01);
        CHECK_BELOW(toneDb(lowest, 3 * gearedHz(1)), strongestLine(lowest).db - 30);
        ConsoleRig rig = ConsoleRig("model-a").tap("preamp").set(oneDrawbar(2)).play("upper", 69);
        const Modulation shake = demodulate(rig.run(4), 440, 100);
        CHECK_NEAR(rateHz(shake.amplitude.between(0.5, 3.5), 1, 15), 5, 0.05);
        CHECK_ABOVE(swingDb(shake.amplitude.between(0.5, 3.5)), 3);
        CHECK_BELOW(highest(shake.cents.between(0.5, 3.5)), 2);
        QVERIFY(!rig.description.spec.controls.find("percussion.enabled"));
        QVERIFY(!rig.description.spec.controls.find("scanner.mode"));
    }

    void liteClicksWithItsSixthHarmonicForSeventyMilliseconds() {
        const Signal note = ConsoleRig("lite").tap("generator").set(oneDrawbar(2)).play("upper", 60, 0.1, 0.6).run(0.8);
        const Signal sixth = demodulate(note, 1568, 400).amplitude;
        CHECK_NEAR(mean(sixth.between(0.137, 0.139)) / mean(sixth.between(0.109, 0.111)), (70.0 - 35) / (70 - 7), 0.03);
        CHECK_BELOW(db(highest(sixth.between(0.19, 0.55)) / highest(sixth)), -50);
        CHECK_ABOVE(peakDb(note.between(0.1, 0.115)), peakDb(note.between(0.3, 0.5)) + 1);
        QCOMPARE(peakDb(note.after(0.61)), -300.0);
    }

    void liteHasTremoloWobbleAndTheExampleTimbre() {
        ConsoleRig rig = ConsoleRig("lite").tap("preamp").set(oneDrawbar(2)).play("upper", 69);
        CHECK_NEAR(rateHz(demodulate(rig.run(4), 440, 60).amplitude.between(0.5, 3.5), 1, 50), 5, 0.05);
        rig.set("tremulant.enabled=off");
        CHECK_NEAR(rateHz(demodulate(rig.run(4), 440, 60).amplitude.between(0.5, 3.5), 1, 50), 27.5, 0.05);
        const Signal example = generatorOf("lite", "upper.preset=c#", "upper", 57);
        for (const auto& [hz, amplitude] : {std::pair{440.0, 0.2}, {659.2, 0.2}, {1760.0, 0.1}}) {
            CHECK_NEAR(toneDb(example, hz) - toneDb(example, 220), db(amplitude), 0.1);
        }
        QCOMPARE(rig.description.spec.buses.back().chain.front().type->name, "rotary-lite");
    }

    void studioSendsEachSpeakerItsOwn() {
        const auto played = [](const std::string& speakers, const char* keyboard) {
            return ConsoleRig("b3-studio").set("speakers=" + speakers).play(keyboard, 40);
        };
        QCOMPARE(soundingOf(played("echo", "upper")), "xxxx---");
        QCOMPARE(soundingOf(played("main", "upper")), "----xx-");
        QCOMPARE(soundingOf(played("ensemble", "upper")), "xxxxxx-");
        QCOMPARE(soundingOf(played("echo", "pedal")), "xxxx--x");
    }

    void studioLesliesTurnAtTheirOwnSpeedsUnderOneSwitch() {
        ConsoleRig rig = ConsoleRig("b3-studio").set(oneDrawbar(2) + " upper.vibrato=off room.mix=0 rotary.speed=fast");
        const std::vector<Signal> channels = rig.play("upper", 96).channels(6);
        const auto rpmOf = [&](int channel) {
            return 60 * rateHz(demodulate(channels[channel], 2092.31, 150).amplitude.between(1, 5.5), 3, 10);
        };
        CHECK_NEAR(rpmOf(0), 400, 1);
        CHECK_NEAR(rpmOf(2), 409, 1);
    }

    void eachStudioPedalChangesTheSound() {
        const ConsoleRig rig = ConsoleRig("b3-studio").tap("stomp").play("upper", 60);
        const Signal dry = rig.run(1);
        for (const std::string pedal : {"phaser", "flanger", "vibrato", "chorus", "doubler"}) {
            CHECK_ABOVE(rmsDb(ConsoleRig(rig).set(pedal + ".enabled=on").run(1) - dry), rmsDb(dry) - 15);
        }
    }

    void studioFoldsDownToStereoWithNothingLost() {
        ConsoleRig rig =
            ConsoleRig("b3-studio").set("speakers=ensemble expression=0.5").play("upper", 60).play("pedal", 36);
        const std::vector<Signal> seven = rig.channels(1);
        rig.setup.channels = 2;
        QVERIFY(Engine(rig.description.spec, rig.setup).foldedDown());
        const Stereo two = rig.stereo(1);
        CHECK_BELOW(peakDb(two.left - (seven[0] + seven[2] + seven[4] + seven[6] * std::sqrt(0.5))), -120);
        CHECK_BELOW(peakDb(two.right - (seven[1] + seven[3] + seven[5] + seven[6] * std::sqrt(0.5))), -120);
    }
};

QTEST_APPLESS_MAIN(OtherConsolesTest)
#include "other_consoles_test.moc"
