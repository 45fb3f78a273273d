#include "tests/support/checks.h"
#include "tests/support/effect_rig.h"

using namespace halfmoon::test;

namespace {

constexpr std::array kRates{44100.0, 48000.0, 96000.0, 192000.0};

double gainDb(const EffectRig& rig, double hz, double rate = 48000) {
    return db(std::abs(responseAt(rig.run(impulse(0.3, rate)).left, hz)));
}

} // namespace

class ToneTest : public QObject {
    Q_OBJECT

private slots:
    void aFlatEqAndAnOpenSwellChangeNoBit() {
        const Signal input = whiteNoise(0.2, 0.2);
        QVERIFY(EffectRig("eq").run(input).left.samples == input.samples);
        QVERIFY(EffectRig("swell").run(input).left.samples == input.samples);
    }

    void eqIsFlatAgainOnceItsControlsReturn() {
        const Signal input = whiteNoise(0.2, 1.5);
        EffectRig rig = EffectRig("eq").set("bass", 9).set("high_cut", 200);
        const Signal output = rig.at(0.1, "bass", 0).at(0.1, "high_cut", 20000).run(input).left;
        QVERIFY(output.after(1).samples == input.after(1).samples);
    }

    void aControlThatIsMovedEndsWhereOneThatWasSetBegins() {
        const Signal input = whiteNoise(0.2, 1.5);
        const std::array<std::pair<std::string, float>, 4> values{
            {{"low_cut", 90}, {"high_mid", 7}, {"high_mid_hz", 900}, {"high_mid_q", 3}}};
        EffectRig set("eq");
        EffectRig moved("eq");
        for (const auto& [control, value] : values) {
            set.set(control, value);
            moved.at(0.1, control, value);
        }
        CHECK_BELOW(peakDb((moved.run(input).left - set.run(input).left).after(1)), -110);
    }

    void cutsAreFourthOrderLinkwitzRiley() {
        for (const double rate : kRates) {
            const EffectRig low = EffectRig("eq").set("high_cut", 80);
            const EffectRig high = EffectRig("eq").set("low_cut", 80);
            const Signal both = low.run(impulse(0.3, rate)).left + high.run(impulse(0.3, rate)).left;
            for (const double hz : {20.0, 40.0, 80.0, 160.0, 640.0}) {
                CHECK_NEAR(gainDb(low, hz, rate), -db(1 + std::pow(hz / 80, 4)), 0.05);
                CHECK_NEAR(gainDb(high, hz, rate), -db(1 + std::pow(80 / hz, 4)), 0.05);
                CHECK_NEAR(db(std::abs(responseAt(both, hz))), 0.0, 0.01);
            }
        }
    }

    void shelvesReachHalfTheirGainAtTheCorner() {
        for (const double rate : kRates) {
            const EffectRig bass = EffectRig("eq").set("bass", 12).set("bass_hz", 200);
            CHECK_NEAR(gainDb(bass, 10, rate), 12.0, 0.02);
            CHECK_NEAR(gainDb(bass, 200, rate), 6.0, 0.02);
            CHECK_NEAR(gainDb(bass, 4000, rate), 0.0, 0.02);
            const EffectRig treble = EffectRig("eq").set("treble", -10).set("treble_hz", 2000).set("gain", 3);
            CHECK_NEAR(gainDb(treble, 100, rate), 3.0, 0.02);
            CHECK_NEAR(gainDb(treble, 2000, rate), -2.0, 0.02);
            CHECK_NEAR(gainDb(treble, 20000, rate), -7.0, 0.02);
        }
    }

    void bellsHaveTheirGainAndWidth() {
        for (const std::string band : {"low_mid", "high_mid"}) {
            const EffectRig rig = EffectRig("eq").set(band, -12).set(band + "_hz", 600).set(band + "_q", 2);
            CHECK_NEAR(gainDb(rig, 600), -12.0, 0.01);
            // The frequencies of half the gain are centre / Q apart, with the centre their geometric mean.
            CHECK_NEAR(gainDb(rig, std::hypot(600, 150) + 150), -6.0, 0.03);
            CHECK_NEAR(gainDb(rig, std::hypot(600, 150) - 150), -6.0, 0.03);
        }
    }

    void aClosedSwellBoxIsSoftAndDark() {
        for (const double rate : kRates) {
            const EffectRig closed = EffectRig("swell").set("position", 0);
            CHECK_NEAR(gainDb(closed, 100, rate), -6.0, 0.5);
            CHECK_NEAR(gainDb(closed, 1000, rate), -15.0, 0.5);
            CHECK_BETWEEN(gainDb(closed, 4000, rate), -25, -20);
        }
    }

    void theSwellGrowsSteadilyAndMostInItsFirstThird() {
        for (const double hz : {100.0, 1000.0, 4000.0}) {
            const auto at = [hz](float position) { return gainDb(EffectRig("swell").set("position", position), hz); };
            for (int step = 0; step < 10; ++step) {
                CHECK_ABOVE(at(static_cast<float>(step + 1) / 10), at(static_cast<float>(step) / 10) + 0.01);
            }
            CHECK_ABOVE(at(1.0F / 3), at(0) / 2);
        }
    }

    void theShuttersTakeTheirTime() {
        EffectRig rig = EffectRig("swell").setting("travel_s", 0.3).at(0.2, "position", 0);
        const Signal level = demodulate(rig.run(sine(4000, 1, 1)).left, 4000, 1000).amplitude;
        CHECK_BETWEEN(db(mean(level.between(0.345, 0.355))), -4, -1);
        CHECK_ABOVE(swingDb(level.between(0.48, 0.8)), 3);
        CHECK_BELOW(swingDb(level.between(0.58, 0.8)), 0.1);
    }
};

QTEST_APPLESS_MAIN(ToneTest)
#include "tone_test.moc"
