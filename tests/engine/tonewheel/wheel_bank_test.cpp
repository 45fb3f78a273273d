#include "engine/dsp/simd.h"
#include "engine/tonewheel/wheel_bank.h"
#include "tests/support/checks.h"
#include "tests/support/signal.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

Signal twoSecondsOf(int wheel, const WheelShape& shape) {
    const auto bank = std::make_unique<WheelBank>(48000, std::vector(kWheelCount, shape));
    WheelSet wanted;
    wanted.set(wheel);
    Signal sound;
    while (sound.seconds() < 2) {
        bank->advance({}, wanted);
        sound.samples.insert(sound.samples.end(), bank->ticks()[wheel].begin(), bank->ticks()[wheel].end());
    }
    return sound;
}

} // namespace

class WheelBankTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { confineSimd(""); }

    void everyShapeHasItsHarmonicsAndNoOthers() {
        const std::vector<WheelShape> shapes{{{1}, 1},
                                             {{1, 0.1F}, 2},
                                             {{1, 0.03F, 0.2F}, 3},
                                             {{1, 0, 0.3F, 0, 0.2F, 0, 0.1F, 0, 0.05F, 0, 0.02F}, 11},
                                             {{1, 0, 0.3F, 0.2F}, 4},
                                             {{1, 0.5F, 0, 0, 0, 0, 0, 0, 0, 0.1F, 0.02F}, 11}};
        for (const std::string& simd : availableSimd()) {
            confineSimd(simd);
            for (const WheelShape& shape : shapes) {
                for (const int wheel : {10, 58}) {
                    const Signal sound = twoSecondsOf(wheel, shape);
                    for (int harmonic = 1; harmonic <= WheelShape::kMostHarmonics; ++harmonic) {
                        const double heardDb = toneDb(sound, harmonic * wheelHz(wheel));
                        if (const float amplitude = shape.harmonics[harmonic - 1]; amplitude > 0) {
                            CHECK_NEAR(heardDb, db(amplitude), 0.01);
                        } else {
                            CHECK_BELOW(heardDb, -100);
                        }
                    }
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(WheelBankTest)
#include "wheel_bank_test.moc"
