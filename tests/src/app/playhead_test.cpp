#include "src/app/practice/metronome.h"
#include "src/app/practice/playhead.h"
#include "src/mapping/files/take_format.h"
#include "tests/support/checks.h"
#include "tests/support/console_rig.h"
#include "tests/support/midi_bytes.h"

#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// Three bars of 2/4 at 120: a note a bar on the upper manual, one pedal note throughout, and the Leslie from bar 2.
std::string piece() {
    return midiFileOf({"00 ff 58 04 02 02 18 08  00 90 3c 64  81 48 3c 00" +
                           metaHex(0x7F, std::string(kOwnEventMark) + "rotary.speed=fast") +
                           "00 90 3e 64  81 48 3e 00  00 60 64  81 48 60 00",
                       "00 92 24 64  84 58 24 00"});
}

class Rehearsal : public PlayheadOutput {
public:
    explicit Rehearsal(const MidiFile& file = {piece(), ""})
        : playhead(Score(file, console.spec), console.spec, console.spec.controls.initialValues(), *this) {}

    void send(double clockSeconds, const Event& event) override {
        inOrder = inOrder && clockSeconds >= std::exchange(lastSeconds, clockSeconds);
        if (event.type == EventType::set) {
            log << QString("%1:=%2").arg(clockSeconds).arg(event.value);
            return;
        }
        const int holders = held[{event.keyboard, event.note}] += event.type == EventType::keyDown ? 1 : -1;
        inOrder = inOrder && holders >= 0;
        log << QString(event.type == EventType::keyDown ? "%1:+%2" : "%1:-%2").arg(clockSeconds).arg(event.note);
    }

    void beat(double clockSeconds, bool isFirst, bool isCountIn) override {
        beats << QString("%1%2%3").arg(isCountIn ? "in" : "", isFirst ? "|" : "").arg(clockSeconds);
    }

    QString until(double clockSeconds) {
        playhead.runTo(clockSeconds);
        return std::exchange(log, {}).join(' ');
    }

    Description console = loadDescription("b3");
    Playhead playhead;
    QStringList log;
    QStringList beats;
    std::map<std::pair<int, int>, int> held;
    double lastSeconds = 0;
    bool inOrder = true;
};

} // namespace

class PlayheadTest : public QObject {
    Q_OBJECT

private slots:
    void aPieceEndsWithItsLastBarWhateverSilenceFollows() {
        const Rehearsal rehearsal({midiFileOf({"00 90 3c 64  64 3c 00  ff 7f ff 01 00"}), ""});
        QCOMPARE(rehearsal.playhead.score().seconds, 2);
    }

    void playsThroughAndStops() {
        Rehearsal rehearsal;
        rehearsal.playhead.play();
        QCOMPARE(rehearsal.until(9), "0:+60 0:+36 1:-60 1:=2 1:+62 2:-62 2:+96 3:-96 3:-36");
        QCOMPARE(rehearsal.beats.join(' '), "|0 0.5 |1 1.5 |2 2.5");
        QVERIFY(!rehearsal.playhead.isPlaying());
    }

    void tempoChangesFromWhereItIsAndWithinItsLimits() {
        Rehearsal rehearsal;
        rehearsal.playhead.play();
        rehearsal.until(0.5);
        rehearsal.playhead.change({.tempo = 0.01});
        QCOMPARE(rehearsal.until(2.5), "2.5:-60 2.5:=2 2.5:+62");
        rehearsal.playhead.change({.tempo = 2});
        QCOMPARE(rehearsal.until(3.2), "3:-62 3:+96");
    }

    void mutingAndTransposingTakeHeldNotesWithThem() {
        Rehearsal rehearsal;
        rehearsal.playhead.play();
        rehearsal.until(0.5);
        rehearsal.playhead.change({.mutedParts = {0}});
        QCOMPARE(rehearsal.until(1.5), "0.5:-60 1:=2");
        rehearsal.playhead.change({.semitones = 2});
        QCOMPARE(rehearsal.until(2.5), "1.5:-36 1.5:+38 1.5:+64 2:-64 2:+86");
    }

    void seekingRestoresTheRegistrationAndLeavesNoNoteOn() {
        Rehearsal rehearsal;
        rehearsal.playhead.seek(2.5);
        QCOMPARE(rehearsal.until(1), "0:=2");
        rehearsal.playhead.play();
        QCOMPARE(rehearsal.until(1.25), "1:+36 1:+96");
        rehearsal.playhead.seek(0.5);
        QCOMPARE(rehearsal.until(1.5), "1.25:-36 1.25:-96 1.25:=0 1.25:+60 1.25:+36");
        rehearsal.playhead.pause();
        QCOMPARE(rehearsal.until(9), "1.5:-60 1.5:-36");
    }

    void aLoopRepeatsItsBarsAfterOneBarsCount() {
        Rehearsal rehearsal;
        rehearsal.playhead.change({.loopBars = {{2, 2}}, .countsIn = true});
        rehearsal.playhead.play();
        QCOMPARE(rehearsal.until(0.9).count('+'), 0);
        QCOMPARE(rehearsal.until(2.9), "1:+36 1:=2 1:+62 2:-36 2:-62 2:=2 2:+36 2:=2 2:+62");
        QCOMPARE(rehearsal.beats.join(' '), "in|0 in0.5 |1 1.5 |2 2.5");
    }

    void anUpbeatTakesItsPlaceInTheCount() {
        // A crotchet before four-four, a quaver before it, and a crotchet before two-four.
        const std::vector<std::tuple<std::string, QString, QString>> pieces{
            {"01 02 18 08  00 90 3c 64  64 ff 58 04 04", "in|0 in0.5 in1", "1.5:+60"},
            {"01 03 18 08  00 90 3c 64  32 ff 58 04 04", "in|0 in0.5 in1 in1.5", "1.75:+60"},
            {"01 02 18 08  00 90 3c 64  64 ff 58 04 02", "in|0 in0.5 in|1", "1.5:+60"}};
        for (const auto& [start, clicks, entry] : pieces) {
            Rehearsal rehearsal({midiFileOf({"00 ff 58 04" + start + "02 18 08  86 20 80 3c 00"}), ""});
            rehearsal.playhead.change({.countsIn = true});
            rehearsal.playhead.play();
            QCOMPARE(rehearsal.until(3), entry);
            QCOMPARE(rehearsal.beats.filter("in").join(' '), clicks);
        }
    }

    void whateverIsDoneAllKeysComeUp() {
        Rehearsal rehearsal(MidiFile::read(loadDescription("b3").demo));
        Playhead& playhead = rehearsal.playhead;
        std::mt19937 random(1);
        const auto below = [&](int limit) { return static_cast<int>(random() % limit); };
        for (int step = 1; step <= 3000; ++step) {
            rehearsal.until(0.13 * step);
            if (const int choice = below(10); choice < 3) {
                playhead.play();
            } else if (choice < 5) {
                playhead.seek(below(6000) / 100.0);
            } else if (choice < 8) {
                playhead.change({below(300) / 100.0,
                                 below(31) - 15,
                                 {below(5)},
                                 below(2) == 0 ? std::nullopt : std::optional(std::pair(below(30), below(30))),
                                 below(4) == 0});
            } else if (choice == 8) {
                playhead.pause();
                QVERIFY(std::ranges::all_of(rehearsal.held, [](const auto& key) { return key.second == 0; }));
            }
        }
        QVERIFY(rehearsal.inOrder && rehearsal.held.size() > 80);
    }

    void tapsGiveTheirTempoAndAPauseBeginsAnew() {
        TapTempo taps;
        QVERIFY(!taps.tap(10));
        QCOMPARE(taps.tap(10.5), 120);
        taps.tap(11.05);
        QCOMPARE(taps.tap(11.5), 120);
        QVERIFY(!taps.tap(20));
        QCOMPARE(taps.tap(21), 60);
    }
};

QTEST_APPLESS_MAIN(PlayheadTest)
#include "playhead_test.moc"
