#include "src/instrument/sound_editor.h"
#include "tests/src/app/running_session.h"
#include "tests/ui/private_home.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

const std::vector<Binding> kBrakeAndRun{
    {.from = {SourceKind::cc, 20}, .to = "rotary.speed", .act = Act::hold, .value = "stop"},
    {.from = {SourceKind::cc, 21}, .to = "generator.run"}};

} // namespace

class MidiThreadTest : public QObject {
    Q_OBJECT

private slots:
    void heldKeysAndBindingsOutlastAnEditOfTheChain() {
        const PrivateHome home;
        RunningSession running("b3", kBrakeAndRun);
        Session& session = running.session;
        SoundEditor editor(session.instrument(), session.policy(), ownConsoleFolder(),
                           [&](const std::string& console) { session.loadConsole(console); });
        running.receive("90 3C 40, 91 30 40");
        QTRY_COMPARE(running.ask("keys"), "keys upper:60 lower:48");
        editor.addEffect("preamp", 0, "phaser");
        editor.moveEffect("main", 1, 0);
        QTRY_COMPARE(running.ask("keys"), "keys upper:60 lower:48");
        running.receive("B0 14 7F, 80 3C 00");
        QTRY_COMPARE(running.ask("keys"), "keys lower:48");
        QCOMPARE(running.ask("get rotary.speed"), "rotary.speed=stop");
        QCOMPARE(Session({}).instrument().console()->description->name, "My B-3");
    }

    void aPiecePlaysOnThroughAnEditOfTheChain() {
        const PrivateHome home;
        RunningSession running("b3", {});
        Session& session = running.session;
        SoundEditor editor(session.instrument(), session.policy(), ownConsoleFolder(),
                           [&](const std::string& console) { session.loadConsole(console); });
        running.ask("play demo");
        running.ask("seek 10");
        editor.addEffect("preamp", 0, "phaser");
        QVERIFY(session.player().isPlaying());
        QVERIFY(session.player().seconds() >= 9.9);
        QTRY_VERIFY(running.ask("keys") != "keys");
    }

    void aBrakeAndAKeyThatAreHeldAtRecordAreLetGoAfterIt() {
        const PrivateHome home;
        RunningSession running("b3", kBrakeAndRun);
        running.ask("rotary.speed=fast");
        QCOMPARE(running.ask("get rotary.speed"), "rotary.speed=fast");
        running.receive("B0 14 7F, 90 3C 40");
        QTRY_COMPARE(running.ask("keys"), "keys upper:60");

        running.ask("record");
        QCOMPARE(running.ask("get rotary.speed"), "rotary.speed=stop");
        QCOMPARE(running.ask("keys"), "keys upper:60");
        running.receive("B0 14 00, 80 3C 00");
        QTRY_COMPARE(running.ask("keys"), "keys");
        QCOMPARE(running.ask("get rotary.speed"), "rotary.speed=fast");
    }

    void readingTheConsoleAgainLetsGoOfTheBrakeAndKeepsTheKey() {
        const PrivateHome home;
        RunningSession running("b3", kBrakeAndRun);
        running.receive("B0 01 7F, B0 14 7F, 90 3C 40");
        QTRY_COMPARE(running.ask("keys"), "keys upper:60");
        running.ask("console b3");
        QTRY_COMPARE(running.ask("get rotary.speed"), "rotary.speed=fast");
        QTRY_COMPARE(running.ask("keys"), "keys upper:60");
        running.receive("80 3C 00");
        QTRY_COMPARE(running.ask("keys"), "keys");
    }

    void aBindingDoesNotStopTheMotorOfALockedKiosk() {
        const PrivateHome home;
        RunningSession running("b3", kBrakeAndRun, true);
        running.receive("B0 15 00, 90 3C 40");
        QTRY_COMPARE(running.ask("keys"), "keys upper:60");
        QCOMPARE(running.ask("get generator.run"), "generator.run=on");
        running.session.policy().isLocked = false;
        running.receive("B0 15 00");
        QTRY_COMPARE(running.ask("get generator.run"), "generator.run=off");
    }
};

QTEST_GUILESS_MAIN(MidiThreadTest)
#include "midi_thread_test.moc"
