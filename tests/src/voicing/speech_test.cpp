#include "engine/pipes/pipe.h"
#include "engine/pipes/unevenness.h"
#include "src/formats/description/rank_file.h"
#include "src/formats/text/toml_file.h"
#include "src/voicing/attack_fit.h"
#include "src/voicing/audition.h"
#include "src/voicing/envelope_fit.h"
#include "src/voicing/rank_fit.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

#include <numbers>
#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const std::string kSamplePath = HALFMOON_SOURCE_DIR "/tests/samples/rank-2.toml";
constexpr double kSampleToneDb = -22;

Signal heard(const RankVoice& rank, double note, double seconds) {
    return {Audition(rank, note, seconds, 48000).render()};
}

double amplitudeAt(const Signal& amplitude, double seconds) {
    return amplitude.samples.at(std::llround(seconds * amplitude.rate));
}

double secondsToHighest(const Signal& amplitude) {
    return static_cast<double>(std::ranges::max_element(amplitude.samples) - amplitude.samples.begin()) /
           amplitude.rate;
}

/// Made from formulas alone: three harmonics that set off 30 ms after the pallet opens at 0.2 s, and a ping at 5.4
/// times the pitch, which has a quarter of the fundamental's amplitude after 15 ms.
Signal pingingPipe(double hz) {
    Signal sound = whiteNoise(1e-4, 2.5);
    for (std::size_t frame = 0; frame < sound.samples.size(); ++frame) {
        const double seconds = std::max(static_cast<double>(frame) / sound.rate - 0.2, 0.0);
        const double turn = 2 * std::numbers::pi * hz * seconds;
        const double time = std::max(seconds - 0.03, 0.0) / 0.015;
        const double tone = (1 - (1 + time + time * time / 2) * std::exp(-time)) *
                            (std::sin(turn) + 0.1 * std::sin(2 * turn) + 0.3 * std::sin(3 * turn));
        const double ping = 0.25 * seconds / 0.015 * std::exp(1 - seconds / 0.015) * std::sin(5.4 * turn);
        sound.samples[frame] += static_cast<float>(0.1 * (tone + ping));
    }
    return sound;
}

/// The odd notes differ from the even ones in everything.
RecordedPipe raggedPipe(int note, double offsetSemitones = 0) {
    const bool odd = note % 2 == 1;
    RecordedPipe pipe;
    pipe.analysis.hz = temperedHz(note + offsetSemitones);
    pipe.analysis.voice = {.levelDb = odd ? -36.0 : -30.0,
                           .harmonicsDb = normalisedDb({0, odd ? -22.0 : -8.0, -15}),
                           .attacks = {Envelope{odd ? 0.02 : 0.06}},
                           .noise = {{odd ? 2.4 : 3.6, 40, -40}},
                           .hissDb = {odd ? -70.0 : -60.0},
                           .pings = {{odd ? 5.2 : 5.6, -20}}};
    return pipe;
}

} // namespace

class SpeechTest : public QObject {
    Q_OBJECT

private slots:
    void aRankOfFormatTwoOpensWholeAndIsWrittenBack() {
        const RankVoice opened = loadRank(kSamplePath);
        for (const RankVoice& rank : {opened, readRank(parseToml(rankText(opened), "written.toml"))}) {
            const PipeVoice voice = rank.at(69);
            QCOMPARE(voice.attacks.at(0).delaySeconds, 0.04);
            QCOMPARE(voice.attacks.at(1).delaySeconds, 0.0);
            QCOMPARE(voice.hissDb.size(), 15);
            QCOMPARE(voice.hissDb.back(), -50.0);
            QCOMPARE(voice.skirts.widthHz, 12.0);
            QCOMPARE(voice.skirts.levelsDb, (Numbers{-60, -60, -15}));
            QCOMPARE(voice.pings.size(), 2);
            QCOMPARE(voice.pings[1].ratio, 9.6);
            QCOMPARE(voice.pings[1].levelDb, -25.0);
            QCOMPARE(voice.pings[1].burst.peakSeconds, 0.04);
            QCOMPARE(voice.pings[1].burst.decaySeconds, 0.02);
            QCOMPARE(voice.puff.burst.peakSeconds, 0.01);
            QCOMPARE(voice.puff.burst.decaySeconds, 0.04);
            QCOMPARE(voice.puff.bandsDb.back(), -30.0);
        }
    }

    void aStruckRankIsWrittenBack() {
        const RankVoice chimes = loadRank("chimes");
        const RankVoice written = readRank(parseToml(rankText(chimes), "written.toml"));
        QCOMPARE(written.kind, RankKind::struck);
        QCOMPARE(written.partialRatios, chimes.partialRatios);
        QCOMPARE(written.ringSeconds, chimes.ringSeconds);
    }

    void aPingHasItsPitchHeightAndDecay() {
        const Signal sound = heard(loadRank(kSamplePath), 69, 1);
        CHECK_NEAR(strongestLine(sound.between(0, 0.1), 2000, 2800).hz, 5.4 * 440, 3);
        const Signal ping = demodulate(sound, 5.4 * 440, 300).amplitude.between(0, 0.5);
        CHECK_NEAR(secondsToHighest(ping), 0.015, 0.003);
        // Its strength differs from note to note by up to 3 dB.
        CHECK_NEAR(db(highest(ping)) - 3.01 - kSampleToneDb, -12, 3.4);
        CHECK_NEAR(db(amplitudeAt(ping, 0.03) / amplitudeAt(ping, 0.06)), 8.69, 0.7);
        CHECK_BELOW(db(amplitudeAt(ping, 0.4) / highest(ping)), -45);
    }

    void aHarmonicWaitsUnlessItIsStillSounding() {
        const Signal level = demodulate(heard(loadRank(kSamplePath), 69, 1), 440, 150).amplitude;
        const double full = amplitudeAt(level, 0.8);
        CHECK_BELOW(amplitudeAt(level, 0.032) / full, 0.01);
        // Two equal poles of 10 ms.
        CHECK_NEAR(amplitudeAt(level, 0.06) / full, 1 - 3 * std::exp(-2.0), 0.03);

        const SmallOrgan organ;
        const std::string rank = "name = 'A'\nharmonics_db.60 = [0]\nunsteadiness.60 = [0, 0]\nrelease.60 = 300\n"
                                 "attack.60 = [[15, 3, 3, 0.33, 0, 200]]";
        const Signal twice =
            organ.rig({}, rank).set("stop.great.eight=on").play("great", 81, 0, 0.6).play("great", 81, 0.65).run(1.2);
        const Signal repeated = demodulate(twice, 880, 300).amplitude;
        CHECK_BELOW(amplitudeAt(repeated, 0.655) / amplitudeAt(repeated, 0.5), 0.93);
        CHECK_NEAR(amplitudeAt(repeated, 0.72) / amplitudeAt(repeated, 0.5), 1, 0.01);
    }

    void hissPuffAndSkirtsHaveTheirPowers() {
        const Signal sound = heard(loadRank(kSamplePath), 69, 20).between(0, 20);
        const Signal high = bandOf(sound, 4700, 12000);
        const double steadyDb = rmsDb(high.after(1));
        // The two loud third octaves reach from 4.4 to 7 kHz.
        CHECK_NEAR(steadyDb - kSampleToneDb, -47.5, 1);
        CHECK_NEAR(rmsDb(high.between(0.007, 0.017)) - steadyDb, 19.5, 3);
        CHECK_NEAR(rmsDb(high.between(0.25, 0.35)) - steadyDb, 0, 1.5);

        const test::Spectrum spectrum(sound.after(1));
        const double harmonic = spectrum.powerBetween(1319.5, 1320.5);
        CHECK_NEAR(dbOfPower(spectrum.powerBetween(1200, 1440) / harmonic - 1), -15, 1);
        // Of a skirt, 18 % lies further out than its width.
        const double outer = spectrum.powerBetween(1200, 1308) + spectrum.powerBetween(1332, 1440);
        CHECK_NEAR(dbOfPower(outer / harmonic), -15 + dbOfPower(0.18), 1);
    }

    void aResonatorHasItsPowerAndWidthAndSteepSides() {
        RankVoice rank;
        rank.harmonicsDb[69] = {0};
        rank.unsteadiness[69] = {0, 0};
        rank.hissDb[69] = {-140};
        for (const double widthHz : {10.0, 40.0}) {
            rank.noise[69] = {{5, 2200 / widthHz, -30}};
            const test::Spectrum spectrum(heard(rank, 69, 40).between(1, 40));
            const auto densityDb = [&](double widths) {
                const double hz = 2200 + widths * widthHz;
                return dbOfPower(spectrum.powerBetween(hz - widthHz / 8, hz + widthHz / 8));
            };
            CHECK_NEAR(dbOfPower(spectrum.powerBetween(1500, 2900) / spectrum.powerBetween(430, 450)), -30, 0.7);
            // Two equal poles have 65 % of their power between the half-power points, and one has 50 %.
            const double inner = spectrum.powerBetween(2200 - widthHz / 2, 2200 + widthHz / 2);
            CHECK_NEAR(inner / spectrum.powerBetween(1500, 2900), 0.654, 0.07);
            // One pole would leave -18 dB.
            CHECK_BELOW(densityDb(4) - densityDb(0), -26);
        }
    }

    void theSteadyNoiseComesWithTheToneHoweverSlowTheRelease() {
        RankVoice rank;
        rank.harmonicsDb[69] = {0};
        rank.attacks[69] = {Envelope{0.015}};
        rank.releases[69] = {Envelope{0.3}};
        rank.hissDb[69] = Numbers(16, -40);
        const Signal hiss = bandOf(heard(rank, 69, 1), 2000, 8000);
        CHECK_NEAR(rmsDb(hiss.between(0.03, 0.08)) - rmsDb(hiss.between(0.5, 1)), 0, 1.5);
    }

    void aPipeInACrowdKeepsThePowerOfItsNoise() {
        const SmallOrgan organ;
        const std::string rank = "format = 2\nname = 'A'\nharmonics_db.60 = [0]\nunsteadiness.60 = [0, 0]\n"
                                 "hiss_db.60 = [-140]\nnoise = { 83 = [], 84 = [[8, 400, -30]], 85 = [] }";
        const auto noiseWith = [&](int otherKeys) {
            // On one side, since hiss differs between the two and would lose 3 dB in a mix of them. Soft, so that
            // the limiter leaves the crowd alone.
            ConsoleRig rig = organ.rig("sources.chest = { pan = -1, level_db = -26 }", rank);
            rig.set("stop.great.eight=on").play("great", 84);
            for (int key = 36; key < 36 + otherKeys; ++key) {
                rig.play("great", key);
            }
            return test::Spectrum(rig.run(20).after(0.5));
        };
        const test::Spectrum few = noiseWith(5);
        const test::Spectrum crowd = noiseWith(45);
        CHECK_NEAR(dbOfPower(crowd.powerBetween(5000, 12000) / few.powerBetween(5000, 12000)), 0, 1);
        const double hz = 8 * temperedHz(84);
        CHECK_ABOVE(few.powerBetween(hz - 50, hz + 50) / few.powerBetween(5000, 12000), 0.8);
        CHECK_BELOW(crowd.powerBetween(hz - 50, hz + 50) / crowd.powerBetween(5000, 12000), 0.2);
    }

    void everySixthPipeIsEnoughToBeKept() {
        std::vector<RecordedPipe> pipes;
        for (int note = 36; note <= 96; note += 6) {
            pipes.push_back(raggedPipe(note));
            pipes.back().analysis.voice.harmonicsDb = normalisedDb({0, note % 12 == 0 ? -22.0 : -8.0, -15});
        }
        const RankVoice rank = fitRank(pipes);
        for (const RecordedPipe& pipe : pipes) {
            CHECK_NEAR(rank.at(pipe.analysis.note()).harmonicsDb.at(1), pipe.analysis.voice.harmonicsDb[1], 0.01);
        }
    }

    void theChiffCostsNothingOnceItIsOver() {
        const RankSpec rank{.id = "a",
                            .label = "A",
                            .voice = std::make_shared<const RankVoice>(loadRank(kSamplePath)),
                            .lowestNote = 69,
                            .pitches = {1}};
        const HopClock clock(48000, false);
        Pipe pipe(PipeDesign(rank, 0, clock), clock, Random(1));
        pipe.voice(1, 0, 0);
        pipe.press();
        int hops = 0;
        while (hops < 1000 && pipe.nextHop({}).chiff != nullptr) {
            ++hops;
        }
        CHECK_BETWEEN(hops * clock.seconds, 0.15, 0.3);
    }

    void aPingAndAWaitAreRecovered() {
        for (const double hz : {131.0, 440.0}) {
            const Signal sound = pingingPipe(hz);
            const AnalysedPipe pipe = analysePipe({sound.rate, {sound.samples}});
            CHECK_NEAR(pipe.segments.attack->fromSeconds, 0.2, 0.006);
            CHECK_NEAR(pipe.voice.pings.at(0).ratio, 5.4, 4 / hz);
            CHECK_NEAR(pipe.voice.pings.at(0).levelDb, db(0.25 / std::sqrt(1.1)), 1.5);

            const Signal real = sound.after(pipe.segments.attack->fromSeconds);
            const Signal model =
                heard(fitRank({{"", pipe}}), pipe.note(), 1) * std::pow(10, (pipe.voice.levelDb + 20) / 20);
            const auto pingOf = [&](const Signal& one) {
                return demodulate(one, 5.4 * hz, 100).amplitude.between(0, 0.3);
            };
            CHECK_NEAR(db(highest(pingOf(model)) / highest(pingOf(real))), 0, 3.4);
            CHECK_NEAR(secondsToHighest(pingOf(model)), secondsToHighest(pingOf(real)), 0.007);
            for (const double seconds : {0.02, 0.05, 0.07, 0.1, 0.2}) {
                CHECK_NEAR(amplitudeAt(demodulate(model, hz, 50).amplitude, seconds),
                           amplitudeAt(demodulate(real, hz, 50).amplitude, seconds), 0.005);
            }
        }
    }

    void theSteadyNoiseOfAKnownPipeIsRecovered() {
        const Signal sound = heard(loadRank(kSamplePath), 69, 5);
        const AnalysedPipe pipe = analysePipe({sound.rate, {sound.samples}});
        const test::Spectrum real(sound.between(1, 5));
        const test::Spectrum model(heard(fitRank({{"", pipe}}), 69, 5).between(1, 5));
        for (const auto& [fromHz, toHz] : {std::pair{1335, 1400}, {3200, 3310}, {3400, 4000}, {4800, 6500}}) {
            CHECK_NEAR(dbOfPower(model.powerBetween(fromHz, toHz) / model.powerBetween(430, 450)),
                       dbOfPower(real.powerBetween(fromHz, toHz) / real.powerBetween(430, 450)), 2.5);
        }
    }

    void anyDataGivesAnAttackThatAFileCanHold() {
        std::mt19937 random(3);
        for (int trial = 0; trial < 120; ++trial) {
            Numbers levels(100);
            for (int step = 0; step < 100; ++step) {
                const double noise = static_cast<double>(random() % 2001) / 500;
                levels[step] =
                    std::array{noise, std::exp(trial * 1e-3 * step), 1 - std::cos(trial * 0.01 * step), 0.0}[trial % 4];
            }
            RankVoice rank;
            rank.harmonicsDb[60] = {0};
            rank.attacks[60] = {fitAttack(levels, 0.004, 16.0 + 40 * trial)};
            const Envelope attack = readRank(parseToml(rankText(rank), "a.toml")).attacks.at(60).at(0);
            const Numbers gap = gapOf(attack, 0.004, 1000);
            CHECK_BETWEEN(std::ranges::min(gap), -2.3, 1);
            CHECK_NEAR(gap.back(), 0, 1e-3);
        }
    }

    void aWholeRankKeepsEveryPipeAndFillsItsGapsSmoothly() {
        // The second organ is pitched nearly half-way between two keys, and is not quite in tune.
        for (const double offset : {0.0, 0.47}) {
            std::vector<RecordedPipe> pipes;
            for (int note = 48; note <= 72; ++note) {
                if (note != 60) {
                    pipes.push_back(raggedPipe(note, offset + 0.05 * (note % 3 - 1)));
                }
            }
            const RankVoice rank = fitRank(pipes);
            for (const int note : {48, 49, 59, 61, 62, 71, 72}) {
                const PipeVoice given = raggedPipe(note).analysis.voice;
                const PipeVoice kept = rank.at(note);
                CHECK_NEAR(kept.harmonicsDb.at(1), given.harmonicsDb[1], 0.01);
                CHECK_NEAR(kept.levelDb, given.levelDb + 33, 0.01);
                QCOMPARE(kept.attacks.at(0).seconds, given.attacks[0].seconds);
                QCOMPARE(kept.noise.size(), 1);
                QCOMPARE(kept.noise[0].ratio, given.noise[0].ratio);
                QCOMPARE(kept.hissDb, given.hissDb);
                QCOMPARE(kept.pings.at(0).ratio, given.pings[0].ratio);
            }
            // Both of its neighbours have -22.
            CHECK_NEAR(rank.at(60).harmonicsDb.at(1), -15.5, 3);
        }
    }

    void unevenNeighboursDifferAsRealOnesDo() {
        constexpr int kPairs = 400;
        const PipeVoice plain{.harmonicsDb = normalisedDb({0, -7, -12, -16, -19, -22, -25, -28, -31, -34}),
                              .attacks = {Envelope{}}};
        Random chance(1);
        double squareDb = 0;
        double octaves = 0;
        for (int pair = 0; pair < kPairs; ++pair) {
            PipeVoice one = plain;
            PipeVoice other = plain;
            makeUneven(one, 1, chance);
            makeUneven(other, 1, chance);
            for (std::size_t index = 0; index < 10; ++index) {
                squareDb += std::pow(one.harmonicsDb[index] - other.harmonicsDb[index], 2) / (10 * kPairs);
            }
            octaves += std::abs(std::log2(one.attacks[0].seconds / other.attacks[0].seconds)) / kPairs;
        }
        CHECK_BETWEEN(std::sqrt(squareDb), 5, 7);
        CHECK_NEAR(std::exp2(octaves), 2, 0.2);
    }

    void unevennessBelongsToTheOrganAndGrowsWithItsKey() {
        const SmallOrgan organ;
        const auto secondHarmonicDb = [&](const std::string& amount, int note, std::uint64_t seed) {
            ConsoleRig rig = organ.rig("sources.chest.unevenness = " + amount,
                                       "name = 'A'\nharmonics_db.60 = [0, -10]\nunsteadiness.60 = [0, 0]");
            rig.setup.seed = seed;
            const Signal sound = rig.set("stop.great.eight=on").play("great", note).run(1).after(0.5);
            return toneDb(sound, 2 * temperedHz(note)) - toneDb(sound, temperedHz(note)) + 10;
        };
        double widestDb = 0;
        for (int note = 60; note < 66; ++note) {
            const double fullDb = secondHarmonicDb("1", note, 1);
            widestDb = std::max(widestDb, std::abs(fullDb));
            CHECK_NEAR(secondHarmonicDb("1", note, 2), fullDb, 0.05);
            CHECK_NEAR(secondHarmonicDb("0.5", note, 1), fullDb / 2, 0.05);
            CHECK_NEAR(secondHarmonicDb("0", note, 1), 0, 0.05);
        }
        CHECK_ABOVE(widestDb, 4);
    }
};

QTEST_GUILESS_MAIN(SpeechTest)
#include "speech_test.moc"
