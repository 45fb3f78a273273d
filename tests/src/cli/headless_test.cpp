#include "src/formats/description/description.h"
#include "src/mapping/files/score.h"
#include "tests/support/midi_bytes.h"
#include "tests/support/running_program.h"

#include <QTest>

#include <csignal>

using namespace halfmoon;
using namespace halfmoon::test;

class HeadlessTest : public QObject {
    Q_OBJECT

private slots:
    void linesOnStandardInputPlayTheOrganAndAreRemembered() {
        const Room room;
        {
            RunningProgram program(room, {"--audio", "none"});
            program.say("upper.drawbars=12 3456 780\r\nRotary.Speed = FAST\nexpression=0\npress lower 48 55");
            program.say("upper.drawbar=1\npress upper 200\npanik");
            CHECK_SAYS(program, "keys", "keys lower:48 lower:55");
            program.say("panic\nconsole lite\ntremulant.rate=7");
            CHECK_SAYS(program, "get tremulant.rate", "=7");
            QCOMPARE(program.ask("keys"), "keys");
            CHECK_QUITS_CLEANLY(program);
            for (const char* cause : {"did you mean 'upper.drawbars'", "notes 36 to 96", "did you mean 'panic'"}) {
                QVERIFY2(program.errors().contains(cause), qPrintable(program.errors()));
            }
        }
        RunningProgram program(room, {"--audio", "none"});
        CHECK_SAYS(program, "get tremulant.rate", "=7");
        program.say("console b3");
        CHECK_SAYS(program, "get upper.drawbars", "12 3456 780");
        QCOMPARE(program.ask("get expression"), "expression=1");
    }

    void aPieceEndsTheProgramAndSoDoSignals() {
        const Room room;
        const QString piece =
            room.write("a.mid", QByteArray::fromStdString(midiFileOf({"00 90 45 40 28 45 00 00 ff 2f 00"})));
        QCOMPARE(RunningProgram(room, {"--audio", "none", "--play", piece}).exitStatus(), 0);
        QCOMPARE(RunningProgram(room, {"--audio", "none", "--play", "missing.mid"}).exitStatus(), 1);
        for (const int number : {SIGINT, SIGTERM}) {
            RunningProgram program(room, {"--audio", "none", "--play", "demo"});
            CHECK_SAYS(program, "keys", ":");
            program.signal(number);
            QCOMPARE(program.exitStatus(), 0);
        }
    }

    void killedWhileSavingItStillOpensItsLastState() {
        const Room room;
        for (int round = 0; round < 8; ++round) {
            RunningProgram program(room, {"--audio", "none"});
            QVERIFY(program.ask("status").contains(round == 0 ? "console=b3" : "console=m"));
            program.ask("console m3\nstatus");
            program.say(QString("console model-a\nconsole m3\n").repeated(50));
            QTest::qSleep(20 + 7 * round);
            program.signal(SIGKILL);
            program.exitStatus();
            QVERIFY2(!program.errors().contains(".toml"), qPrintable(program.errors()));
        }
    }

    void eachLineSeesWhatTheOnesBeforeItDid() {
        const Room room;
        {
            RunningProgram program(room, {"--audio", "none", "--console", "church"});
            for (int round = 0; round < 3; ++round) {
                QCOMPARE(program.ask("general.1=on\nget stop.swell.celeste"), "stop.swell.celeste=on");
                QCOMPARE(program.ask("cancel=on\nget stop.swell.celeste"), "stop.swell.celeste=off");
            }
            program.say("stop.choir.krummhorn=on\nquit");
            QCOMPARE(program.exitStatus(), 0);
        }
        QCOMPARE(RunningProgram(room, {"--audio", "none", "--console", "church"}).ask("get stop.choir.krummhorn"),
                 "stop.choir.krummhorn=on");
    }

    void helpNamesEveryCommand() {
        const Room room;
        RunningProgram program(room, {"--audio", "none"});
        QStringList words;
        for (QString line = program.ask("help\nkeys"); !line.isEmpty() && line != "keys"; line = program.nextLine()) {
            words << line.section(' ', 0, 0);
        }
        words.sort();
        QCOMPARE(
            words.join(' '),
            "ID=VALUE console get help hold keep keys next panic pause play press previous quit record registration "
            "release remote resume scale seek status stop");
    }

    void itRecordsAndKeeps() {
        const Room room;
        const auto notesIn = [](const QString& reply) {
            return Score(MidiFile::read(reply.section(' ', 1).toStdString()), loadDescription("b3").spec).notes.size();
        };
        RunningProgram program(room, {"--audio", "none"});
        program.say("record stop\nrecord this\npress upper 60\nrelease upper 60\nrecord\npress upper 64 67");
        const QString take = program.ask("record stop");
        QVERIFY2(take.startsWith("saved " + room.path("Music/Halfmoon/")), qPrintable(take + program.errors()));
        QCOMPARE(notesIn(take), 2U);
        QCOMPARE(program.nextLine(), take.chopped(4) + ".wav");
        QCOMPARE(notesIn(program.ask("keep")), 3U);
        CHECK_QUITS_CLEANLY(program);
        for (const char* cause : {"nothing is being recorded", "'record' or 'record stop'"}) {
            QVERIFY2(program.errors().contains(cause), qPrintable(program.errors()));
        }
    }
};

QTEST_GUILESS_MAIN(HeadlessTest)
#include "headless_test.moc"
