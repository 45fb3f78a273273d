#include "tests/src/devices/listening.h"
#include "tests/support/pipewire_server.h"

#include <QThread>

#include <csignal>

using namespace halfmoon::test;

/// For the cases that are not about the buffer, so that a busy machine leaves their sound whole.
constexpr const char* kLongBuffer = "format = 1\n[audio]\nbuffer = 2048";

class PipeWireTest : public QObject {
    Q_OBJECT

private slots:
    void withNoSetUpItPlaysOnTheDefaultOutputAndFollowsIt() {
        Room room;
        const PipeWireServer server(room);
        server.addSink("Speakers", 2);
        server.addSink("Headphones", 2);
        server.chooseDefaultSink("Speakers");
        QByteArray listing;
        QVERIFY(room.run(HALFMOON_PROGRAM_PATH, {"devices"}, &listing));
        QVERIFY2(listing.simplified().startsWith("Audio outputs, for --audio: PipeWire: default 2 channels"), listing);
        QVERIFY2(listing.contains("PipeWire: Headphones (test)"), listing);

        RunningProgram program(room, {"--console", "lite"});
        CHECK_SAYS(program, "status", "audio=PipeWire: default; rate=48000; channels=2");
        QVERIFY2(program.lastAnswer().contains("; buffer=128;"), qPrintable(program.lastAnswer()));
        program.say(kPlainA);
        CHECK_NEAR(pitchFrom(server), 440, 1);
        server.chooseDefaultSink("Headphones");
        CHECK_NEAR(pitchFrom(server, "Headphones"), 440, 1);
        QCOMPARE(peakDb({server.record(2).at(0)}), -300.0);
        CHECK_QUITS_CLEANLY(program);
    }

    void itWaitsForASinkAndOutlivesTheServer() {
        Room room;
        PipeWireServer server(room);
        room.write("halfmoon/settings.toml", kLongBuffer);
        RunningProgram program(room, {"--console", "lite", "--audio", "PipeWire: default"});
        program.say(kPlainA);
        CHECK_SAYS(program, "keys", "upper:69");
        QVERIFY2(!program.ask("status").contains("audio=PipeWire"), qPrintable(program.lastAnswer()));
        server.addSink("Speakers", 2);
        CHECK_SAYS(program, "status", "audio=PipeWire: default");
        CHECK_NEAR(pitchFrom(server), 440, 1);

        server.kill();
        QVERIFY(comesTrue([&] { return !program.ask("status").contains("audio=PipeWire"); }));
        server.start();
        server.addSink("Speakers", 2);
        CHECK_SAYS(program, "status", "audio=PipeWire: default");
        CHECK_NEAR(pitchFrom(server), 440, 1);
        QVERIFY(comesTrue([&] { return server.links().contains("Halfmoon-MIDI:midi_in"); }));

        server.signal(SIGSTOP);
        CHECK_QUITS_CLEANLY(program);
        server.signal(SIGCONT);
    }

    void aSinkThatWasChosenIsLeftWhenItGoesAndTakenAgain() {
        Room room;
        const PipeWireServer server(room);
        server.addSink("Speakers", 2);
        server.addSink("Studio", 2);
        server.chooseDefaultSink("Speakers");
        room.write("halfmoon/settings.toml", kLongBuffer);
        RunningProgram program(room, {"--console", "lite", "--audio", "Studio (test)"});
        program.say(kPlainA);
        CHECK_NEAR(pitchFrom(server, "Studio"), 440, 1);
        server.removeSink("Studio");
        CHECK_SAYS(program, "status", "audio=PipeWire: default");
        CHECK_NEAR(pitchFrom(server), 440, 1);
        // By then the first eager searches are over.
        QThread::sleep(10);
        server.addSink("Studio", 2);
        CHECK_SAYS(program, "status", "audio=PipeWire: Studio (test)");
        CHECK_NEAR(pitchFrom(server, "Studio"), 440, 1);
        CHECK_QUITS_CLEANLY(program);
    }

    void eachOutputHasItsOwnChannelsOfEight() {
        Room room;
        const PipeWireServer server(room);
        server.addSink("Speakers", 8);
        room.write("halfmoon/settings.toml", kLongBuffer);
        RunningProgram program(room, {"--console", "lite"});
        CHECK_SAYS(program, "status", "audio=PipeWire: default; rate=48000; channels=2");
        checkEightChannels(room, program, [&] { return server.record(8); });
        CHECK_QUITS_CLEANLY(program);
    }

    void dropoutsThatRepeatRaiseTheBufferUnlessItWasChosen() {
        for (const bool isChosen : {false, true}) {
            Room room;
            const PipeWireServer server(room);
            server.addSink("Speakers", 2);
            room.write("halfmoon/settings.toml", isChosen ? "format = 1\n[audio]\nbuffer = 128" : "format = 1");
            RunningProgram program(room, {"--console", "lite"});
            CHECK_SAYS(program, "status", "; buffer=128;");
            for (int stall = 0; stall < 14 && program.ask("status").contains("; buffer=128;"); ++stall) {
                QThread::msleep(550);
                program.signal(SIGSTOP);
                QThread::msleep(40);
                program.signal(SIGCONT);
            }
            if (isChosen) {
                QVERIFY2(program.ask("status").contains("; buffer=128;"), qPrintable(program.lastAnswer()));
                QVERIFY2(!program.lastAnswer().contains("dropouts=0"), qPrintable(program.lastAnswer()));
            } else {
                CHECK_SAYS(program, "status", "; buffer=256;");
                QVERIFY2(program.errors().contains("the buffer is now 256 frames"), qPrintable(program.errors()));
                program.say(kPlainA);
                CHECK_NEAR(pitchFrom(server), 440, 1);
            }
            CHECK_QUITS_CLEANLY(program);
        }
    }
};

QTEST_GUILESS_MAIN(PipeWireTest)
#include "pipewire_test.moc"
