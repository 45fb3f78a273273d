// What `render` makes of registrations and tunings, what it says, and how its files end.
#include "src/mapping/files/take_format.h"
#include "tests/support/checks.h"
#include "tests/support/command_runner.h"
#include "tests/support/tune.h"

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr const char* kDry = " --tap preamp --tail 0 --set upper.vibrato=off --set percussion.enabled=off";
constexpr const char* kRegistrations = R"(format = 1
    registration = [
        { bank = "Mine", name = "1 Eight", set = { "upper.drawbars" = "008000000" } },
        { bank = "Mine", name = "2 Four", set = { "upper.drawbars" = "000800000" } },
        { bank = "Mine", name = "3 Tone up", set = { "upper.drawbars" = "008000000", "midi.transpose" = 2 } },
    ])";

std::string ownEvent(const std::string& text) {
    return metaHex(0x7F, std::string(kOwnEventMark) + text).substr(3);
}

} // namespace

#define CHECK_SAYS(ran, words) QVERIFY2((ran).error.contains(words), qPrintable((ran).error))

class RenderTest : public QObject {
    Q_OBJECT

    std::optional<CommandRunner> home_;

    Ran render(const std::vector<Tune>& tunes, const QString& options = {}) {
        home_->write("a.mid", fileOfTunes(tunes));
        return home_->run("render a.mid -o a.wav" + options);
    }
    std::string bytesOf(const std::vector<Tune>& tunes, const QString& options) {
        const Ran ran = render(tunes, " --tail 0" + options);
        if (ran.status != 0) {
            throw std::runtime_error(ran.error.toStdString());
        }
        return home_->read("a.wav");
    }
    double hzBetween(double fromSeconds, double toSeconds) const {
        return strongestLine(home_->sound("a.wav")[0].between(fromSeconds, toSeconds)).hz;
    }
    void store(const std::string& path, const std::string& text) {
        QDir().mkpath(QFileInfo(home_->path(path).c_str()).path());
        home_->write(path, text);
    }

private slots:
    void init() { home_.emplace(); }

    void itAlwaysSaysWhatWentWhere() {
        CHECK_SAYS(render({Tune(1).line(kSoprano)}), "part1=upper   channel 1, 8 notes\n");
        const Ran hymn = render({Tune(1).named("Women").line(kSoprano).line(kAlto), Tune(3).line(kTenor).line(kBass),
                                 Tune(10).line({36, 38}, 5)},
                                " --console church --stats");
        CHECK_SAYS(hymn, "part1=great   channel 1, \"Women\", 16 notes\n");
        CHECK_SAYS(hymn, "part3=off     channel 10, 2 notes: drums, left out\n");
        CHECK_SAYS(hymn, "part4=pedal   the bass line of part2, 8 notes\n");
        QVERIFY(hymn.out.contains(R"("notes": 32,)"));
        const std::vector tapped{Tune(1).note(0, 33, 10).note(50, 72)};
        CHECK_SAYS(render(tapped), "1 low note taken for preset keys");
        CHECK_SAYS(render(tapped, " --preset-keys off"), "1 low note played as music");
    }

    void aProfilesChannelsAreBelieved() {
        const std::vector tunes{Tune(1).line(kBass), Tune(2).line(kSoprano), Tune(3).line(kTenor)};
        CHECK_SAYS(render(tunes), "part1=pedal");
        CHECK_SAYS(render(tunes, " --controller general"), "part3=pedal");
    }

    void silenceIsAFailureWithItsReason_data() {
        QTest::addColumn<QString>("options");
        QTest::addColumn<QString>("reason");
        const auto row = [](const char* options, const char* reason) { QTest::newRow(options) << options << reason; };
        row(" --console church --set cancel=on", "'great' is played and is silent: no stop is drawn");
        row(" --set upper.preset=cancel", "its cancel key is down");
        row(" --set upper.drawbars=000000000 --set percussion.enabled=off", "all its drawbars are pushed in");
        row(" --map 1=off", "every part is left out");
        row(" --set generator.run=off", "though stops or drawbars are drawn");
    }
    void silenceIsAFailureWithItsReason() {
        QFETCH(QString, options);
        QFETCH(QString, reason);
        const Ran ran = render({Tune(1).line(kSoprano)}, options);
        CHECK_SAYS(ran, reason);
        QCOMPARE(ran.status, 1);
    }

    void oneSilentKeyboardIsNamedAndPercussionAloneIsNoSilence() {
        const std::vector duet{Tune(1).line(kSoprano), Tune(2).line(kAlto)};
        const Ran ran =
            render(duet, " --set lower.drawbars=000000000 --set upper.drawbars=000000000 --set percussion.enabled=on");
        CHECK_SAYS(ran, "'lower' is played and is silent");
        QVERIFY(ran.status == 0 && ran.error.count("silent") == 1);
        const Ran drawnLater = render(
            {Tune(1).message(0, ownEvent("cancel=on")).note(0, 60, 200).message(100, ownEvent("stop.great.octave=on"))},
            " --console church");
        QVERIFY(drawnLater.status == 0 && !drawnLater.error.contains("silent"));
    }

    void itSaysHowHardTheLimiterWorked() {
        home_->writeSound("in.wav", {sine(440, 0.5, 1)});
        const QString line = "process in.wav -o a.wav --chain limiter --set limiter.ceiling=";
        CHECK_SAYS(home_->run(line + "-12"), "down by up to 6.0 dB, for 1.1 s");
        QCOMPARE(home_->run(line + "-3").error, "");
        Tune cluster(1);
        for (int note = 36; note <= 96; ++note) {
            cluster.note(0, note);
        }
        CHECK_SAYS(render({cluster}, " --console lite --set upper.drawbars=888888888"), "the limiter turned");
    }

    void programChangesRecallTheUsersRegistrations() {
        const std::vector tunes{Tune(1)
                                    .message(0, "c0 01")
                                    .note(0, 69, 190)
                                    .message(100, "c0 00")
                                    .message(200, "c0 02")
                                    .note(200, 69)
                                    .message(300, "c0 08")};
        store("data/halfmoon/registrations.toml", kRegistrations);
        const Ran ran = render(tunes, QString(kDry) + " --controller general");
        CHECK_NEAR(hzBetween(0.1, 0.45), 880, 0.5);
        CHECK_NEAR(hzBetween(0.6, 0.9), 440, 0.5);
        CHECK_NEAR(hzBetween(1.1, 1.45), 493.9, 0.5);
        CHECK_SAYS(ran, "asks for registration 9");
        QCOMPARE(ran.error.count("asks for"), 1);
    }

    void aRegistrationIsFoundByNameAndSetGoesOverIt() {
        store("data/halfmoon/registrations.toml", kRegistrations);
        const std::vector tunes{Tune(1).note(0, 69)};
        const std::string four = bytesOf(tunes, " --set upper.drawbars=000800000");
        QVERIFY(four == bytesOf(tunes, " --registration four"));
        QVERIFY(four == bytesOf(tunes, " --registration 2"));
        QVERIFY(four == bytesOf(tunes, " --set upper.drawbars=000800000 --registration Eight"));
        QVERIFY(four == bytesOf({Tune(1).message(0, ownEvent("upper.drawbars=888888888")).note(0, 69)},
                                " --registration four"));
        QVERIFY(bytesOf(tunes, " --registration gospel/silk") == bytesOf(tunes, " --registration Silk"));
        QVERIFY(bytesOf(tunes, "") != bytesOf(tunes, " --registration Silk"));
        CHECK_SAYS(render(tunes, " --registration Slik"), "did you mean 'Silk'");
    }

    void anEditedConsoleKeepsThePresetKeysThatWereRewiredOnItsOriginal() {
        home_->write("mine.toml", "format = 1\nextends = \"b3\"\nvariant = true\n");
        const QString onVariant = " --registration Key --console mine.toml";
        const std::string registration = "format = 1\n[[registration]]\nbank = \"A\"\nname = \"Key\"\n"
                                         "set = { \"lower.drawbars\" = \"008000000\", \"upper.preset\" = \"d\" }\n";
        const std::vector tunes{Tune(1).note(0, 69)};
        store("data/halfmoon/registrations.toml", registration);
        const std::string asSupplied = bytesOf(tunes, onVariant);
        store("data/halfmoon/registrations.toml", registration + "[wiring.b3]\n\"upper.d.drawbars\" = \"000000008\"\n");
        const std::string rewired = bytesOf(tunes, " --registration Key");
        QVERIFY(rewired != asSupplied);
        QVERIFY(rewired == bytesOf(tunes, onVariant));
    }

    void nothingElseOfTheUsersIsReadAndNothingIsWritten() {
        const std::vector tunes{Tune(1).message(0, "c0 00").note(0, 69)};
        const std::string plain = bytesOf(tunes, " --controller general");
        store("config/halfmoon/panel.toml", "format = 1\n[consoles.b3]\n\"upper.drawbars\" = \"000000008\"");
        store("config/halfmoon/midi.toml", "format = 1\ntranspose = 5");
        store("data/halfmoon/registrations.toml", "format = 1\nregistration = oops");
        QVERIFY(plain == bytesOf(tunes, " --controller general"));
        CHECK_SAYS(render(tunes, " --controller general"), "registrations.toml:2: ");
        QCOMPARE(render(tunes, " --registration Silk").status, 1);
        QVERIFY(!render(tunes).error.contains("registrations"));
        QCOMPARE(QDir(home_->path("data/halfmoon").c_str()).entryList(QDir::Files), QStringList{"registrations.toml"});
    }

    void aPistonThatIsGivenHoldsAgainstTheFilesOwn() {
        const auto withGreatOn = [](int channel, const std::string& message) {
            return std::vector{Tune(channel).note(0, 60, 200).message(100, message)};
        };
        const QString general = " --console church --set general.2=on";
        const std::string held = bytesOf({Tune(1).note(0, 60, 200)}, general);
        for (const char* own : {"cancel=on", "general.7=on", "stepper.next=on", "divisional.great.3=on", "tutti=on"}) {
            QVERIFY2(held == bytesOf(withGreatOn(1, ownEvent(own)), general), own);
        }
        const std::string eighth = "f0 0a 00 4a 4f 48 41 53 00 10 10 f7";
        QVERIFY(held == bytesOf(withGreatOn(2, eighth), general + " --controller johannus"));
        QVERIFY(bytesOf(withGreatOn(1, ownEvent("general.8=on")), " --console church") ==
                bytesOf(withGreatOn(2, eighth), " --console church --controller johannus"));

        const Ran demo = home_->run("render demo -o a.wav --console theatre --set general.6=on --tail 0");
        QVERIFY2(demo.status == 0 && !demo.error.contains("silent"), qPrintable(demo.error));
    }

    void pipesFollowAScalaFileOrTheFilesOwnTuning() {
        const QString flute = " --console church --tail 0 --set cancel=on --set stop.great.rohrflote=on";
        home_->write("quarter.scl", "Quarter-tones\n1\n50.0\n");
        QVERIFY(home_->run("check quarter.scl").out.contains("the scale 'Quarter-tones', of 1 note"));
        const std::vector retuned{Tune(1).message(0, "f0 0b 7f 7f 08 02 00 01 47 48 00 00 f7").note(0, 71, 200)};
        render(retuned, flute);
        CHECK_NEAR(cents(hzBetween(0.3, 1), 440), 300, 5);
        render(retuned, flute + " --set temperament=quarter.scl");
        CHECK_NEAR(cents(hzBetween(0.3, 1), 440), 100, 5);
        CHECK_SAYS(render(retuned, " --set temperament=quarter.scl"), "only pipes");
    }

    void withoutTailTheSoundDiesAwayWhateverTheBlocks() {
        const std::vector tunes{Tune(1).note(0, 60).note(0, 64)};
        render(tunes, " --console church --bits 32");
        const Signal sound = home_->sound("a.wav")[0];
        const std::string bytes = home_->read("a.wav");
        CHECK_BELOW(peakDb(sound.after(sound.seconds() - 0.2)), -80);
        CHECK_ABOVE(peakDb(sound.after(sound.seconds() - 1.5)), -80);
        render(tunes, " --console church --bits 32 --block 4097");
        QVERIFY(bytes == home_->read("a.wav"));
        // The mains never die away.
        render(tunes, " --set generator.hum=1 --tap preamp");
        CHECK_BETWEEN(home_->sound("a.wav")[0].seconds(), 2.4, 3);
        CHECK_ABOVE(peakDb(home_->sound("a.wav")[0].after(2.2)), -80);
    }

    void soundIsWrittenAsMp3VorbisAndOpusFromAnyRate() {
        for (const auto& [name, opening] : {std::pair{"a.mp3", "\xFF"}, {"a.ogg", "OggS"}, {"a.OPUS", "OggS"}}) {
            for (const int rate : {22050, 44100, 96000}) {
                home_->writeSound("in.wav", {sine(440, 0.5, 1, rate), sine(660, 0.25, 1, rate)});
                const Ran ran = home_->run(QString("process in.wav --chain eq --tail 0 -o ") + name);
                QVERIFY2(ran.status == 0, qPrintable(ran.error));
                QVERIFY(home_->read(name).starts_with(opening));
                const std::vector<Signal> sound = home_->sound(name);
                CHECK_NEAR(sound[0].seconds(), 1, 0.001);
                CHECK_NEAR(toneDb(sound[0].between(0.1, 0.9), 440), db(0.5), 0.3);
                CHECK_NEAR(toneDb(sound[1].between(0.1, 0.9), 660), db(0.25), 0.3);
            }
            home_->write("a.mid", fileOfTunes({Tune(1).note(0, 69)}));
            QCOMPARE(home_->run(QString("render a.mid --console b3-studio -o ") + name).status, 0);
            QCOMPARE(home_->sound(name).size(), 2);
        }
        QVERIFY(home_->read("a.OPUS").find("OpusHead") != std::string::npos);
        QVERIFY(home_->read("a.ogg").find("vorbis") != std::string::npos);
    }
};

QTEST_GUILESS_MAIN(RenderTest)
#include "render_test.moc"
