#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/hammond.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kPressSeconds = 0.1;

double onsetSeconds(const Signal& signal) {
    const auto first = std::ranges::find_if(signal.samples, [](float sample) { return sample != 0; });
    return static_cast<double>(first - signal.samples.begin()) / signal.rate;
}

/// When each drawbar's contact first touches, after the key starts down.
std::vector<double> entriesMs(int note, int velocity, int seed = 1) {
    std::vector<double> entries;
    for (int drawbar = 0; drawbar < 9; ++drawbar) {
        ConsoleRig rig = plainB3(oneDrawbar(drawbar)).tap("generator").play("upper", note, kPressSeconds, 1, velocity);
        rig.setup.seed = seed;
        entries.push_back(1000 * (onsetSeconds(rig.run(0.2)) - kPressSeconds));
    }
    return entries;
}

std::vector<int> orderOf(const std::vector<double>& entries) {
    std::vector<int> order{0, 1, 2, 3, 4, 5, 6, 7, 8};
    std::ranges::sort(order, {}, [&](int drawbar) { return entries[drawbar]; });
    return order;
}

ConsoleRig percussion(const std::string& assignments) {
    return plainB3("percussion.enabled=on percussion.volume=normal percussion.decay=fast percussion.harmonic=second")
        .set(assignments);
}

/// Of the second harmonic of middle C.
Signal envelopeOf(const Signal& strike) {
    return demodulate(strike, 523.08, 150).amplitude;
}

double secondsToFall(const Signal& envelope, double decibels) {
    const auto top = std::ranges::max_element(envelope.samples);
    const auto end =
        std::find_if(top, envelope.samples.end(), [&](float level) { return db(level / *top) < -decibels; });
    return static_cast<double>(end - top) / envelope.rate;
}

} // namespace

class KeyStrokeTest : public QObject {
    Q_OBJECT

private slots:
    void velocityNeverChangesTheSteadyLevel() {
        const auto levelDb = [](int velocity) {
            return rmsDb(plainB3("upper.drawbars=888888888").play("upper", 60, 0, 2, velocity).run(1.2).after(0.2));
        };
        CHECK_NEAR(levelDb(40), levelDb(127), 0.001);
    }

    void contactsEnterOverFifteenMillisecondsSlowAndTwoFast() {
        CHECK_NEAR(std::ranges::max(entriesMs(60, 1)) - std::ranges::min(entriesMs(60, 1)), 15, 1);
        CHECK_NEAR(std::ranges::max(entriesMs(60, 127)) - std::ranges::min(entriesMs(60, 127)), 2, 0.2);
    }

    void theOrderOfContactsBelongsToTheKey() {
        QCOMPARE(orderOf(entriesMs(60, 1, 1)), orderOf(entriesMs(60, 50, 2)));
        QVERIFY(orderOf(entriesMs(60, 1)) != orderOf(entriesMs(61, 1)));
    }

    void strokesDifferAndSettleWithinSixtyMilliseconds() {
        for (const int velocity : {1, 64, 127}) {
            ConsoleRig rig = plainB3("upper.drawbars=888888888").tap("generator");
            const Signal held = ConsoleRig(rig).play("upper", 60).run(0.5);
            rig.play("upper", 60, 0.25, 1, velocity);
            const Signal first = rig.run(0.5);
            rig.setup.seed = 2;
            CHECK_ABOVE(peakDb(first - rig.run(0.5)), peakDb(held) - 30);
            CHECK_BELOW(peakDb((first - held).after(0.31)), -120);
        }
    }

    void contactsBounceOnMakeAndBreak() {
        ConsoleRig rig = plainB3("upper.drawbars=888888888").tap("generator").play("upper", 60, 0.1, 0.3);
        const Signal bouncing = rig.run(0.5);
        const Signal clean = rig.set("contacts.bounce=0").run(0.5);
        CHECK_ABOVE(peakDb((bouncing - clean).between(0.1, 0.2)), peakDb(clean) - 25);
        CHECK_ABOVE(peakDb((bouncing - clean).after(0.3)), peakDb(clean) - 25);
        QCOMPARE(peakDb(bouncing.after(0.36)), -300.0);
        rig.setup.seed = 2;
        QVERIFY(rig.run(0.5).samples == clean.samples);
    }

    void aNoteRepeatedWithNoGapIsHeard() {
        ConsoleRig rig = plainB3("upper.drawbars=888888888 contacts.bounce=0 contacts.click=1").tap("generator");
        const Signal sound = rig.play("upper", 72, 0.1, 0.3).play("upper", 72, 0.3).run(0.5);
        QCOMPARE(peakDb(sound.between(0.301, 0.3035)), -300.0);
        CHECK_NEAR(rmsDb(sound.after(0.35)), rmsDb(sound.between(0.15, 0.3)), 0.3);
    }

    void theClickIsBandLimitedAndFollowsItsControl() {
        const auto strokes = [](const std::string& click) {
            ConsoleRig rig = plainB3("upper.drawbars=888000000 contacts.click=" + click).tap("generator");
            for (int stroke = 0; stroke < 20; ++stroke) {
                rig.play("upper", 60, 0.1 + 0.1 * stroke, 0.15 + 0.1 * stroke);
            }
            return rig.run(2.2);
        };
        const double clickDb = rmsDb(bandOf(strokes("1"), 2000, 6000));
        CHECK_BELOW(rmsDb(bandOf(strokes("1"), 19000, 23000)), clickDb - 35);
        CHECK_BELOW(rmsDb(bandOf(strokes("0"), 2000, 6000)), clickDb - 15);
    }

    void aftertouchClosesContactsOneByOne() {
        ConsoleRig rig = plainB3("upper.drawbars=888888888 contacts.aftertouch=on").play("upper", 60);
        for (int step = 0; step <= 32; ++step) {
            rig.at(0.3 * step, Event::key(EventType::keyDepth, 0, 60, static_cast<float>(step) / 32));
        }
        const Signal sound = rig.run(10);
        int sounding = 0;
        for (int step = 0; step <= 32; ++step) {
            const Signal part = sound.between(0.3 * step + 0.05, 0.3 * step + 0.3);
            int count = 0;
            for (int drawbar = 0; drawbar < 9; ++drawbar) {
                count += toneDb(part, gearedHz(wiredWheel(60, drawbar))) > peakDb(sound) - 35 ? 1 : 0;
            }
            CHECK_BETWEEN(count - sounding, 0, 1);
            sounding = count;
        }
        QCOMPARE(sounding, 9);
    }

    void onsetDoesNotDependOnThePlaceInTheBlock() {
        std::vector<double> delays;
        for (int frame = 4800; frame < 4800 + 512; frame += 13) {
            ConsoleRig rig = plainB3("upper.drawbars=888888888").play("upper", 60, frame / 48000.0);
            rig.blockFrames = 512;
            delays.push_back(onsetSeconds(rig.run(0.15)) * 48000 - frame);
        }
        CHECK_BETWEEN(std::ranges::min(delays), 0, 2);
        CHECK_BETWEEN(std::ranges::max(delays), 0, 2);
    }

    void drawbarsAndExpressionMoveWithoutClicks() {
        for (const char* move : {"upper.drawbars=000000000", "expression=0", "preamp.volume=soft", "upper.vibrato=on",
                                 "upper.preset=g#", "generator.capacitors=aged"}) {
            const Signal sound =
                plainB3("upper.drawbars=808000000 generator.leakage=0").play("upper", 48).at(0.5003, move).run(1);
            CHECK_BELOW(peakDb(bandOf(sound, 5000, 20000).between(0.3, 0.7)), peakDb(sound.after(0.1)) - 70);
        }
    }

    void percussionSoundsOnTheUpperBKeyAlone() {
        const auto strike = [](const std::string& assignments, const char* manual = "upper") {
            return percussion(assignments).tap("generator.percussion").play(manual, 60).run(0.4);
        };
        CHECK_NEAR(strongestLine(percussion("percussion.decay=slow").play("upper", 60).run(0.6)).hz, 523.08, 0.1);
        CHECK_NEAR(strongestLine(strike("percussion.harmonic=third percussion.decay=slow")).hz, 784, 0.1);
        QCOMPARE(peakDb(strike("upper.preset=a#")), -300.0);
        QCOMPARE(peakDb(strike("upper.preset=e")), -300.0);
        QCOMPARE(peakDb(strike("", "lower")), -300.0);
    }

    void percussionStealsTheOneFoot() {
        const auto levelDb = [](const std::string& assignments) {
            return toneDb(percussion(oneDrawbar(8)).set(assignments).play("upper", 60).run(2).after(1), 2092.31);
        };
        CHECK_ABOVE(levelDb("percussion.enabled=off"), -45);
        CHECK_BELOW(levelDb(""), -140);
    }

    void percussionStrikesAgainOnlyAfterAllKeysAreUp() {
        const Signal legato = percussion("").play("upper", 55, 0, 1.02).play("upper", 60, 1).run(1.5);
        CHECK_BELOW(peakDb(legato.after(0.9)), peakDb(legato) - 80);
        const auto secondAgainstFirstDb = [](double gapSeconds) {
            const Signal envelope =
                envelopeOf(percussion("").play("upper", 60, 0.2, 1.2).play("upper", 60, 1.2 + gapSeconds).run(2));
            return db(highest(envelope.after(1.1)) / highest(envelope.between(0, 1)));
        };
        CHECK_NEAR(secondAgainstFirstDb(0.15), 0, 1);
        CHECK_BELOW(secondAgainstFirstDb(0.05), -6);
    }

    void slowDecaysFourTimesLongerAndFastStartsHigher() {
        const Signal fast = envelopeOf(percussion("").play("upper", 60, 0.2).run(3));
        const Signal slow = envelopeOf(percussion("percussion.decay=slow").play("upper", 60, 0.2).run(3));
        CHECK_NEAR(secondsToFall(slow, 40) / secondsToFall(fast, 40), 4.1, 0.15 * 4.1);
        CHECK_BETWEEN(db(highest(fast) / highest(slow)), 2, 5);
        CHECK_BETWEEN(secondsToFall(fast, 40), 0.15, 0.7);
        CHECK_BETWEEN(secondsToFall(slow, 40), 0.6, 2.8);
        const Signal changed =
            envelopeOf(percussion("percussion.fast_time=0.5 percussion.level=-6").play("upper", 60, 0.2).run(3));
        CHECK_NEAR(secondsToFall(changed, 40) / secondsToFall(fast, 40), 2, 0.1);
        CHECK_NEAR(db(highest(changed) / highest(fast)), -6, 0.5);
    }

    void normalLowersTheDrawbarsAndSoftDoesNot() {
        const auto levelDb = [](const std::string& assignments) {
            return toneDb(percussion(oneDrawbar(2)).set(assignments).play("upper", 60).run(2).after(1), 261.54);
        };
        CHECK_BETWEEN(levelDb("percussion.enabled=off") - levelDb(""), 4, 7);
        CHECK_NEAR(levelDb("percussion.volume=soft"), levelDb("percussion.enabled=off"), 0.5);
    }

    void percussionPassesAroundTheScanner() {
        ConsoleRig rig = percussion("percussion.decay=slow scanner.mode=v3").play("upper", 60);
        const Signal dry = rig.run(1);
        CHECK_ABOVE(peakDb(dry), -30);
        CHECK_BELOW(peakDb(rig.set("upper.vibrato=on").run(1) - dry), -140);
    }
};

QTEST_APPLESS_MAIN(KeyStrokeTest)
#include "key_stroke_test.moc"
