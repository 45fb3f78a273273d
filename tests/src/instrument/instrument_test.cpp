#include "src/instrument/command_language.h"
#include "src/instrument/translation.h"
#include "tests/support/scratch_folder.h"

#include <QTest>

using namespace halfmoon;
using namespace halfmoon::test;
using namespace std::chrono_literals;

namespace {

/// An instrument whose audio device is the test.
struct Rig {
    explicit Rig(const std::string& console, InstrumentHost host = {})
        : instrument(loadDescription(console), std::move(host)) {}

    /// Long enough for a cross-fade.
    void render() {
        std::vector<float> frames(2 * 4800);
        instrument.render(frames);
    }

    /// As a front runs them. Returns the replies.
    std::string run(const std::string& lines) {
        std::string replies;
        for (const std::string& line : split(lines, ';')) {
            while (!commands.isReadyFor(line)) {
                render();
            }
            const std::string reply = commands.run(line);
            replies += reply.empty() || replies.empty() ? reply : "; " + reply;
        }
        return replies;
    }

    /// As the MIDI thread sends, which may not know yet that `console` has been replaced.
    void sendFromMidi(const LiveConsole& console, const Event& event) {
        instrument.send(Instrument::Sender::midi, console, event, LiveClock::now() - 1h);
    }
    void moveFromMidi(const LiveConsole& console, const std::string& id, float value) {
        sendFromMidi(console, Event::set(console.spec().controls.indexOf(id), value));
    }

    Instrument instrument;
    CommandLanguage commands{instrument};
};

} // namespace

class InstrumentTest : public QObject {
    Q_OBJECT

private slots:
    void aQuestionWaitsForTheChangesBeforeIt() {
        Rig rig("b3");
        rig.commands.run("rotary.speed=fast");
        QVERIFY(!rig.commands.isReadyFor("get rotary.speed"));
        QVERIFY(rig.commands.isReadyFor("press upper 60"));
        QCOMPARE(rig.run("get rotary.speed; press upper 60; keys"), "rotary.speed=fast; keys upper:60");
    }

    void aPistonActsEachTimeAndSetIsHeld() {
        Rig rig("church");
        for (int round = 0; round < 3; ++round) {
            QCOMPARE(rig.run("general.1=on; get stop.swell.celeste; cancel=on; get stop.swell.celeste"),
                     "stop.swell.celeste=on; stop.swell.celeste=off");
        }
        QCOMPARE(rig.run("stepper.next=on; stepper.next=on; get stepper.position"), "stepper.position=3");
        QCOMPARE(rig.run("cancel=on; stop.choir.krummhorn=on; set=on; general.1=on; get set; set=off"), "set=on");
        QCOMPARE(rig.run("cancel=on; general.1=on; get stop.choir.krummhorn"), "stop.choir.krummhorn=on");
    }

    void movesMadeWhileAConsoleIsRebuiltArrive_data() {
        QTest::addColumn<QString>("rebuild");
        for (const char* rebuild : {"restart", "format", "edit", "edit and restart"}) {
            QTest::newRow(rebuild) << rebuild;
        }
    }

    void movesMadeWhileAConsoleIsRebuiltArrive() {
        QFETCH(QString, rebuild);
        const ScratchFolder folder;
        const std::string path = folder.write("mine.toml", "extends = 'b3'");
        Rig rig(path);
        rig.run("room.mix=0.75; keys");
        const auto old = rig.instrument.console();
        rig.moveFromMidi(*old, "rotary.speed", 2);

        if (rebuild.contains("edit")) {
            // The new switch moves the effects' controls to other places.
            folder.write("mine.toml",
                         "extends = 'b3'\ncontrols.extra.kind = 'switch'\ndefaults.lower.drawbars = '123456780'");
            rig.instrument.load(loadDescription(path));
            QVERIFY(rig.instrument.console()->spec().controls.find("rotary.speed") !=
                    old->spec().controls.find("rotary.speed"));
            QCOMPARE(rig.commands.run("get lower.drawbars"), "lower.drawbars=12 3456 780");
        }
        if (rebuild.contains("restart")) {
            rig.instrument.restart();
        } else if (rebuild == "format") {
            rig.instrument.setFormat(44100, 2);
        }
        // What the old engine played between the new one's build and its first block.
        old->state->showControl(old->spec().controls.indexOf("upper.drawbar.9"), 7);
        rig.moveFromMidi(*old, "expression", 0.5F);
        QCOMPARE(rig.run("get room.mix; get rotary.speed; get upper.drawbar.9; get expression"),
                 "room.mix=0.75; rotary.speed=fast; upper.drawbar.9=7; expression=0.5");
    }

    void anotherConsoleTakesNothingThatWasMeantForTheOld() {
        Rig rig("b3");
        rig.run("press upper 60; keys");
        const auto old = rig.instrument.console();
        rig.instrument.load(loadDescription("a100"));
        rig.moveFromMidi(*old, "expression", 0.5F);
        rig.render();
        rig.instrument.restart();
        QCOMPARE(rig.run("keys; get expression"), "keys; expression=1");
    }

    void aKeyIsHeldAcrossARestartUntilAllItsHoldersLetGo() {
        Rig rig("b3");
        const auto old = rig.instrument.console();
        rig.sendFromMidi(*old, Event::key(EventType::keyDown, 0, 60, 1));
        rig.run("press upper 60; press lower 48; release lower 48; keys");
        rig.instrument.restart();
        QCOMPARE(rig.run("keys; release upper 60; keys"), "keys upper:60; keys upper:60");
        rig.sendFromMidi(*old, Event::key(EventType::keyUp, 0, 60));
        rig.render();
        QCOMPARE(rig.run("keys; press upper 64; panic; keys"), "keys; keys");
        rig.instrument.restart();
        QCOMPARE(rig.run("keys"), "keys");
    }

    void aLockedKioskKeepsMidiFromWhatNoResetUndoes() {
        const std::shared_ptr<KioskPolicy> policy(new KioskPolicy{true});
        for (const auto& [console, id, value] :
             {std::tuple("b3", "generator.run", 0.0F), {"church", "set", 1.0F}, {"church", "voicing.level", -9.0F}}) {
            Rig rig(console, {.policy = policy});
            const auto playing = rig.instrument.console();
            const int control = playing->spec().controls.indexOf(id);
            for (const bool locked : {true, false}) {
                policy->isLocked = locked;
                rig.sendFromMidi(*playing, Event::alternate(control, value, 1 - value));
                rig.sendFromMidi(*playing, Event::set(control, value));
                rig.render();
                QCOMPARE(playing->state->control(control), locked ? playing->spec().controls[control].initial : value);
            }
        }
    }

    void aSnapshotBringsAllOfItToAnotherInstrument() {
        Rig first("church");
        first.run("cancel=on; stop.choir.krummhorn=on; set=on; general.2=on; set=off; cancel=on; stop.great.trumpet=on;"
                  "swell.swell=0.25; pitch=415; voicing.note=70; voicing.level=-4; keys");
        first.instrument.setSplitTranspose({.semitones = 2});

        Rig second("b3");
        second.instrument.restore(loadDescription("church"), first.instrument.snapshot());
        second.render();
        QVERIFY(second.instrument.console()->state->controlValues() ==
                first.instrument.console()->state->controlValues());
        QCOMPARE(second.instrument.splitTranspose().semitones, 2);
        second.instrument.restart();
        QCOMPARE(second.run("general.2=on; get stop.choir.krummhorn; get voicing.level"),
                 "stop.choir.krummhorn=on; voicing.level=-4");
    }

    void aWatcherIsToldOfEachChangeOnce() {
        Rig rig("church");
        rig.run("cancel=on; keys");
        const auto console = rig.instrument.console();
        StateWatcher watcher(console);
        QVERIFY(!watcher.takeChanges());
        rig.run("stop.great.trumpet=on; press swell 60 64; release swell 64; keys");
        const std::vector<Event> changes = watcher.takeChanges().value_or(std::vector<Event>());
        QCOMPARE(changes.size(), 2U);
        QCOMPARE(console->spec().controls[changes[0].control].id, "stop.great.trumpet");
        QVERIFY(changes[1].type == EventType::keyDown && changes[1].note == 60);
        QVERIFY(!watcher.takeChanges());
    }

    void aNameInAMessageStaysAsItWasTyped() {
        QCOMPARE(withArguments("“%1” has “%2”, 100 %", {"%2 \\1", "b"}), "“%2 \\1” has “b”, 100 %");
    }
};

QTEST_GUILESS_MAIN(InstrumentTest)
#include "instrument_test.moc"
