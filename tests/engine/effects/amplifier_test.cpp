#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

using namespace halfmoon::test;

namespace {

double distortionDb(float drive) {
    const Signal output = EffectRig("amplifier").set("drive", drive).run(sine(220, 0.18, 1.5)).left.after(0.5);
    return toneDb(output, 660) - toneDb(output, 220);
}

} // namespace

class AmplifierTest : public QObject {
    Q_OBJECT

private slots:
    void fullDriveLeavesNoAliases() {
        for (const double rate : {44100, 48000, 96000}) {
            for (const auto& [hz, limitDb] : {std::pair{1046.0, -120}, {5925.0, rate < 48000 ? -76 : -94}}) {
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

QTEST_APPLESS_MAIN(AmplifierTest)
#include "amplifier_test.moc"
