#include "src/formats/description/rank_file.h"
#include "tests/support/checks.h"
#include "tests/support/small_organ.h"

#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const std::string kSteady = "name = \"Test\"\nunsteadiness.60 = [0, 0]\n";

double valueAt(const Signal& signal, double seconds) {
    return signal.samples.at(std::llround(seconds * signal.rate));
}

ConsoleRig cancelled(const std::string& console, const std::string& assignments) {
    return ConsoleRig(console).set("room.enabled=off wind.sag=0").at(0, "cancel=on cancel=off " + assignments);
}

} // namespace

class PipeSoundTest : public QObject {
    Q_OBJECT

    SmallOrgan organ_;

    ConsoleRig eight(const std::string& rank = SmallOrgan::kSine, const std::string& more = {}) const {
        return organ_.rig(more, rank).set("stop.great.eight=on");
    }

private slots:
    void aPipeHasItsHarmonicsAndNothingElseAtAnyRate() {
        for (const double rate : {44100, 48000, 96000, 192000}) {
            ConsoleRig rig = eight(kSteady + "harmonics_db.60 = [0, -10, -20, -5]").play("great", 45);
            rig.setup.sampleRate = rate;
            const Signal sound = rig.run(1.5).after(0.5);
            CHECK_NEAR(rmsDb(sound), -26, 0.05);
            CHECK_NEAR(cents(strongestLine(sound).hz, 110), 0, 0.05);
            for (const auto& [hz, levelDb] : {std::pair{220, -10}, {330, -20}, {440, -5}}) {
                CHECK_NEAR(toneDb(sound, hz) - toneDb(sound, 110), levelDb, 0.05);
            }
            QCOMPARE(spectralLines(sound, toneDb(sound, 110) - 75).size(), 4);
        }
    }

    void nothingFoldsBackFromAboveNyquist() {
        ConsoleRig rig = eight(kSteady + "harmonics_db.60 = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0]").play("great", 96);
        rig.setup.sampleRate = 44100;
        const Signal sound = rig.set("transposer=7 pitch=494").run(1).after(0.4);
        const double hz = temperedHz(103) * 494 / 440;
        const std::vector<Line> lines = spectralLines(sound, toneDb(sound, hz) - 75);
        QCOMPARE(lines.size(), 5);
        for (const Line& line : lines) {
            CHECK_NEAR(std::remainder(line.hz, hz), 0, 1);
        }
    }

    void eachHarmonicFollowsItsOwnFilter() {
        // Two equal poles, and Butterworth's three, whose step responses are in the textbooks.
        const std::string rank =
            kSteady + "harmonics_db.60 = [0, 0]\nattack.60 = [150, [80, 2, 2, 0, 0]]\nrelease.60 = [60, 120]";
        const Signal sound = eight(rank).play("great", 81, 0.2, 1.2).run(2);
        const Signal first = demodulate(sound, 880, 300).amplitude;
        const Signal second = demodulate(sound, 1760, 300).amplitude;
        const double full = valueAt(first, 1.15);
        const auto doublePole = [](double time) { return (1 + time) * std::exp(-time); };
        for (const double seconds : {0.02, 0.05, 0.1, 0.2, 0.3}) {
            const double time = seconds / 0.04;
            const double root3 = std::numbers::sqrt3;
            CHECK_NEAR(valueAt(first, 0.2 + seconds) / full, 1 - doublePole(seconds / 0.05), 0.01);
            CHECK_NEAR(valueAt(second, 0.2 + seconds) / full,
                       1 - std::exp(-time) - 2 / root3 * std::exp(-time / 2) * std::sin(root3 / 2 * time), 0.01);
            CHECK_NEAR(valueAt(first, 1.2 + seconds) / full, doublePole(seconds / 0.02), 0.01);
            CHECK_NEAR(valueAt(second, 1.2 + seconds) / full, doublePole(seconds / 0.04), 0.01);
        }
    }

    void aRepeatedNotePicksUpWhereThePipeIs() {
        const std::string rank = kSteady + "harmonics_db.60 = [0]\nattack.60 = 90\nrelease.60 = 90";
        for (const auto& [gapSeconds, dip] : {std::pair{0.0, 0.9}, {0.04, 0.61}}) {
            const Signal sound = eight(rank).play("great", 81, 0, 0.6).play("great", 81, 0.6 + gapSeconds).run(1.4);
            const Signal level = demodulate(sound, 880, 300).amplitude.between(0.5, 1.2);
            CHECK_NEAR(lowest(level) / highest(level), dip, 0.04);
            CHECK_BELOW(peakDb(bandOf(sound, 3000, 20000).between(0.5, 1.2)), db(highest(level)) - 65);
        }
    }

    void noiseHasItsResonatorsPowerAndChiffAddsToItAtTheStart() {
        const std::string rank =
            kSteady + "harmonics_db.60 = [0]\nnoise.60 = [[1.5, 30, -30], [12, 3, -25]]\nchiff.60 = [18, 30]";
        // One channel of two, since hiss differs between them and would partly cancel in mono.
        const Signal sound = eight(rank, "outputs.main.channels = [1, 2]").play("great", 69, 0.1).run(12);
        const Signal steady = sound.after(1);
        const double toneRmsDb = toneDb(steady, 440) - 3.01;
        CHECK_NEAR(rmsDb(bandOf(steady, 550, 800)) - toneRmsDb, -30, 1);
        CHECK_NEAR(strongestLine(steady, 550, 800).hz, 660, 15);
        const Signal hiss = bandOf(sound, 1500, 20000);
        CHECK_NEAR(rmsDb(hiss.after(1)) - toneRmsDb, -25, 1);
        CHECK_NEAR(rmsDb(hiss.between(0.12, 0.145)) - rmsDb(hiss.after(1)), 18, 3.5);
    }

    void aPipeStraysAsItsRankSaysAndNoTwoNotesAreAlike() {
        const ConsoleRig rig = eight("name = \"Test\"\nharmonics_db.60 = [0]\nunsteadiness.60 = [2, 0.3]");
        const Modulation wobble = demodulate(ConsoleRig(rig).play("great", 81).run(20), 880, 100);
        const Signal level = wobble.amplitude.between(1, 19);
        CHECK_NEAR(std::pow(10, rmsDb(wobble.cents.between(1, 19)) / 20), 2, 0.4);
        CHECK_NEAR(db(1 + std::sqrt(std::pow(10, rmsDb(level) / 10) / std::pow(mean(level), 2) - 1)), 0.3, 0.07);
        const Signal twice = ConsoleRig(rig).play("great", 69, 0, 0.5).play("great", 69, 1, 1.5).run(2);
        CHECK_ABOVE(rmsDb(twice.between(0, 1) - twice.after(1)), rmsDb(twice) - 20);
    }

    void neighboursStandOnOppositeSidesByLevelAndDelay() {
        const ConsoleRig rig = eight(SmallOrgan::kSine, "sources.chest.width = 0.6\noutputs.main.channels = [1, 2]");
        for (const auto& [note, leftward] : {std::pair{60, 1}, {61, -1}}) {
            const Stereo sound = ConsoleRig(rig).play("great", note).stereo(1);
            const double hz = temperedHz(note);
            const std::complex<double> ratio = responseAt(sound.left, hz) / responseAt(sound.right, hz);
            CHECK_BETWEEN(leftward * db(std::abs(ratio)), 6, 10);
            CHECK_BETWEEN(leftward * std::arg(ratio) / (2 * std::numbers::pi * hz), 0.0001, 0.00015);
        }
    }

    void everyPipeSoundsAtOnce() {
        ConsoleRig rig = eight(SmallOrgan::kSine, "sources.chest.level_db = -40");
        for (int note = 36; note <= 96; ++note) {
            rig.play("great", note);
        }
        const Signal sound = rig.run(4).after(0.2);
        for (int note = 36; note <= 96; ++note) {
            CHECK_NEAR(toneDb(sound, temperedHz(note)), -57, 0.1);
        }
    }

    void temperamentsAreThoseOfTheTables() {
        const std::map<std::string, std::array<double, 12>> tables{
            {"werckmeister", {11.7, 2.0, 3.9, 5.9, 2.0, 9.8, 0, 7.8, 3.9, 0, 7.8, 3.9}},
            {"kirnberger", {10.3, 0.5, 3.4, 4.4, -3.4, 8.3, 0.5, 6.8, 2.4, 0, 6.4, -1.5}},
            {"vallotti", {5.9, 0, 2.0, 3.9, -2.0, 7.8, -2.0, 3.9, 2.0, 0, 5.9, -3.9}},
            {"meantone", {10.3, -13.7, 3.4, 20.5, -3.4, 13.7, -10.3, 6.8, -17.1, 0, 17.1, -6.8}},
            {"own", {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12}}};
        for (const auto& [name, table] : tables) {
            ConsoleRig rig =
                eight(SmallOrgan::kSine, "pipes.temperaments.own = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]");
            // The keys are a tone above the notes that they sound.
            rig.set("pitch=415 transposer=-2 temperament=" + name);
            for (int note = 72; note < 84; ++note) {
                rig.play("great", note + 2);
            }
            const Signal sound = rig.run(1.5).after(0.2);
            for (int note = 72; note < 84; ++note) {
                const double hz = temperedHz(note) * 415 / 440;
                CHECK_NEAR(cents(strongestLine(sound, hz * 0.98, hz * 1.02).hz, hz), table[note - 72], 0.15);
            }
        }
    }

    void aTremulantShakesPitchAndLevelAndDoesNotRestartWithAKey() {
        const ConsoleRig rig = eight().set("swell.tremulant=on");
        const Modulation early = demodulate(ConsoleRig(rig).play("great", 69).run(4), 440, 60);
        const Modulation late = demodulate(ConsoleRig(rig).play("great", 81, 0.54).run(4), 880, 60);
        const Signal pitch = early.cents.between(1, 3.5);
        CHECK_NEAR(rateHz(pitch, 3, 10), 6, 0.1);
        CHECK_NEAR(highest(pitch), 20, 5);
        CHECK_NEAR(swingDb(early.amplitude.between(1, 3.5)), 4, 1);
        CHECK_BELOW(rmsDb(pitch - late.cents.between(1, 3.5)), rmsDb(pitch) - 10);
    }

    void aHeavyChordPullsAHeldNoteFlatAndTheWindBounces() {
        ConsoleRig rig = eight().set("wind.sag=1 stop.pedal.sixteen=on").play("great", 93);
        const Signal pitch = demodulate(rig.play("pedal", 36, 1, 2.5).play("pedal", 43, 1, 2.5).run(4), 1760, 60).cents;
        const double settled = mean(pitch.between(2.1, 2.4));
        CHECK_BETWEEN(settled, -10, -2.5);
        CHECK_BELOW(lowest(pitch.between(1, 1.3)), 1.2 * settled);
        CHECK_NEAR(mean(pitch.between(3.5, 3.8)), 0, 0.5);
    }

    void ranksAndPipesAreVoicedWhileTheySound() {
        ConsoleRig rig = eight(kSteady + "harmonics_db.60 = [0, -20]").play("great", 69).play("great", 72);
        rig.at(1,
               "voicing.great.eight.level=-3 voicing.note=69 voicing.level=-6 voicing.tuning=20 voicing.brightness=4");
        const Signal sound = rig.run(2.2);
        const Signal before = sound.between(0.3, 1);
        const Signal after = sound.after(1.3);
        const double hz = 440 * std::pow(2, 20.0 / 1200);
        CHECK_NEAR(toneDb(after, temperedHz(72)) - toneDb(before, temperedHz(72)), -3, 0.05);
        CHECK_NEAR(toneDb(after, hz) - toneDb(before, 440), -9, 0.1);
        CHECK_NEAR(toneDb(after, 2 * hz) - toneDb(after, hz), -16, 0.1);
        CHECK_BELOW(peakDb(bandOf(sound, 3000, 20000).between(0.5, 2)), -85);
    }

    void theGreatMixtureBreaksBackInPureIntervals() {
        const std::map<int, std::vector<double>> multiples{
            {47, {6, 8, 12, 16}}, {48, {4, 6, 8, 12}}, {60, {3, 4, 6, 8}}, {72, {2, 3, 4, 6}}, {84, {1.5, 2, 3, 4}}};
        for (const auto& [note, row] : multiples) {
            const Signal sound =
                cancelled("church", "stop.great.mixture=on").tap("great").play("great", note).run(1.5).after(0.5);
            const double strongestDb = strongestLine(sound).db;
            CHECK_BELOW(strongestLine(sound, 20, 0.9 * row.front() * temperedHz(note)).db, strongestDb - 40);
            for (const double multiple : row) {
                const double hz = multiple * temperedHz(note);
                const Line line = strongestLine(sound, hz * 0.98, hz * 1.02);
                CHECK_ABOVE(line.db, strongestDb - 15);
                CHECK_NEAR(cents(line.hz, hz), 0, 2.5);
            }
        }
    }

    void theCelesteBeatsGentlyThroughItsCompass() {
        for (const auto& [note, beatHz] : {std::pair{48, 1.2}, {60, 2.0}, {72, 3.0}, {84, 4.0}}) {
            const Signal sound = cancelled("church", "stop.swell.celeste=on").play("swell", note).run(3).after(0.5);
            const double hz = temperedHz(note);
            CHECK_NEAR(strongestLine(sound, 0.9 * hz, 1.1 * hz).hz - hz, beatHz, 0.35 * beatHz);
        }
    }

    void aClosedBoxDarkensItsOwnDivisionEvenWhenCoupled() {
        const auto lossDb = [](const std::string& stop, double fromHz) {
            const ConsoleRig rig = cancelled("church", "coupler.swell-to-great=on " + stop + "=on").play("great", 48);
            const auto level = [&](const ConsoleRig& played) {
                return rmsDb(bandOf(played.run(1).after(0.4), fromHz, 2 * fromHz));
            };
            return level(rig) - level(ConsoleRig(rig).set("swell.swell=0"));
        };
        CHECK_NEAR(lossDb("stop.swell.trompette", 90), 6.5, 1.5);
        CHECK_NEAR(lossDb("stop.swell.trompette", 3000), 22, 3);
        CHECK_NEAR(lossDb("stop.great.trumpet", 3000), 0, 0.01);
    }

    void theTibiaShakesDeeplyOnItsOwnTremulant() {
        const auto shaken = [](const std::string& tremulant) {
            const ConsoleRig rig = cancelled("theatre", "stop.solo.tibia-8=on " + tremulant + ".tremulant=on");
            return demodulate(ConsoleRig(rig).play("solo", 69).run(3), 440, 60);
        };
        const Modulation own = shaken("tibia");
        CHECK_BETWEEN(highest(own.cents.between(1, 2.5)), 30, 50);
        CHECK_BETWEEN(swingDb(own.amplitude.between(1, 2.5)), 6, 10);
        CHECK_BETWEEN(rateHz(own.cents.between(1, 2.5), 3, 10), 6, 7);
        CHECK_BELOW(highest(shaken("main").cents.between(1, 2.5)), 4);
    }

    void aGlockenspielRingsOnAtTheModesOfABar() {
        const Signal sound = cancelled("theatre", "stop.solo.glockenspiel=on").play("solo", 60, 0.01, 0.05).run(5);
        const Signal stroke = sound.between(0.02, 0.3);
        CHECK_NEAR(strongestLine(stroke, 1000, 2000).hz / strongestLine(stroke, 400, 700).hz, 2.756, 0.005);
        CHECK_NEAR(rmsDb(sound.between(1, 1.2)) - rmsDb(sound.between(2.2, 2.4)), 20, 0.5);
        QCOMPARE(peakDb(sound.after(4.6)), -300.0);
    }

    void noInterpolatedRankJumpsInTimbreAndNoneOvershootsWildly() {
        for (const std::string& name : builtInRanks().names()) {
            const RankVoice rank = loadRank(name);
            // One that keeps every recorded pipe differs from key to key as they do.
            const bool interpolated = rank.levelDb.size() < 30;
            for (int note = 12; note < 132; ++note) {
                const PipeVoice voice = rank.at(note);
                const PipeVoice next = rank.at(note + 1);
                for (std::size_t index = 0; index < std::min(voice.harmonicsDb.size(), next.harmonicsDb.size());
                     ++index) {
                    const double stepDb =
                        std::max(voice.harmonicsDb[index], -35.0) - std::max(next.harmonicsDb[index], -35.0);
                    QVERIFY2(!interpolated || std::abs(stepDb) < (name == "vox-humana" || index >= 10 ? 6 : 3),
                             qPrintable(QString("%1 at %2").arg(name.c_str()).arg(note)));
                }
                for (const Envelope& attack : voice.attacks) {
                    EnvelopeGap gap(EnvelopeSteps::of(attack, 0.005));
                    for (int step = 0; step < 400; ++step) {
                        CHECK_BETWEEN(1 - gap.next(), -1, 4);
                    }
                }
            }
        }
    }

    void bachOnFullOrganNeverReachesTheLimiter() {
        const std::string path = realInput("data/midi/bach-bwv543-prelude.mid");
        if (path.empty()) {
            QSKIP("the published MIDI files are not beside the checkout");
        }
        const Stereo sound = ConsoleRig("church").set("tutti=on limiter.enabled=off").perform(path).stereo(215);
        CHECK_BETWEEN(std::max(peakDb(sound.left), peakDb(sound.right)), -8, -1.2);
    }

    void theManualsExampleMixesWheelsAndPipes() {
        const std::string page = readText(HALFMOON_SOURCE_DIR "/docs/pipe-descriptions.md");
        const std::size_t start = page.find("extends = \"b3\"");
        QVERIFY(start != std::string::npos);
        ConsoleRig rig(organ_.folder.write("mixed.toml", page.substr(start, page.find("```", start) - start)));
        rig.play("upper", 69, 0, 1)
            .play("positive", 69, 1.5, 2.5)
            .at(3, "coupler.positive-to-upper=on")
            .play("upper", 69, 3);
        const Signal wheels = ConsoleRig(rig).tap("generator").run(4);
        const Signal pipes = ConsoleRig(rig).tap("positive").run(4);
        for (const auto& [seconds, hasWheels, hasPipes] :
             {std::tuple{0.4, true, false}, {1.9, false, true}, {3.4, true, true}}) {
            QCOMPARE(toneDb(wheels.between(seconds, seconds + 0.5), 440) > -50, hasWheels);
            QCOMPARE(toneDb(pipes.between(seconds, seconds + 0.5), 440) > -50, hasPipes);
        }
        CHECK_ABOVE(rmsDb(rig.run(2.5).after(1.9)), -40);
    }
};

QTEST_APPLESS_MAIN(PipeSoundTest)
#include "pipe_sound_test.moc"
