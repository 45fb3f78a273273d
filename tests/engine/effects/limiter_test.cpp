#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

using namespace halfmoon::test;

class LimiterTest : public QObject {
    Q_OBJECT

private slots:
    void leavesSoundBelowTheCeilingUntouched() {
        const Signal input = sine(440, 0.85, 0.5);
        QVERIFY(EffectRig("limiter").run(input).left.samples == input.samples);
    }

    void noPeakPassesTheCeiling() {
        for (const double rate : {44100.0, 48000.0, 96000.0}) {
            Signal input = whiteNoise(0.2, 1, rate);
            for (std::size_t frame = 0; frame < input.samples.size(); frame += 4999) {
                input.samples[frame] = 100;
            }
            CHECK_NEAR(peakDb(EffectRig("limiter").set("ceiling", -6).run(input).left), -6.0, 1e-4);
        }
    }

    void aLoudPedalNoteIsTurnedDownAndNotDistorted() {
        const Signal output = EffectRig("limiter").run(sine(32.7, 4, 3)).left.between(1, 2.9);
        CHECK_NEAR(toneDb(output, 32.7), -1.0, 0.05);
        CHECK_BELOW(strongestLine(output, 50).db, -80);
    }

    void bothChannelsShareOneGain() {
        const Stereo output = EffectRig("limiter").run(Stereo{sine(500, 2, 1), sine(700, 0.2, 1)});
        CHECK_NEAR(toneDb(output.left, 500) - toneDb(output.right, 700), 20.0, 0.01);
    }

    void letsGoCompletelyAfterAPeak() {
        Signal input = sine(440, 0.1, 2);
        input.samples[100] = 10;
        const Signal output = EffectRig("limiter").run(input).left;
        CHECK_BELOW(rmsDb(output.between(0.005, 0.03)), rmsDb(input.after(1)) - 20);
        QVERIFY(output.after(1).samples == input.after(1).samples);
    }
};

QTEST_APPLESS_MAIN(LimiterTest)
#include "limiter_test.moc"
