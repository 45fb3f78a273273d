#include "engine/dsp/delay_line.h"
#include "engine/dsp/glide.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/units.h"
#include "tests/support/checks.h"
#include "tests/support/signal.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

template <typename Process>
Signal byTicks(Signal signal, Process process) {
    for (auto at = signal.samples.begin(); signal.samples.end() - at >= kTickFrames; at += kTickFrames) {
        Tick tick;
        std::copy_n(at, kTickFrames, tick.begin());
        process(tick);
        std::ranges::copy(tick, at);
    }
    return signal;
}

double gainDb(const FilterShape& shape, double hz) {
    Filter filter(shape);
    return db(std::abs(responseAt(byTicks(impulse(1), [&](Tick& tick) { filter.process(tick); }), hz)));
}

} // namespace

class DspTest : public QObject {
    Q_OBJECT

private slots:
    void peakReportsWhatIsNotFinite() {
        Tick tick{};
        tick[19] = -0.5F;
        QCOMPARE(peak(tick), 0.5F);
        tick[3] = std::nanf("");
        QVERIFY(std::isnan(peak(tick)));
    }

    void aGlideSetsOffAtItsFrameAndArrivesExactly() {
        Glide glide(192000, 1000);
        glide.setTarget(0.25F, 11);
        glide.advance();
        QCOMPARE(glide.frames()[10], 1000.0F);
        QVERIFY(glide.frames()[11] < 1000.0F);
        QCOMPARE(glide.choice(), 1000);
        float lastSeenMoving = 0;
        for (int tick = 0; tick < 600 && glide.moving(); ++tick) {
            lastSeenMoving = glide.value();
            glide.advance();
        }
        QVERIFY(glide.restsAt(0.25F));
        QVERIFY(lastSeenMoving == 0.25F);
    }

    void filtersHaveTheirTextbookGains() {
        constexpr double kRate = 48000;
        CHECK_NEAR(gainDb(FilterShape::lowPass(500, FilterShape::kButterworthQ, kRate), 500), -3.01, 0.01);
        CHECK_NEAR(gainDb(FilterShape::highPass(500, FilterShape::kButterworthQ, kRate), 50), -40.0, 0.02);
        CHECK_NEAR(gainDb(FilterShape::bandPass(500, 3, kRate), 500), 0.0, 0.01);
        CHECK_NEAR(gainDb(FilterShape::bell(500, 2, -7, kRate), 500), -7.0, 0.01);
        CHECK_NEAR(gainDb(FilterShape::lowShelf(500, 12, kRate), 10), 12.0, 0.01);
        CHECK_NEAR(gainDb(FilterShape::lowShelf(500, 12, kRate), 500), 6.0, 0.01);
        CHECK_NEAR(gainDb(FilterShape::highShelf(500, -12, kRate), 15000), -12.0, 0.01);
        CHECK_NEAR(gainDb(FilterShape::firstOrder(100, 1, 0, kRate), 100), -3.01, 0.01);
        CHECK_NEAR(gainDb(FilterShape::firstOrder(100, 1, 0, kRate), 1000), -20.04, 0.02);
    }

    void aLinearSystemEqualsItsRecursion() {
        const Cascade sections{FilterShape::highPass(30, 1.2, 48000), FilterShape::bell(2000, 4, 9, 48000)};
        LinearSystem system({sections});
        Filter first(sections[0]);
        Filter second(sections[1]);
        const Signal noise = whiteNoise(0.2, 1);
        const Signal unrolled = byTicks(noise, [&](Tick& tick) { system.process(tick); });
        const Signal stepped = byTicks(noise, [&](Tick& tick) {
            first.process(tick);
            second.process(tick);
        });
        CHECK_BELOW(peakDb(unrolled - stepped), -110);
    }

    void aMovingDelayFollowsTheExactSine() {
        constexpr double kHz = 6000;
        const auto delayAt = [](double frame) { return 40 + 25 * std::sin(kTwoPi * 6.7 * frame / 48000); };
        const Signal input = sine(kHz, 1, 1);
        Signal exact = input;
        Signal stepped = input;
        DelayLine line(70);
        for (int frame = 0; frame < 48000; ++frame) {
            exact.samples[frame] = static_cast<float>(std::sin(kTwoPi * kHz * (frame - delayAt(frame)) / 48000));
            line.write(input.samples[frame]);
            stepped.samples[frame] = line.read(static_cast<float>(delayAt(frame)));
        }
        int frame = 0;
        const Signal swept = byTicks(input, [&](Tick& tick) {
            const auto at = [&](int ticks) { return static_cast<float>(delayAt(frame + ticks * kTickFrames)); };
            line.write(tick);
            tick = {};
            line.addSweep({at(0), at(1), at(1) - 2 * at(0) + at(-1)}, {1, 1}, tick);
            frame += kTickFrames;
        });
        CHECK_BELOW(peakDb((stepped - exact).after(0.01)), -65);
        CHECK_BELOW(peakDb((swept - exact).after(0.01)), -65);
    }
};

QTEST_APPLESS_MAIN(DspTest)
#include "dsp_test.moc"
