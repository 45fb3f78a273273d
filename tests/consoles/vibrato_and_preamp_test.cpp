#include "engine/tonewheel/vibrato_line.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/effect_rig.h"
#include "tests/support/hammond.h"

#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

using Complex = std::complex<double>;

ConsoleRig scanned(const std::string& mode, int note) {
    return plainB3(oneDrawbar(2) + " upper.vibrato=on scanner.mode=" + mode).play("upper", note);
}

Modulation modulationOf(const std::string& mode, int note) {
    const Modulation whole = demodulate(scanned(mode, note).run(6), gearedHz(note - 23), 120);
    return {whole.amplitude.between(0.5, 5.5), whole.cents.between(0.5, 5.5)};
}

double meanMagnitude(Signal signal) {
    for (float& sample : signal.samples) {
        sample = std::abs(sample);
    }
    return mean(signal);
}

const VibratoLineParts kFactoryLine{
    18, 0.5, 0, 4e-9, 1e-9, 15e3, {27e3, 56e3, 39e3, 33e3, 18e3, 12e3}, {68e3, 150e3, 150e3, 180e3, 180e3, 180e3}, 0};

/// Ohm's law, from the termination back to the input: the rail's voltage, then each tap's against the rail.
std::vector<Complex> ladderResponse(const VibratoLineParts& parts, double hz) {
    const Complex s(0, 2 * std::numbers::pi * hz);
    std::vector<Complex> taps(20);
    Complex volts = 1;
    Complex amperes = 0;
    for (std::size_t node = 19; node >= 1; --node) {
        const double dividerOhms = node <= 6 ? parts.upperOhms[node - 1] + parts.lowerOhms[node - 1] : HUGE_VAL;
        taps[node] = volts * (node <= 6 ? parts.lowerOhms[node - 1] / dividerOhms : 1);
        const Complex siemens = node == 19 ? s * parts.lastFarads + 1 / parts.terminationOhms
                                : node > 1 ? s * parts.farads
                                           : 0;
        amperes += volts * (siemens + 1 / dividerOhms);
        volts += node > 1 ? amperes * s * parts.henries : 0;
    }
    taps[0] = amperes * parts.railOhms;
    const Complex input = volts + taps[0];
    for (Complex& tap : taps) {
        tap /= input;
    }
    return taps;
}

} // namespace

class VibratoAndPreampTest : public QObject {
    Q_OBJECT

private slots:
    void everyTapOfTheLineFollowsTheCircuit() {
        for (const double rate : {44100, 48000, 96000}) {
            for (const double railOhms : {0.0, 22e3}) {
                VibratoLineParts parts = kFactoryLine;
                parts.railOhms = railOhms;
                LinearSystem line = makeVibratoLine(parts, rate);
                std::vector<Signal> responses(20, {{}, rate});
                for (int tick = 0; tick < 1000; ++tick) {
                    Tick signal{};
                    signal[0] = tick == 0 ? 1 : 0;
                    line.feed(signal);
                    for (int output = 0; output < 20; ++output) {
                        line.read(output, signal);
                        responses[output].samples.insert(responses[output].samples.end(), signal.begin(), signal.end());
                    }
                }
                for (const double hz : {65, 262, 1046, 2092, 4186, 5925}) {
                    const std::vector<Complex> expected = ladderResponse(parts, hz);
                    // Between frames the input is a cubic, whose error grows as the fourth power of the pitch.
                    const double tolerance = 1e-4 + std::pow(2 * std::numbers::pi * hz / rate, 4) / 12;
                    for (int output = 0; output < 20; ++output) {
                        CHECK_BELOW(std::abs(responseAt(responses[output], hz) - expected[output]), tolerance);
                    }
                }
            }
        }
    }

    void everySettingScansAt412Rpm() {
        for (const char* mode : {"v1", "c1", "v2", "c2", "v3", "c3"}) {
            CHECK_NEAR(rateHz(modulationOf(mode, 84).cents, 3, 10), 6.867, 0.02);
        }
    }

    void vibratoDepthsAreThoseOfTheCircuit() {
        for (const auto& [mode, depthCents] : {std::pair{"v1", 9}, {"v2", 13}, {"v3", 20}}) {
            const Modulation modulation = modulationOf(mode, 84);
            CHECK_NEAR(meanMagnitude(modulation.cents), depthCents, 0.25 * depthCents);
            CHECK_BETWEEN(swingDb(modulation.amplitude), 3, 6);
        }
    }

    void chorusSparesTheBassAndSwirlsTheTreble() {
        CHECK_BELOW(swingDb(modulationOf("c3", 60).amplitude), 2);
        CHECK_BETWEEN(swingDb(modulationOf("c3", 96).amplitude), 5, 9);
    }

    void chorusMixRunsFromTheRailToTheTaps() {
        const auto depthCents = [](const std::string& mix) {
            const Signal sound = scanned("c3", 69).set("scanner.chorus_mix=" + mix).run(3);
            return meanMagnitude(demodulate(sound, 440, 120).cents.between(0.5, 2.5));
        };
        CHECK_BELOW(depthCents("0"), 0.5);
        CHECK_NEAR(depthCents("1"), 21, 0.25 * 21);
    }

    void buzzComesAtTheRateOfThePlates() {
        const auto sidebandDb = [](const std::string& buzz) {
            return toneDb(scanned("v1", 69).set("scanner.buzz=" + buzz).run(3).after(0.5), 440 + 16 * 412.0 / 60);
        };
        CHECK_ABOVE(sidebandDb("1"), sidebandDb("0") + 20);
    }

    void eachManualHasItsOwnTabAndThePedalsFollowTheLower() {
        const auto isScanned = [](const char* keyboard, const std::string& tab) {
            ConsoleRig rig =
                plainB3("upper.drawbars=008000000 lower.drawbars=008000000 pedal.drawbars=08 scanner.mode=v3");
            const Signal dry = rig.play(keyboard, 60).run(0.5);
            return rmsDb(rig.set(tab + ".vibrato=on").run(0.5) - dry) > rmsDb(dry) - 20;
        };
        QVERIFY(isScanned("upper", "upper") && !isScanned("lower", "upper") && !isScanned("pedal", "upper"));
        QVERIFY(!isScanned("upper", "lower") && isScanned("lower", "lower") && isScanned("pedal", "lower"));
    }

    void theScannerFollowsTheMotor() {
        // Run, switched on too early, locks the shaft at half speed.
        ConsoleRig rig = scanned("v3", 84).at(0, "generator.run=off").at(3.2, "generator.run=on");
        const Signal sound = rig.run(12).after(6);
        CHECK_NEAR(rateHz(demodulate(sound, 523.08, 60).cents.between(0.5, 5.5), 1, 10), 6.867 / 2, 0.02);
    }

    void expressionSparesTheBassAndNeverMutes() {
        const auto fallDb = [](int note) {
            ConsoleRig rig = plainB3(oneDrawbar(2)).play("upper", note);
            const double openDb = strongestLine(rig.run(1).after(0.2)).db;
            return openDb - strongestLine(rig.set("expression=0").run(1).after(0.2)).db;
        };
        CHECK_BETWEEN(fallDb(83), 18, 35);
        CHECK_BETWEEN(fallDb(36), 3, fallDb(83) - 8);
    }

    void expressionRisesAllTheWayAtEveryPitch() {
        for (const double hz : {33, 130, 523, 2092, 5925}) {
            double lastDb = -100;
            for (int step = 0; step <= 10; ++step) {
                const Signal output =
                    EffectRig("preamp").set("expression", 0.1F * static_cast<float>(step)).run(sine(hz, 0.1, 0.8)).left;
                CHECK_ABOVE(toneDb(output.after(0.2), hz), lastDb);
                lastDb = toneDb(output.after(0.2), hz);
            }
        }
    }

    void toneCutsTrebleAndSoftLowersAll() {
        const auto changeDb = [](const char* control, float value, double hz) {
            const Signal input = sine(hz, 0.1, 1);
            return toneDb(EffectRig("preamp").set(control, value).run(input).left.after(0.2), hz) -
                   toneDb(EffectRig("preamp").run(input).left.after(0.2), hz);
        };
        CHECK_NEAR(changeDb("tone", 0, 65), 0, 0.5);
        CHECK_BELOW(changeDb("tone", 0, 4000), -10);
        CHECK_NEAR(changeDb("volume", 1, 65), -8, 0.1);
        CHECK_NEAR(changeDb("volume", 1, 4000), -8, 0.1);
    }

    void theValveCurveIsMild() {
        const Signal output = EffectRig("preamp").run(sine(110, 0.5, 1)).left.after(0.2);
        CHECK_BETWEEN(toneDb(output, 220) - toneDb(output, 110), -50, -35);
    }
};

QTEST_APPLESS_MAIN(VibratoAndPreampTest)
#include "vibrato_and_preamp_test.moc"
