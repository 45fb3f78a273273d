#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"

#include <QTemporaryFile>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

Signal steady(const std::string& assignments, int note, const char* keyboard = "upper") {
    return plainB3(assignments).play(keyboard, note).run(2.2).after(0.2);
}

/// The lines within 25 dB of the strongest, from the lowest up.
std::vector<double> mainLinesHz(const Signal& signal) {
    std::vector<double> lines;
    for (const Line& line : spectralLines(signal, strongestLine(signal).db - 25)) {
        lines.push_back(line.hz);
    }
    std::ranges::sort(lines);
    return lines;
}

} // namespace

class GeneratorTest : public QObject {
    Q_OBJECT

private slots:
    void eightFootSoundsTheGearedPitchAtEveryRate() {
        for (const double rate : {44100, 48000, 96000, 192000}) {
            for (const auto& [note, hz] : {std::pair{69, 440.0}, {60, 261.5385}, {36, 65.3846}}) {
                ConsoleRig rig = plainB3(oneDrawbar(2)).play("upper", note);
                rig.setup.sampleRate = rate;
                CHECK_NEAR(cents(strongestLine(rig.run(2.2).after(0.2)).hz, hz), 0, 0.1);
            }
        }
    }

    void everyContactReachesItsWheel() {
        for (int drawbar = 0; drawbar < 9; ++drawbar) {
            ConsoleRig rig = plainB3(oneDrawbar(drawbar));
            for (int key = 0; key < 61; ++key) {
                rig.play("upper", 36 + key, key, key + 0.9);
            }
            const Signal all = rig.run(61);
            for (int key = 0; key < 61; ++key) {
                const double hz = strongestLine(all.between(key + 0.1, key + 0.9)).hz;
                CHECK_NEAR(cents(hz, gearedHz(wiredWheel(36 + key, drawbar))), 0, 0.1);
            }
        }
    }

    void allDrawbarsGiveNineLinesAndFoldBackToFive() {
        const std::map<int, std::vector<double>> expected{
            {60, {130.77, 261.54, 392.00, 523.08, 784.00, 1046.15, 1318.40, 1568.00, 2092.31}},
            {96, {1046.15, 2092.31, 3136.00, 4189.09, 5280.00}}};
        for (const auto& [note, lines] : expected) {
            const std::vector<double> found = mainLinesHz(steady("upper.drawbars=888888888", note));
            QCOMPARE(found.size(), lines.size());
            for (std::size_t index = 0; index < lines.size(); ++index) {
                CHECK_NEAR(found[index], lines[index], 0.02);
            }
        }
    }

    void lowestSixteenFootOctaveRepeatsMoreSoftly() {
        const Line folded = strongestLine(steady(oneDrawbar(0), 36));
        const Line plain = strongestLine(steady(oneDrawbar(0), 48));
        CHECK_NEAR(folded.hz, 65.385, 0.005);
        CHECK_NEAR(plain.hz, 65.385, 0.005);
        CHECK_BETWEEN(plain.db - folded.db, 3, 6);
    }

    void drawbarStepsFollowEitherTable() {
        const std::map<std::string, std::array<double, 8>> tables{
            {"nominal", {-21, -18, -15, -12, -9, -6, -3, 0}},
            {"measured", {-32.1, -26.1, -20, -15.2, -10.5, -6, -3, 0}}};
        const double fullDb = toneDb(steady(oneDrawbar(2), 69), 440);
        for (const auto& [steps, levels] : tables) {
            for (int position = 1; position <= 8; ++position) {
                const Signal tone = steady(oneDrawbar(2, position) + " generator.steps=" + steps, 69);
                CHECK_NEAR(toneDb(tone, 440) - fullDb, levels.at(position - 1), 0.2);
            }
        }
        QCOMPARE(peakDb(steady(oneDrawbar(2, 0), 69)), -300.0);
    }

    void aSecondContactRobsTheFirstWheneverItCloses() {
        for (const double start : {1.0, 1.00047, 1.00095}) {
            // A real wheel 37 would add a second harmonic of its own at this pitch.
            const Signal sound = plainB3("upper.drawbars=008800000 generator.condition=clean")
                                     .play("upper", 72)
                                     .play("upper", 60, start)
                                     .run(2.2);
            // Wheel 49 has 52 ohms, and both wires 24.
            CHECK_NEAR(toneDb(sound.after(1.2), 523.08) - toneDb(sound.between(0.2, 1), 523.08), 1.5, 0.2);
        }
    }

    void theLowerManualRobsTheUpper() {
        const auto upperDb = [](bool withLower) {
            ConsoleRig rig = plainB3("upper.drawbars=008000000 lower.drawbars=008000000").tap("generator.upper");
            return toneDb(rig.play("upper", 72).play("lower", withLower ? 72 : 71).run(1.2).after(0.2), 523.08);
        };
        CHECK_NEAR(upperDb(true) - upperDb(false), db((1 + 52.0 / 24) / (1 + 2 * 52.0 / 24)), 0.1);
    }

    void trebleFallsAsOnMeasuredConsoles() {
        const auto levelDb = [](int drawbar, int note) { return strongestLine(steady(oneDrawbar(drawbar), note)).db; };
        CHECK_NEAR(levelDb(0, 60) - levelDb(2, 60), 3.5, 3);
        CHECK_NEAR(levelDb(3, 72) - levelDb(2, 60), -5, 3);
        CHECK_NEAR(levelDb(8, 78) - levelDb(2, 60), -13.5, 3);
    }

    void leakageComesFromTheAxleAndNotTheNextSemitone() {
        const Signal tone = steady(oneDrawbar(2), 48);
        const double leakDb = toneDb(tone, 2092.31);
        CHECK_BETWEEN(toneDb(tone, 130.77) - leakDb, 35, 65);
        for (const int wheel : {24, 26, 72, 74}) {
            CHECK_BELOW(toneDb(tone, gearedHz(wheel)), leakDb - 10);
        }
        CHECK_BELOW(toneDb(steady(oneDrawbar(2) + " generator.leakage=0", 48), 2092.31), leakDb - 40);
        CHECK_ABOVE(toneDb(steady(oneDrawbar(2) + " generator.leakage=1", 48), 2092.31), leakDb + 6);
    }

    void aWheelsFilterStopsMostOfItsAxlesLeak() {
        // Wheel 1 shares wheel 49's axle, at -48 dB before the filter, and is next on the strip, at -54 dB after it.
        const Signal tone = plainB3(oneDrawbar(2)).tap("generator").play("upper", 72).run(2.2).after(0.2);
        CHECK_NEAR(toneDb(tone, gearedHz(1)) - toneDb(tone, gearedHz(49)), -54, 0.5);
    }

    void leakageGrowsWithTheKeysHeld() {
        const auto leakageDb = [](int keyCount) {
            ConsoleRig rig = plainB3(oneDrawbar(2)).tap("generator");
            for (int key = 0; key < keyCount; ++key) {
                rig.play("upper", 60 + key);
            }
            const Signal leaking = rig.run(1);
            return rmsDb(leaking - rig.set("generator.leakage=0").run(1));
        };
        CHECK_ABOVE(leakageDb(8), leakageDb(1) + 6);
    }

    void presetKeysSoundTheirWiring() {
        QCOMPARE(peakDb(steady("upper.drawbars=888888888 upper.preset=cancel", 60)), -300.0);
        const std::vector<std::array<const char*, 3>> presets{
            {"upper", "c#", "005320000"}, {"upper", "a", "327645222"}, {"lower", "d#", "007373430"}};
        for (const auto& [manual, key, digits] : presets) {
            const Signal preset = steady(std::string(manual) + ".preset=" + key, 60, manual);
            const Signal drawn = steady(std::string(manual) + ".drawbars=" + digits, 60, manual);
            QVERIFY(mainLinesHz(drawn).size() >= 3);
            for (const double hz : mainLinesHz(drawn)) {
                CHECK_NEAR(toneDb(preset, hz), toneDb(drawn, hz), 0.5);
            }
        }
        CHECK_NEAR(strongestLine(steady("upper.preset=a# upper.a#.drawbars=000800000", 69)).hz, 880, 0.01);
    }

    void pedalsMixComplexWheels() {
        const Signal sixteen = steady("pedal.drawbars=80", 36, "pedal");
        const Line fundamental = strongestLine(sixteen);
        CHECK_NEAR(fundamental.hz, 32.69, 0.01);
        // No busbar carries the fifth or the seventh, so these are the wheel's own.
        for (const int harmonic : {3, 5, 7}) {
            CHECK_ABOVE(toneDb(sixteen, harmonic * gearedHz(1)), fundamental.db - 30);
        }
        CHECK_NEAR(mainLinesHz(steady("pedal.drawbars=08", 36, "pedal")).front(), 65.38, 0.01);
    }

    void wheelsFlutterOnceATurn() {
        // Wheel 46 has 16 teeth.
        const auto levelOf = [](const std::string& flutter) {
            return demodulate(steady(oneDrawbar(2) + " generator.flutter=" + flutter, 69), 440, 60)
                .amplitude.between(0.3, 1.7);
        };
        CHECK_NEAR(rateHz(levelOf("1"), 5, 50), 440.0 / 16, 0.05);
        CHECK_BETWEEN(swingDb(levelOf("1")), db(1.01 / 0.99), db(1.055 / 0.945));
        CHECK_BELOW(swingDb(levelOf("0")), 0.01);
    }

    void agedCapacitorsDullTheFilteredWheelsUnevenly() {
        const auto lossDb = [](int note) {
            return strongestLine(steady(oneDrawbar(2), note)).db -
                   strongestLine(steady(oneDrawbar(2) + " generator.capacitors=aged", note)).db;
        };
        CHECK_NEAR(lossDb(71), 0, 0.01);
        const std::array losses{lossDb(72), lossDb(73), lossDb(74), lossDb(75), lossDb(76)};
        CHECK_ABOVE(std::ranges::min(losses), 0.3);
        CHECK_ABOVE(std::ranges::max(losses) - std::ranges::min(losses), 1);
    }

    void oneWheelsLevelCanBeEdited() {
        QTemporaryFile file;
        QVERIFY(file.open());
        file.write("extends = 'b3'\nname = 'Mine'\n[sources.generator.trim_db]\n46 = -6\n");
        file.flush();
        const auto changeDb = [&](int note) {
            const auto levelDb = [&](const std::string& console) {
                ConsoleRig rig(console);
                rig.tap("generator").set(oneDrawbar(2) + " percussion.enabled=off").play("upper", note);
                return strongestLine(rig.run(1).after(0.2)).db;
            };
            return levelDb(file.fileName().toStdString()) - levelDb("b3");
        };
        CHECK_NEAR(changeDb(69), -6, 0.01);
        CHECK_NEAR(changeDb(68), 0, 0.01);
        CHECK_NEAR(changeDb(70), 0, 0.01);
    }

    void tuningMovesEveryWheel() {
        CHECK_NEAR(strongestLine(steady(oneDrawbar(2) + " generator.tuning=442", 69)).hz, 442, 0.01);
        CHECK_NEAR(strongestLine(steady(oneDrawbar(2) + " generator.tuning=415", 60)).hz, 261.5385 * 415 / 440, 0.01);
    }

    void runOffBendsDownAndRecovers() {
        ConsoleRig rig = plainB3(oneDrawbar(2)).play("upper", 69);
        const Signal sound = rig.at(1, "generator.run=off").at(2, "generator.run=on").run(6);
        CHECK_BETWEEN(cents(strongestLine(sound.between(1.95, 2)).hz, 440), -400, -200);
        CHECK_NEAR(cents(strongestLine(sound.after(5)).hz, 440), 0, 0.1);
    }

    void aStalledMotorNeedsStart() {
        ConsoleRig rig = plainB3(oneDrawbar(2) + " generator.run=off").play("upper", 69).at(0, "generator.run=on");
        CHECK_BELOW(peakDb(rig.run(3)), -100);
        rig.at(3, "generator.run=off generator.start=on").at(11, "generator.run=on").at(15, "generator.start=off");
        const Signal sound = rig.run(19);
        CHECK_BETWEEN(cents(strongestLine(sound.between(14, 15)).hz, 440), 10, 100);
        CHECK_NEAR(cents(strongestLine(sound.after(18)).hz, 440), 0, 0.1);
    }
};

QTEST_APPLESS_MAIN(GeneratorTest)
#include "generator_test.moc"
