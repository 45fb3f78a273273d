#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/instrument/sound_editor.h"
#include "tests/support/midi_text.h"
#include "tests/ui/private_home.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

/// A running session. Its MIDI thread is handed the messages, since a test cannot count on an ALSA sequencer.
struct Running {
    explicit Running(const std::string& console, bool kiosk = false)
        : session({.console = console, .audio = "none", .kiosk = kiosk}) {
        session.midi().change([](MidiSetup& setup) {
            setup.bindings = {{.from = {SourceKind::cc, 20}, .to = "rotary.speed", .act = Act::hold, .value = "stop"},
                              {.from = {SourceKind::cc, 21}, .to = "generator.run"}};
        });
        session.start();
        QVERIFY(QTest::qWaitFor([this] { return session.midi().isReady(); }, 30'000));
    }

    void receive(const std::string& hex) {
        session.midi().post([hex](Router& router, MidiOutcome& outcome) {
            router.setPorts({{-1, "Manual"}}, outcome);
            for (const MidiMessage& message : messagesOf(hex)) {
                router.take(-1, message, LiveClock::now(), outcome);
            }
        });
    }

    std::string ask(const std::string& line) {
        return QTest::qWaitFor([&] { return session.commands().isReadyFor(line); }, 30'000)
                   ? session.commands().run(line)
                   : "no reply";
    }

    Session session;
};

} // namespace

class MidiThreadTest : public QObject {
    Q_OBJECT

private slots:
    void heldKeysAndBindingsOutlastAnEditOfTheChain() {
        const PrivateHome home;
        Running running("b3");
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

    void aBrakeAndAKeyThatAreHeldAtRecordAreLetGoAfterIt() {
        const PrivateHome home;
        Running running("b3");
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
        Running running("b3");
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
        Running running("b3", true);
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
