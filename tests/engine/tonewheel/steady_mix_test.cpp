#include "engine/dsp/random.h"
#include "engine/tonewheel/steady_mix.h"
#include "tests/support/checks.h"

using namespace halfmoon;

class SteadyMixTest : public QObject {
    Q_OBJECT

private slots:
    void equalsTheSumOfItsTerminalsAndEndsInExactSilence() {
        Random random(1);
        WheelTicks wheels{};
        WheelSet all;
        for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
            std::ranges::generate(wheels[wheel], [&] { return random.between(-1, 1); });
            all.set(wheel);
        }
        std::ranges::generate(wheels[kHarnessSlot], [&] { return random.between(-1, 1); });
        Crosstalk crosstalk{Settings(Crosstalk::settings())};
        SteadyMix mix;
        Tick sum;
        for (int round = 0; round < 2000; ++round) {
            crosstalk.setGain(static_cast<float>(round / 70 % 3) * 2);
            const int terminal = 1 + static_cast<int>(random.bits() % kWheelCount);
            mix.setGain(terminal, round % 3 == 0 ? random.between(0, 0.1F) : 0);
            mix.follow(crosstalk);
            mix.render(wheels, sum);
            const WheelTicks& terminals = crosstalk.mix(wheels, all);
            for (const int each : all) {
                add(sum, terminals[each], -mix.gain(each));
            }
            CHECK_BELOW(peak(sum), 1e-6);
        }
        for (const int terminal : all) {
            mix.setGain(terminal, 0);
        }
        mix.follow(crosstalk);
        QVERIFY(!mix.wheels().any());
    }
};

QTEST_APPLESS_MAIN(SteadyMixTest)
#include "steady_mix_test.moc"
