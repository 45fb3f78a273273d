// What players have had done to their organs, as controls of the B-3.
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kLowCHz = 65.385;
constexpr double kLowFHz = 87.273;

ConsoleRig pedals(const std::string& assignments) {
    return plainB3("pedal.drawbars=08 pedal.string_bass=on generator.leakage=0 generator.flutter=0")
        .set(assignments)
        .tap("generator");
}

ConsoleRig percussion(const std::string& assignments) {
    return plainB3("percussion.enabled=on percussion.volume=normal percussion.decay=slow percussion.harmonic=second")
        .set("generator.leakage=0 generator.flutter=0")
        .set(assignments);
}

double levelAtDb(const Signal& sound, double hz, double seconds) {
    return toneDb(sound.between(seconds - 0.1, seconds + 0.1), hz);
}

/// Of what lies above the tones of the tests, against the whole.
double clickDb(const Signal& sound, double seconds) {
    return peakDb(bandOf(sound, 6000, 20000).between(seconds - 0.05, seconds + 0.1)) - peakDb(sound);
}

} // namespace

class ModificationsTest : public QObject {
    Q_OBJECT

private slots:
    void aSustainedPedalFallsSixtyDecibelsInItsTimeAndEndsInSilence() {
        for (const double seconds : {1.0, 3.0}) {
            const Signal sound = pedals(seconds == 1 ? "pedal.string_bass_decay=1" : "pedal.string_bass_decay=3")
                                     .play("pedal", 36, 0, 0.5)
                                     .run(5);
            CHECK_NEAR(levelAtDb(sound, kLowCHz, 0.5 + seconds / 2) - levelAtDb(sound, kLowCHz, 0.3), -30, 0.5);
            QCOMPARE(peakDb(sound.after(4.6)), -300.0);
        }
        QCOMPARE(peakDb(pedals("pedal.string_bass=off").play("pedal", 36, 0, 0.5).run(2).after(1)), -300.0);
    }

    void theNextPedalTakesOverFromOneThatRings() {
        const double heldDb = levelAtDb(pedals("").play("pedal", 41).run(1), kLowFHz, 0.5);
        for (const double start : {0.4, 0.6, 3.0}) {
            const Signal sound = pedals("").play("pedal", 36, 0, 0.5).play("pedal", 41, start).run(start + 1);
            CHECK_NEAR(levelAtDb(sound, kLowFHz, start + 0.5), heldDb, 0.1);
            CHECK_BELOW(toneDb(sound.after(start + 0.2), kLowCHz), heldDb - 60);
        }
        const Signal repeated = pedals("").play("pedal", 41, 0, 0.3).play("pedal", 41, 0.6).run(3.5);
        CHECK_NEAR(levelAtDb(repeated, kLowFHz, 3), heldDb, 0.1);
    }

    void switchingTheSustainOffDampsANoteThatRings() {
        ConsoleRig rig = pedals("pedal.string_bass_decay=8").play("pedal", 36, 0, 0.2).at(0.5, "pedal.string_bass=off");
        const Signal sound = rig.play("pedal", 41, 1.5, 2).run(3);
        QCOMPARE(peakDb(sound.between(0.7, 1.5)), -300.0);
        CHECK_NEAR(levelAtDb(sound, kLowFHz, 1.8), levelAtDb(pedals("").play("pedal", 41).run(1), kLowFHz, 0.5), 0.1);
        QCOMPARE(peakDb(sound.after(2.5)), -300.0);
    }

    void theManualsNeverSustain() {
        QCOMPARE(peakDb(pedals("lower.drawbars=888000000").play("lower", 48, 0, 0.2).run(0.5).after(0.3)), -300.0);
    }

    void percussionCanLeaveTheOneFootAndStillStrike() {
        const auto played = [](const char* assignments) {
            return percussion(oneDrawbar(8) + " percussion.volume=soft").set(assignments).play("upper", 60).run(2);
        };
        const Signal kept = played("percussion.keep_one_foot=on");
        CHECK_NEAR(toneDb(kept.after(1.2), 2092.31), toneDb(played("percussion.enabled=off").after(1.2), 2092.31),
                   0.01);
        CHECK_NEAR(levelAtDb(kept, 523.08, 0.2), levelAtDb(played(""), 523.08, 0.2), 0.01);
    }

    void percussionCanLeaveTheVolume() {
        const auto levelDb = [](const char* assignments) {
            return toneDb(percussion(oneDrawbar(2)).set(assignments).play("upper", 60).run(2).after(1.2), 261.54);
        };
        CHECK_NEAR(levelDb("percussion.keep_volume=on"), levelDb("percussion.enabled=off"), 0.01);
    }

    void everyKeyCanStrikeWithoutStrikingThoseThatAreHeld() {
        const Signal alone = percussion("").play("upper", 60, 1.5).run(3);
        const Signal legato = percussion("percussion.every_key=on").play("upper", 55).play("upper", 60, 1.5).run(3);
        for (const double seconds : {1.65, 2.0}) {
            CHECK_NEAR(levelAtDb(legato, 523.08, seconds), levelAtDb(alone, 523.08, seconds), 0.5);
            CHECK_BELOW(levelAtDb(legato, 392, seconds), levelAtDb(legato, 392, 0.15) - 80);
        }
        CHECK_BELOW(clickDb(legato, 1.8), -90);
    }

    void switchingEveryKeyUnderAHeldKeyStrikesNothing() {
        ConsoleRig rig = percussion("").play("upper", 60);
        const Signal sound = rig.at(1.5, "percussion.every_key=on").at(2, "percussion.every_key=off").run(2.5);
        CHECK_BELOW(peakDb(sound.after(1.45)), peakDb(sound) - 70);
    }

    void withoutFoldbackTheTopDropsOutAndTheBottomGoesDown() {
        const auto steady = [](int drawbar, int note, const char* foldback) {
            return plainB3(oneDrawbar(drawbar)).set(foldback).tap("generator").play("upper", note).run(1.5).after(0.5);
        };
        CHECK_NEAR(strongestLine(steady(8, 78, "generator.foldback=off")).hz, gearedHz(91), 0.05);
        QCOMPARE(peakDb(steady(8, 79, "generator.foldback=off")), -300.0);
        const Line lowest = strongestLine(steady(0, 36, "generator.foldback=off"));
        CHECK_NEAR(lowest.hz, gearedHz(1), 0.01);
        CHECK_NEAR(lowest.db, strongestLine(steady(0, 36, "")).db, 0.2);
        QVERIFY(!loadDescription("m3").spec.controls.find("generator.foldback"));
    }

    void foldbackSwitchesUnderHeldKeysAndLeavesNoneStuck() {
        ConsoleRig rig = plainB3("upper.drawbars=800000008").tap("generator");
        rig.play("upper", 36, 0, 1.5).play("upper", 90, 0, 1.5);
        const Signal sound = rig.at(0.5, "generator.foldback=off").run(2);
        CHECK_BELOW(levelAtDb(sound, gearedHz(91), 1), levelAtDb(sound, gearedHz(91), 0.3) - 40);
        QCOMPARE(peakDb(sound.after(1.6)), -300.0);
        const Signal back = rig.at(1, "generator.foldback=on").run(2);
        CHECK_NEAR(levelAtDb(back, gearedHz(91), 1.3), levelAtDb(back, gearedHz(91), 0.3), 0.1);
        QCOMPARE(peakDb(back.after(1.6)), -300.0);
    }

    void percussionStillStrikesOnceWhereTheOneFootHasNoWheel() {
        const Signal sound = percussion("generator.foldback=off").play("upper", 84).run(2);
        CHECK_ABOVE(peakDb(sound), -35);
        CHECK_BELOW(peakDb(sound.after(1.5)), -120);
    }

    void humHasThePitchOfTheMainsAndNeedsNoKey() {
        for (const int hz : {50, 60}) {
            const Signal sound = plainB3("generator.hum=1 generator.mains_hz=" + std::to_string(hz)).run(2).after(0.5);
            const std::vector<Line> lines = spectralLines(sound, -90);
            QCOMPARE(lines.size(), 2U);
            CHECK_NEAR(std::min(lines[0].hz, lines[1].hz), hz, 0.01);
            CHECK_NEAR(std::max(lines[0].hz, lines[1].hz), 2 * hz, 0.01);
        }
    }

    void eachToneControlMovesItsOwnRange() {
        const auto changeDb = [](const std::string& assignments, int drawbar, int note) {
            const auto levelDb = [&](const std::string& tone) {
                return strongestLine(plainB3(oneDrawbar(drawbar)).set(tone).play("upper", note).run(1).after(0.3)).db;
            };
            return levelDb(assignments) - levelDb("");
        };
        CHECK_NEAR(changeDb("preamp.bass=9", 2, 36), 9, 1);
        CHECK_NEAR(changeDb("preamp.bass=9", 8, 78), 0, 1);
        CHECK_NEAR(changeDb("preamp.middle=9", 2, 76), 9, 1.5);
        CHECK_NEAR(changeDb("preamp.treble=9", 8, 78), 9, 1);
        CHECK_NEAR(changeDb("preamp.treble=9", 2, 36), 0, 1);
        CHECK_NEAR(changeDb("preamp.bass=-6 preamp.middle=-6 preamp.treble=-6", 2, 76), -6, 0.01);
    }

    void theSpringRingsOnOnceItIsSwitchedIn() {
        const auto tailDb = [](const char* assignments) {
            const Signal sound = plainB3(oneDrawbar(2)).set(assignments).play("upper", 72, 0, 0.5).run(1.3);
            return rmsDb(sound.after(1)) - rmsDb(sound.between(0.1, 0.5));
        };
        CHECK_BELOW(tailDb(""), -100);
        CHECK_ABOVE(tailDb("spring-tank.enabled=on"), -45);
    }

    void noneOfThemClicksWhenItIsMoved() {
        for (const char* move : {"generator.condition=clean", "generator.condition=aged", "generator.foldback=off",
                                 "generator.hum=1", "percussion.keep_volume=on", "percussion.every_key=on"}) {
            const Signal sound = percussion("upper.drawbars=808000000").play("upper", 40).at(0.5003, move).run(1);
            QVERIFY2(clickDb(sound, 0.5) < -70, move);
        }
    }
};

QTEST_APPLESS_MAIN(ModificationsTest)
#include "modifications_test.moc"
