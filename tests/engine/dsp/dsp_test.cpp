#include "engine/dsp/delay_line.h"
#include "engine/dsp/glide.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/oversampler.h"
#include "engine/dsp/ring_bank.h"
#include "engine/dsp/shelf_filter.h"
#include "engine/dsp/swept_line.h"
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

    void aGlideFollowsTwoEqualPolesThroughChangesWithinATick() {
        const double pole = std::exp(-1 / (Glide::kHandSeconds * 48000));
        Glide glide(48000, 0);
        double target = 0;
        double first = 0;
        double second = 0;
        for (int tick = 0; tick < 40; ++tick) {
            Tick wanted;
            for (int t = 0; t < kTickFrames; ++t) {
                if ((tick * kTickFrames + t) % 211 % 197 == 5) {
                    target = 1 - target;
                    glide.setTarget(static_cast<float>(target), t);
                }
                first = target + pole * (first - target);
                second = first + pole * (second - first);
                wanted[t] = static_cast<float>(second);
            }
            glide.advance();
            add(wanted, glide.frames(), -1);
            CHECK_BELOW(peak(wanted), 1e-5);
        }
    }

    void gainsFromDecibelsAreExact() {
        const Tick levelsDb = ramp(-90, 30);
        const Tick gains = gainsFromDb(levelsDb);
        for (int t = 0; t < kTickFrames; ++t) {
            CHECK_NEAR(20 * std::log10(double{gains[t]}), levelsDb[t], 1e-4);
        }
        QVERIFY(gainsFromDb(Tick{}).front() == 1);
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

    void aShelfEqualsItsRecursion() {
        const Signal noise = whiteNoise(0.2, 1);
        for (const double hz : {8, 450, 12000, 20000}) {
            ShelfFilter shelf(hz, 0.7, -0.2, 48000);
            Filter filter(FilterShape::firstOrder(hz, 0.7, -0.2, 48000));
            CHECK_BELOW(peakDb(byTicks(noise, [&](Tick& tick) { shelf.process(tick); }) -
                               byTicks(noise, [&](Tick& tick) { filter.process(tick); })),
                        -110);
        }
    }

    void oversamplingOnlyDelays() {
        for (const double rate : {44100, 96000, 192000}) {
            Oversampler oversampler(rate);
            const auto wave = [&](double frame) { return static_cast<float>(std::sin(kTwoPi * 15000 * frame / rate)); };
            for (int first = 0; first < 40 * kTickFrames; first += kTickFrames) {
                Tick signal;
                Tick wanted;
                for (int t = 0; t < kTickFrames; ++t) {
                    signal[t] = wave(first + t);
                    wanted[t] = wave(first + t - oversampler.latencyFrames());
                }
                QVERIFY(static_cast<double>(oversampler.up(signal).size()) * rate >= 350000);
                oversampler.down(signal);
                add(signal, wanted, -1);
                CHECK_BELOW(first < 3 * kTickFrames ? 0 : peak(signal), 2e-4);
            }
        }
    }

    void ringsGiveBackEveryDelayAcrossTheirSeams() {
        const RingBank<4>::Frames delays{32, 63, 97, 500};
        RingBank<4> rings(delays);
        for (int first = 0; first < 3200; first += kTickFrames) {
            for (int line = 0; line < 4; ++line) {
                for (int t = 0; t < kTickFrames; ++t) {
                    QCOMPARE(rings.past(delays)[line][t], static_cast<float>(std::max(0, first + t - delays[line])));
                    rings.present()[line][t] = static_cast<float>(first + t);
                }
            }
            rings.advance();
        }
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
            line.readSweep({at(0), at(1), at(1) - 2 * at(0) + at(-1)}, tick);
            frame += kTickFrames;
        });
        frame = 0;
        SweptLine sweptLine(65);
        GainRampSet gains;
        gains.from.fill(1);
        const Signal sweptAmongMany = byTicks(input, [&](Tick& tick) {
            const auto at = [&](int ticks) { return static_cast<float>(delayAt(frame + ticks * kTickFrames)); };
            SweepSet sweeps;
            sweeps.set(3, {at(0), at(1), at(1) - 2 * at(0) + at(-1)});
            sweptLine.write(tick);
            tick = {};
            sweptLine.addSweeps(sweeps, gains, 3, 4, tick);
            frame += kTickFrames;
        });
        CHECK_BELOW(peakDb((sweptAmongMany - exact).after(0.01)), -65);
        CHECK_BELOW(peakDb((stepped - exact).after(0.01)), -65);
        CHECK_BELOW(peakDb((swept - exact).after(0.01)), -65);
    }
};

QTEST_APPLESS_MAIN(DspTest)
#include "dsp_test.moc"
