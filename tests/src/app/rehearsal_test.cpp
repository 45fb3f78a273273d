#include "src/app/practice/pairing.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/pupil.h"
#include "tests/support/tune.h"

#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

// The B-3's keyboards.
constexpr int kUpper = 0;
constexpr int kLower = 1;
constexpr int kPedal = 2;
/// A bar at 120, which is what a count takes.
constexpr double kCount = 2;

const std::vector<int> kScale{60, 62, 64, 65, 67, 69, 71, 72};
const PracticeSettings kRightHand{.mutedParts = {0}, .countsIn = true};
const PracticeSettings kWaiting{.mutedParts = {0}, .waits = true};

/// Legato crotchets, over a pedal note for each bar.
MidiFile pieceOf(const std::vector<int>& line) {
    return {fileOfTunes(
                {Tune(1).named("Right").line(line, 100), Tune(3).named("Pedal").note(0, 36, 400).note(400, 43, 400)}),
            ""};
}

/// One note to a beat. 0 is a rest.
void playLine(Pupil& pupil, const std::vector<int>& line, double fromSeconds = kCount, double beatSeconds = 0.5,
              int keyboard = kUpper) {
    for (int beat = 0; beat < std::ssize(line); ++beat) {
        if (line[beat] > 0) {
            pupil.strike(keyboard, line[beat], fromSeconds + beat * beatSeconds, 0.9 * beatSeconds);
        }
    }
}

/// The most that any pairing in order is worth, by trying all.
double bestWorth(std::span<const double> due, std::span<const double> played, double reach) {
    if (due.empty() || played.empty()) {
        return 0;
    }
    const double distance = std::abs(due[0] - played[0]) / reach;
    return std::max({bestWorth(due.subspan(1), played, reach), bestWorth(due, played.subspan(1), reach),
                     distance < 1 ? 2 - distance + bestWorth(due.subspan(1), played.subspan(1), reach) : 0});
}

} // namespace

class RehearsalTest : public QObject {
    Q_OBJECT

private slots:
    void eachMistakeIsNamed_data() {
        QTest::addColumn<int>("note");
        QTest::addColumn<double>("lateSeconds");
        QTest::addColumn<double>("heldSeconds");
        QTest::addColumn<QString>("marks");
        QTest::newRow("exact") << 64 << 0.0 << 0.5 << "clean";
        QTest::newRow("a little early") << 64 << -0.09 << 0.5 << "clean";
        QTest::newRow("a little late") << 64 << 0.09 << 0.5 << "clean";
        QTest::newRow("detached") << 64 << 0.0 << 0.34 << "clean";
        QTest::newRow("overlapping") << 64 << 0.0 << 0.69 << "clean";
        QTest::newRow("early") << 64 << -0.11 << 0.6 << "early 64 at 1";
        QTest::newRow("late") << 64 << 0.11 << 0.4 << "late 64 at 1";
        QTest::newRow("short") << 64 << 0.0 << 0.31 << "short 64 at 1";
        QTest::newRow("long") << 64 << 0.0 << 0.71 << "long 64 at 1";
        QTest::newRow("never let go") << 64 << 0.0 << 99.0 << "long 64 at 1";
        QTest::newRow("the key beside") << 63 << 0.0 << 0.5 << "wrong 63 at 1";
        QTest::newRow("the octave") << 76 << 0.0 << 0.5 << "wrong 76 at 1";
        QTest::newRow("the next note") << 65 << 0.0 << 0.4 << "wrong 65 at 1";
        QTest::newRow("far too late") << 64 << 0.7 << 0.2 << "missed 64 at 1, wrong 64 at 1.7";
    }

    void eachMistakeIsNamed() {
        QFETCH(int, note);
        QFETCH(double, lateSeconds);
        QFETCH(double, heldSeconds);
        Pupil pupil(pieceOf(kScale), kRightHand);
        playLine(pupil, {60, 62, 0, 65, 67, 69, 71, 72});
        pupil.strike(kUpper, note, kCount + 1 + lateSeconds, heldSeconds);
        QTEST(pupil.marksBy(9), "marks");
        QVERIFY(pupil.results[0].isWholePiece);
    }

    void oneRepeatedNoteLeftOutDoesNotShiftTheOthers() {
        Pupil pupil(pieceOf(std::vector(8, 67)), {.tempo = 2, .mutedParts = {0}, .countsIn = true});
        playLine(pupil, {67, 67, 67, 0, 67, 67, 67, 67}, kCount / 2 + 0.05, 0.25);
        QCOMPARE(pupil.marksBy(9), "missed 67 at 1.5");
    }

    void aNoteMayBeHalvedBeforeItIsRepeated() {
        Pupil pupil(pieceOf({67, 67, 69, 71}), kRightHand);
        pupil.strike(kUpper, 67, kCount, 0.25).strike(kUpper, 67, kCount + 0.5, 0.25);
        playLine(pupil, {0, 0, 69, 71});
        QCOMPARE(pupil.marksBy(9), "short 67 at 0.5");
    }

    void aRepeatedNoteMustBeStruckAgain() {
        Pupil pupil(pieceOf({67, 67, 69, 71}), kRightHand);
        pupil.strike(kUpper, 67, kCount, 1);
        playLine(pupil, {0, 0, 69, 71});
        QCOMPARE(pupil.marksBy(9), "long 67 at 0, missed 67 at 0.5");
    }

    void voicesShareAKeyInUnisonAndMayBeTied_data() {
        QTest::addColumn<bool>("ties");
        QTest::newRow("tied") << true;
        QTest::newRow("struck again") << false;
    }

    void voicesShareAKeyInUnisonAndMayBeTied() {
        QFETCH(bool, ties);
        const MidiFile file(
            fileOfTunes({Tune(1).named("Right").line({67, 64, 72, 74}), Tune(1).named("Right").line({67, 60, 64, 65}),
                         Tune(2).named("Left").line({48, 60, 55, 53})}),
            "");
        Pupil pupil(file, {.mutedParts = {0, 1, 2}, .countsIn = true});
        playLine(pupil, {67, 0, 72, 74});
        playLine(pupil, {0, 0, 0, 65});
        // All on one manual, so that one finger has both of the middle Cs.
        playLine(pupil, {48, 60, 55, 53});
        ties ? pupil.strike(kUpper, 64, kCount + 0.5, 0.95)
             : pupil.strike(kUpper, 64, kCount + 0.5, 0.3).strike(kUpper, 64, kCount + 1, 0.45);
        QCOMPARE(pupil.marksBy(9), "clean");
    }

    void anyManualWillDoButNotForThePedals() {
        Pupil pupil(pieceOf(kScale), {.mutedParts = {0, 1}, .countsIn = true});
        playLine(pupil, kScale, kCount, 0.5, kLower);
        pupil.strike(kPedal, 36, kCount, 2).strike(kLower, 43, kCount + 2.01, 2);
        QCOMPARE(pupil.marksBy(9), "missed 43 at 2, wrong 43 at 2.01");
    }

    void doublingTheConsoleOrAnotherKeyboardIsNotWrong() {
        Pupil pupil(pieceOf(kScale), kRightHand);
        playLine(pupil, kScale);
        playLine(pupil, {48, 50, 52, 53}, kCount, 0.5, kLower);
        pupil.strike(kPedal, 43, kCount + 2.02, 1);
        QCOMPARE(pupil.marksBy(9), "clean");
    }

    void theKeysAreThoseAfterTransposingAndFolding() {
        Pupil pupil(pieceOf({60, 62}), {.semitones = -3, .mutedParts = {0, 1}, .countsIn = true});
        playLine(pupil, {57, 62});
        pupil.strike(kPedal, 45, kCount, 2).strike(kPedal, 40, kCount + 2, 2);
        QCOMPARE(pupil.marksBy(9), "wrong 62 at 0.5");
    }

    void playingWithWhatIsHeardIsInTime() {
        for (const auto& [latencySeconds, markCount] : {std::pair(0.2, 0), std::pair(0.01, 8)}) {
            Pupil pupil(pieceOf(kScale), kRightHand);
            pupil.rehearsal.setLatencySeconds(latencySeconds);
            playLine(pupil, kScale, kCount + 0.25);
            pupil.runTo(9);
            QCOMPARE(std::ranges::count(pupil.results.at(0).marks, Mistake::late, &Mark::mistake), markCount);
        }
    }

    void aChangeOfTempoIsFollowed() {
        Pupil pupil(pieceOf(kScale), kRightHand);
        playLine(pupil, {60, 62, 64, 65});
        playLine(pupil, {67, 69, 71, 72}, kCount + 2, 1);
        pupil.runTo(kCount + 2 - 0.06);
        pupil.rehearsal.change({.tempo = 0.5, .mutedParts = {0}, .countsIn = true});
        QCOMPARE(pupil.marksBy(12), "clean");
        QCOMPARE(pupil.results[0].tempo, 0.5);
    }

    void keysTriedDuringTheCountAndALongLastChordAreFree() {
        Pupil pupil(pieceOf(kScale), kRightHand);
        pupil.strike(kUpper, 61, 1, 0.2).strike(kUpper, 72, kCount + 3.5, 9);
        playLine(pupil, {60, 62, 64, 65, 67, 69, 71});
        pupil.runTo(1);
        CHECK_NEAR(pupil.rehearsal.secondsAt(1), -1, 1e-9);
        QCOMPARE(pupil.marksBy(9), "clean");
    }

    void withoutACountTheFirstNoteCannotBeLate() {
        Pupil pupil(pieceOf(kScale), {.mutedParts = {0}});
        pupil.strike(kUpper, 60, 0.3, 0.2);
        playLine(pupil, {0, 62, 64, 65, 67, 69, 71, 72}, 0);
        QCOMPARE(pupil.marksBy(9), "clean");
    }

    void listeningGivesNoResult() {
        QCOMPARE(Pupil(pieceOf(kScale), kRightHand).marksBy(9), "");
        Pupil withoutAPart(pieceOf(kScale), {});
        playLine(withoutAPart, {61, 63}, 1);
        QCOMPARE(withoutAPart.marksBy(9), "");
    }

    void aRunThatIsBrokenOffIsJudgedAsFarAsItWasPlayed() {
        Pupil pupil(pieceOf(kScale), kRightHand);
        playLine(pupil, {60, 0, 64});
        pupil.runTo(kCount + 3);
        pupil.rehearsal.pause();
        QCOMPARE(pupil.marksBy(9), "missed 62 at 0.5");
        QVERIFY(!pupil.results[0].isWholePiece && !pupil.rehearsal.isBusy());
    }

    void eachPassOfALoopIsJudgedByItself() {
        Pupil pupil(pieceOf({60, 62, 64, 60, 67}), {.mutedParts = {0}, .loopBars = {{1, 1}}, .countsIn = true});
        playLine(pupil, {60, 62, 64});
        pupil.strike(kUpper, 60, kCount + 1.5, 0.3).strike(kUpper, 60, kCount + 1.85, 0.6);
        playLine(pupil, {0, 62, 64, 60, 60, 62, 0, 60}, kCount + 2);
        QCOMPARE(pupil.marksBy(12), "clean | early 60 at 0 | missed 64 at 1");
    }

    void onlyACleanPassRaisesTheTempoAndOnlyToTheWrittenOne() {
        const auto tempoAfter = [](double tempo, int lastNote, bool speedsUp) {
            Pupil pupil(
                pieceOf(kScale),
                {.tempo = tempo, .mutedParts = {0}, .loopBars = {{1, 1}}, .countsIn = true, .speedsUp = speedsUp});
            playLine(pupil, {60, 62, 64, lastNote}, kCount / tempo, 0.5 / tempo);
            pupil.runTo(20);
            return qRound(100 * pupil.rehearsal.playhead().settings().tempo);
        };
        QCOMPARE(tempoAfter(0.5, 65, true), 55);
        QCOMPARE(tempoAfter(0.5, 66, true), 50);
        QCOMPARE(tempoAfter(0.5, 65, false), 50);
        QCOMPARE(tempoAfter(0.98, 65, true), 100);
        QCOMPARE(tempoAfter(1.2, 65, true), 120);
    }

    void theWorstBarsAreThoseWithTheWorstMarks() {
        const Description console = loadDescription("b3");
        const Score score({fileOfTunes({Tune(1).line(std::vector(48, 60))}), ""}, console.spec);
        RunResult result;
        QVERIFY(!result.worstBars(score));
        for (const auto& [mistake, bar] :
             {std::pair(Mistake::late, 1), std::pair(Mistake::late, 1), std::pair(Mistake::early, 2),
              std::pair(Mistake::wrong, 8), std::pair(Mistake::missed, 10)}) {
            result.marks.emplace_back().mistake = mistake;
            result.marks.back().startSeconds = score.secondsOfBar(bar);
        }
        QCOMPARE(result.worstBars(score), std::pair(8, 10));
    }

    void theOtherPartsWaitAndThenSoundWithTheKey() {
        Pupil pupil(pieceOf({60, 0, 0, 0, 67}), kWaiting);
        pupil.strike(kUpper, 61, 1, 0.2).strike(kUpper, 60, 3.004, 0.2).strike(kUpper, 67, 8.007, 0.2);
        pupil.runTo(2);
        QVERIFY(pupil.rehearsal.isWaiting() && pupil.accompaniment.isEmpty());
        QCOMPARE(pupil.marksBy(12), "wrong 61 at 0");
        QCOMPARE(pupil.accompaniment.join(' '), "3.004:+36 5.004:-36 8.007:+43 10.007:-43");
    }

    void aPlayerWhoIsInTimeIsNotHeldBackByTheLookAhead() {
        Pupil pupil(pieceOf(kScale), kWaiting);
        playLine(pupil, kScale, 1);
        QCOMPARE(pupil.marksBy(9), "clean");
        QCOMPARE(pupil.accompaniment.join(' '), "1:+36 3:-36 3:+43 5:-43");
    }

    void theOtherPartsCatchUpWithAPlayerWhoIsAhead() {
        Pupil pupil(pieceOf(kScale), kWaiting);
        playLine(pupil, kScale, 1, 0.3);
        QCOMPARE(pupil.marksBy(9), "clean");
        CHECK_BETWEEN(pupil.accompaniment[2].section(':', 0, 0).toDouble(), 2.2, 2.35);
    }

    void aChordMustBeDownAtOnceAndARepeatedNoteStruckAgain() {
        const MidiFile file(fileOfTunes({Tune(1).named("Right").line({60, 60}).line({64, 0})}), "");
        Pupil pupil(file, kWaiting);
        pupil.strike(kUpper, 60, 1, 0.5).strike(kUpper, 64, 2, 2).strike(kUpper, 60, 3, 2).strike(kUpper, 60, 6, 1);
        pupil.runTo(2.9);
        QCOMPARE(pupil.rehearsal.awaitedChord(), 0U);
        pupil.runTo(5.9);
        QVERIFY(pupil.rehearsal.isWaiting() && pupil.rehearsal.awaitedChord() == 1U);
        QCOMPARE(pupil.marksBy(9), "clean");
    }

    void itWaitsAgainInEachPassOfALoopAndGoesOnWhenToldNotTo() {
        Pupil pupil(pieceOf(kScale), {.mutedParts = {0}, .loopBars = {{2, 2}}, .waits = true});
        playLine(pupil, {67, 69, 71, 72}, 1);
        QCOMPARE(pupil.marksBy(9), "clean");
        QVERIFY(pupil.rehearsal.isWaiting());
        QCOMPARE(pupil.rehearsal.secondsAt(9), 2);
        pupil.rehearsal.change({.mutedParts = {0}});
        pupil.runTo(12);
        QVERIFY(!pupil.rehearsal.playhead().isPlaying());
    }

    void whateverIsDoneTheConsoleStaysInOrderAndLetsGo() {
        std::mt19937 chance(7);
        const auto upTo = [&](int count) { return static_cast<int>(chance() % count); };
        Pupil pupil(pieceOf(kScale), kWaiting);
        for (int turn = 0; turn < 20'000; ++turn) {
            pupil.strike(upTo(3), kScale[upTo(8)], turn * 0.1 + upTo(100) * 0.001, upTo(500) * 0.001);
            pupil.runTo(turn * 0.1);
            const int deed = upTo(100);
            if (deed == 0) {
                pupil.rehearsal.pause();
            } else if (deed == 1) {
                pupil.rehearsal.seek(upTo(50) * 0.1);
            } else if (deed == 2) {
                pupil.rehearsal.change({0.25 + upTo(8) * 0.25,
                                        0,
                                        {upTo(3)},
                                        upTo(2) == 0 ? std::optional(std::pair(1 + upTo(2), 2)) : std::nullopt,
                                        upTo(2) == 0,
                                        upTo(2) == 0});
            } else if (deed < 10) {
                pupil.rehearsal.play();
            }
        }
        pupil.rehearsal.pause();
        QVERIFY(pupil.sentInOrder && pupil.results.size() > 100);
        QCOMPARE(pupil.accompaniment.filter(":+").size(), pupil.accompaniment.filter(":-").size());
    }

    void pairingFindsTheBestOfAll() {
        std::mt19937 chance(3);
        const auto times = [&] {
            std::vector<double> seconds(chance() % 7);
            std::ranges::generate(seconds, [&] { return std::uniform_real_distribution(0.0, 3.0)(chance); });
            std::ranges::sort(seconds);
            return seconds;
        };
        for (int turn = 0; turn < 1000; ++turn) {
            const std::vector<double> due = times();
            const std::vector<double> played = times();
            double worth = 0;
            for (const auto& [one, other] : pairInOrder(due, played, 0.5)) {
                worth += 2 - std::abs(due[one] - played[other]) / 0.5;
            }
            CHECK_NEAR(worth, bestWorth(due, played, 0.5), 1e-9);
        }
    }

    void publishedPiecesAreJudgedAsTheyWerePlayed_data() {
        QTest::addColumn<bool>("waits");
        for (const char* name : {"bach-bwv528-1", "bach-bwv543-prelude", "bach-bwv604", "kobrich-toccata-1",
                                 "hymn-nicaea", "console-recording-1"}) {
            QTest::addRow("%s in time", name) << false;
            QTest::addRow("%s waiting", name) << true;
        }
    }

    /// All parts, each note up to 20 ms from its time, and in time every 50th that stands alone on its key left out.
    void publishedPiecesAreJudgedAsTheyWerePlayed() {
        QFETCH(bool, waits);
        const std::string path =
            realInput("data/midi/" + QString(QTest::currentDataTag()).section(' ', 0, 0).toStdString() + ".mid");
        if (path.empty()) {
            QSKIP("the published files are not beside the checkout");
        }
        Pupil pupil(MidiFile::read(path), {.mutedParts = {0, 1, 2, 3, 4, 5, 6, 7}, .countsIn = true, .waits = waits},
                    "church");
        const KeyChart& chart = *pupil.rehearsal.chart();
        const double countSeconds = -pupil.rehearsal.secondsAt(0);
        std::mt19937 chance(5);
        std::uniform_real_distribution<double> unevenness(waits ? 0 : -0.02, 0.02);
        std::vector<double> leftOut;
        for (int index = 0; index < std::ssize(chart.notes); ++index) {
            const KeyChart::Note& note = chart.notes[index];
            const auto isOnItsKey = [&](int other) { return chart.notes[other].key.standsFor(note.key); };
            if (!waits && index % 50 == 25 &&
                std::ranges::count_if(chart.notesBetween(note.startSeconds - 0.2, note.endSeconds), isOnItsKey) == 1) {
                leftOut.push_back(note.startSeconds);
                continue;
            }
            const double lateSeconds = unevenness(chance);
            pupil.strike(note.key.keyboard, note.key.note, countSeconds + note.startSeconds + lateSeconds,
                         std::max(note.endSeconds - note.startSeconds - 0.02 - lateSeconds, 0.03));
        }
        const QString marks = pupil.marksBy(countSeconds + chart.notes.back().endSeconds + 15);
        QCOMPARE(pupil.results.size(), 1U);
        const RunResult& result = pupil.results[0];
        QVERIFY2(transformed<std::vector<double>>(result.marks, &Mark::startSeconds) == leftOut, qPrintable(marks));
        QCOMPARE(std::ranges::count(result.marks, Mistake::missed, &Mark::mistake), std::ssize(leftOut));
        QVERIFY(result.isWholePiece && (waits || !leftOut.empty()));
    }
};

QTEST_GUILESS_MAIN(RehearsalTest)
#include "rehearsal_test.moc"
