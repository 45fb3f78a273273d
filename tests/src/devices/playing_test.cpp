#include "tests/src/devices/listening.h"

#include <QElapsedTimer>
#include <QStandardPaths>

#include <csignal>

using namespace halfmoon::test;

namespace {

using Server = SoundServer::Kind;

/// Leaves PortAudio no way to the PulseAudio server.
constexpr const char* kNoAlsaPlugins = "pcm_type.pulse { lib 'missing.so' }\n";

} // namespace

class PlayingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
        if (QStandardPaths::findExecutable("pulseaudio").isEmpty()) {
            QSKIP("PulseAudio is not installed, since it would take the place of this desktop's PipeWire.");
        }
    }

    void withoutItsDeviceItSaysSoAndTakesItWhenItComes() {
        if (QFile::exists("/dev/snd/controlC0")) {
            QSKIP("This machine has a sound card, which the program would play on.");
        }
        const Room room;
        RunningProgram program(room, {"--console", "lite"});
        program.say(kPlainA);
        CHECK_SAYS(program, "keys", "upper:69");
        QVERIFY2(program.errors().contains("There is no audio device"), qPrintable(program.errors()));
        SoundServer pulse(room, Server::pulse);
        CHECK_SAYS(program, "status", "audio=ALSA: ");
        CHECK_NEAR(pitchFrom(pulse), 440, 1);

        pulse.kill();
        CHECK_SAYS(program, "status", "audio=none");
        pulse.start();
        CHECK_SAYS(program, "status", "audio=ALSA: ");
        CHECK_NEAR(pitchFrom(pulse), 440, 1);
        CHECK_QUITS_CLEANLY(program);
    }

    void eachOutputHasItsOwnJackChannels() {
        const Room room;
        const SoundServer jack(room, Server::jack);
        room.write(".asoundrc", "pcm.mine { type plug; slave.pcm 'jack' }\n");
        QByteArray listing;
        QVERIFY(room.run(HALFMOON_PROGRAM_PATH, {"devices"}, &listing));
        QVERIFY2(listing.simplified().startsWith("Audio outputs, for --audio: JACK: system 8 channels, 48000 Hz"),
                 listing);
        QVERIFY2(listing.contains("ALSA: mine") && !listing.contains("ALSA: jack"), listing);
        QCOMPARE(RunningProgram(room, {"--console", "missing"}).exitStatus(), 1);

        RunningProgram program(room, {"--console", "lite"});
        program.say(kPlainA);
        CHECK_SAYS(program, "status", "audio=JACK: system; rate=48000; channels=2");
        CHECK_NEAR(pitchFrom(jack), 440, 1);

        checkEightChannels(room, program, [&] { return jack.record(8); });
        CHECK_QUITS_CLEANLY(program);
    }

    void aCrashWhileQuittingIsNotReportedAsSuccess() {
        const Room room;
        SoundServer jack(room, Server::jack);
        RunningProgram program(room, {"--console", "lite"});
        CHECK_SAYS(program, "status", "audio=JACK: system");
        QVERIFY(program.catchesSignal(SIGTERM));
        // A frozen server keeps the program in its last steps for as long as it will wait there.
        jack.freeze();
        program.signal(SIGTERM);
        int looks = 0;
        for (; program.isRunning(); ++looks) {
            QVERIFY(!program.catchesSignal(SIGABRT) && !program.catchesSignal(SIGSEGV));
        }
        QVERIFY(looks > 0);
        QCOMPARE(program.exitStatus(), 0);
    }

    void soundMovesOnWhenAServerFailsAndComesBackWithIt_data() {
        QTest::addColumn<QString>("device");
        QTest::addColumn<bool>("freezes");
        QTest::newRow("JACK killed") << "JACK: system" << false;
        QTest::newRow("JACK frozen") << "JACK: system" << true;
        QTest::newRow("PulseAudio killed, through ALSA") << "ALSA: pulse" << false;
        QTest::newRow("PulseAudio frozen, through ALSA") << "ALSA: pulse" << true;
        QTest::newRow("PulseAudio killed, through Qt") << "PulseAudio: Speakers" << false;
        QTest::newRow("PulseAudio frozen, through Qt") << "PulseAudio: Speakers" << true;
    }

    void soundMovesOnWhenAServerFailsAndComesBackWithIt() {
        QFETCH(QString, device);
        QFETCH(bool, freezes);
        const Room room;
        SoundServer jack(room, Server::jack);
        SoundServer pulse(room, Server::pulse);
        const bool onJack = device.startsWith("JACK");
        SoundServer& chosen = onJack ? jack : pulse;
        if (onJack) {
            room.write(".asoundrc", kNoAlsaPlugins);
        }
        room.write("halfmoon/settings.toml", "format = 1\n[audio]\nbuffer = 1024\ndevice = '" + device.toUtf8() + "'");
        RunningProgram program(room, {"--console", "lite"});
        CHECK_SAYS(program, "status", "audio=" + device);
        program.say(kPlainA);
        CHECK_NEAR(pitchFrom(chosen), 440, 1);

        QElapsedTimer outage;
        outage.start();
        freezes ? chosen.freeze() : chosen.kill();
        CHECK_SAYS(program, "status", onJack ? "audio=PulseAudio: Speakers" : "audio=JACK: system");
        qInfo("The other server took over after %lld ms.", outage.elapsed());
        CHECK_NEAR(pitchFrom(onJack ? pulse : jack), 440, 1);
        QVERIFY2(program.errors().contains("“" + device + "” is not available"), qPrintable(program.errors()));

        freezes ? chosen.thaw() : chosen.start();
        // Once its server has been killed, Qt may never find it again, and then ALSA leads there.
        if (freezes || !device.startsWith("PulseAudio")) {
            CHECK_SAYS(program, "status", "audio=" + device);
        }
        CHECK_NEAR(pitchFrom(chosen), 440, 1);

        freezes ? chosen.freeze() : chosen.kill();
        CHECK_QUITS_CLEANLY(program);
    }
};

QTEST_GUILESS_MAIN(PlayingTest)
#include "playing_test.moc"
