#include "src/mapping/files/take_format.h"
#include "tests/support/checks.h"
#include "tests/support/command_runner.h"
#include "tests/support/effect_rig.h"
#include "tests/support/midi_bytes.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <sys/resource.h>
#include <sys/stat.h>

#include <csignal>
#include <filesystem>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr const char* kPlain =
    " --tap preamp --bits 32 --set upper.drawbars=008000000 --set upper.vibrato=off --set percussion.enabled=off";

} // namespace

class OfflineTest : public QObject {
    Q_OBJECT

private slots:
    void init() {
        folder_ = std::make_unique<CommandRunner>();
        // A4 from 0.5 s to 1 s.
        folder_->write("a.mid", midiFileOf({"64 90 45 64  64 80 45 00  00 ff 2f 00"}));
    }

    void renderPutsTimeZeroOnFrameZero() {
        for (const int rate : {44100, 192000}) {
            QCOMPARE(run(QString("render a.mid -o a.wav --tail 0.25 --rate %1").arg(rate) + kPlain).status, 0);
            const std::vector<Signal> sound = readSound(folder_->path("a.wav"));
            QCOMPARE(sound.size(), 1);
            QCOMPARE(sound[0].samples.size(), 1.25 * rate);
            CHECK_NEAR(strongestLine(sound[0].between(0.6, 1)).hz, 440, 0.02);
        }
        QCOMPARE(run("render a.mid -o a.wav --bits 32 --set upper.drawbars=888888888").status, 0);
        const Signal left = readSound(folder_->path("a.wav")).at(0);
        CHECK_BELOW(peakDb(left.between(0, 0.5)), -90);
        CHECK_ABOVE(peakDb(left.between(0.5, 0.505)), -50);
    }

    void renderWritesTheFormatAskedAndRepeatsItself() {
        for (const auto& [bits, tag] : {std::pair{16, 1}, {24, 1}, {32, 3}}) {
            QCOMPARE(run(QString("render a.mid -o a.wav --bits %1").arg(bits)).status, 0);
            const std::string bytes = folder_->read("a.wav");
            QVERIFY(bytes.starts_with("RIFF"));
            QCOMPARE(bytes[20], tag);
            QCOMPARE(bytes[34], bits);
        }
        run("render a.mid -o b.wav --bits 32 --block 37 --threads 2");
        run("render a.mid -o c.wav --bits 32 --seed 2");
        QVERIFY(folder_->read("a.wav") == folder_->read("b.wav"));
        QVERIFY(folder_->read("a.wav") != folder_->read("c.wav"));
        run("render a.mid -o a.flac --console b3-studio");
        QVERIFY(folder_->read("a.flac").starts_with("fLaC"));
        QCOMPARE(readSound(folder_->path("a.flac")).size(), 7);
    }

    void statsAreOneLineOfJson() {
        const Ran ran = run("render a.mid -o a.wav --stats");
        const QJsonObject stats = QJsonDocument::fromJson(ran.out.toUtf8()).object();
        QCOMPARE(ran.out.count('\n'), 1);
        QCOMPARE(stats.keys().join(' '), "audio_seconds block_us_median block_us_p999 dsp_seconds notes simd threads");
        QCOMPARE(stats["notes"].toInt(), 1);
        QCOMPARE(stats["audio_seconds"].toDouble(), 3.0);
        CHECK_BETWEEN(stats["block_us_median"].toDouble(), 1e-3, stats["block_us_p999"].toDouble());
    }

    void aControllerProfileReadsTheFilesControllers() {
        // setBfree's drawbars fall: this pulls the 4' and pushes in the 8'.
        folder_->write("a.mid", midiFileOf({"00 b0 49 00  00 b0 48 7f  14 90 45 64  64 80 45 00"}));
        for (const auto& [option, hz] : {std::pair{"", 440}, {" --controller setbfree", 880}}) {
            QCOMPARE(run(QString("render a.mid -o a.wav") + kPlain + option).status, 0);
            CHECK_NEAR(strongestLine(readSound(folder_->path("a.wav"))[0].between(0.2, 0.6)).hz, hz, 0.05);
        }
    }

    void processRunsTheChainWithItsLatencyTakenOut() {
        const Signal input = whiteNoise(0.1, 0.3, 44100);
        folder_->writeSound("in.wav", {input});
        QCOMPARE(run("process in.wav -o out.wav --bits 32 --tail 0 --chain limiter,eq,eq --set eq2.gain=-6").status, 0);
        CHECK_BELOW(peakDb(readSound(folder_->path("out.wav")).at(0) - input * std::pow(10, -6 / 20.0)), -120);
        QCOMPARE(run("process in.wav -o out.wav --bits 32 --chain Rotary --set rotary.speed=fast --tail 1").status, 0);
        const Signal right = readSound(folder_->path("out.wav")).at(1);
        CHECK_NEAR(right.seconds(), 1.3, 1e-9);
        CHECK_BELOW(peakDb(right.between(0, 0.3) - EffectRig("rotary").set("speed", 2).run(input).right), -120);
    }

    void processKeepsTheRateTimeAndLevelOfAnyInput() {
        for (const int rate : {8000, 22050, 32000, 384000}) {
            Signal input = sine(1000, 0.5, 1.5, rate);
            input.samples.pop_back();
            folder_->writeSound("in.wav", {input});
            QCOMPARE(run("process in.wav -o out.wav --bits 32 --tail 0 --chain limiter,eq --set eq.gain=-6").status, 0);
            const Signal output = readSound(folder_->path("out.wav")).at(0);
            QCOMPARE(output.rate, rate);
            QCOMPARE(output.samples.size(), input.samples.size());
            CHECK_BELOW(peakDb((output - input * std::pow(10, -6 / 20.0)).between(0.1, 1.4)), -100);
        }
    }

    void aPistonIsPressedInItsTurnAndHeldAgainstTheFile() {
        const auto sound = [&](const QString& line) {
            return run("render --console church -o a.wav --tail 0 " + line).status == 0 ? folder_->read("a.wav") : "";
        };
        const QString flute = " --set stop.great.rohrflote=on";
        const std::string cancelled = sound("a.mid --set cancel=on" + flute);
        CHECK_ABOVE(peakDb(readSound(folder_->path("a.wav")).at(0)), -60);
        QVERIFY(cancelled == sound("a.mid --set cancel=on --set divisional.great.1=on"));
        folder_->write("b.mid", midiFileOf({metaHex(0x7F, std::string(kOwnEventMark) + "stop.great.trumpet=on") +
                                            "64 90 45 64  64 80 45 00  00 ff 2f 00"}));
        QVERIFY(cancelled == sound("b.mid --set cancel=on" + flute));
        sound("a.mid" + flute + " --set cancel=on");
        CHECK_BELOW(peakDb(readSound(folder_->path("a.wav")).at(0)), -130);
    }

    void renderSaysWhereStavesOnOneChannelGo() {
        folder_->write("a.mid",
                       midiFileOf({"00 90 48 64  64 48 00", "00 90 40 64  64 40 00", "00 90 2b 64  64 2b 00"}));
        const auto mappings = [&](const QString& options) {
            QStringList words = run("render a.mid -o a.wav --tail 0" + options).error.split(' ');
            return words.filter("=").join(' ');
        };
        QCOMPARE(mappings(""), "part1=upper part2=lower part3=pedal");
        QCOMPARE(mappings(" --map part2=off"), "part1=upper part2=off part3=pedal");
    }

    void checkSaysWhereItGuessedACodePage() {
        folder_->write("mine.toml", "extends = 'b3' # caf\xE9\nname = 'Dvo\xF8\xE1k'\n");
        const Ran ran = run("check mine.toml a.mid");
        QCOMPARE(ran.status, 0);
        QVERIFY(ran.error.count('\n') == 1 && ran.error.contains("mine.toml:2: read as Windows-1252"));
    }

    void anImpulseResponseOfAnyRateKeepsItsTimeAndGain() {
        Signal response{std::vector<float>(4410), 22050};
        response.samples[2205] = 0.5;
        folder_->writeSound("church.wav", {response});
        folder_->writeSound("in.wav", {sine(1000, 0.5, 0.5)});
        const Ran ran = run("process in.wav -o out.wav --bits 32 --chain convolution --set convolution.file=church.wav "
                            "--set convolution.mix=1");
        QVERIFY2(ran.status == 0, qPrintable(ran.error));
        const Signal output = readSound(folder_->path("out.wav")).at(0);
        CHECK_BELOW(peakDb(output.between(0, 0.09)), -80);
        CHECK_NEAR(toneDb(output.between(0.15, 0.55), 1000), db(0.25), 0.05);
    }

    void controlsAndCheckDescribeWhatIsThere() {
        std::map<QString, QJsonObject> controls;
        for (const auto& control : QJsonDocument::fromJson(run("controls --json").out.toUtf8()).array()) {
            controls[control.toObject()["id"].toString()] = control.toObject();
        }
        for (const QString& id :
             QString("upper.drawbars lower.drawbars pedal.drawbars upper.preset lower.preset upper.vibrato "
                     "lower.vibrato scanner.mode percussion.enabled percussion.volume percussion.decay "
                     "percussion.harmonic expression generator.leakage generator.flutter contacts.bounce "
                     "amplifier.drive room.mix rotary.speed")
                 .split(' ')) {
            QVERIFY2(controls.contains(id) && run("controls").out.contains(id), qPrintable(id));
        }
        QCOMPARE(controls["rotary.speed"]["choices"].toArray(), QJsonArray({"slow", "stop", "fast"}));
        folder_->write("bad.toml", "extends = 'b3'\nnmae = 1\n");
        const Ran ran = run("check bad.toml a.mid m3");
        QCOMPARE(ran.status, 1);
        QVERIFY(ran.error.contains("bad.toml:2: ") && ran.out.count(": ok") == 2);
    }

    void wrongUsageIsTwoAndBadInputIsOne_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("cause");
        const auto row = [](const char* line, int status, const char* cause) {
            QTest::addRow("%s", line) << line << status << cause;
        };
        row("rendr", 2, "did you mean 'render'");
        row("render a.mid", 2, "-o OUT.wav");
        row("render -o out.wav", 2, "IN.mid");
        row("render a.mid b.mid -o out.wav", 2, "b.mid");
        row("render a.mid -o a.mid", 2, "is the input");
        row("render a.mid -o out.wav --stat", 2, "did you mean '--stats'");
        row("render a.mid -o out.wav --rate 8000", 2, "44100");
        row("render a.mid -o out.wav --bits 8", 2, "16, 24 or 32");
        row("render a.mid -o out.wav --block 1.5", 2, "whole");
        row("render a.mid -o out.wav --tail 0,5", 2, "decimal");
        row("render a.mid -o out.wav --set expression", 2, "ID=VALUE");
        row("render a.mid -o out.M4A", 2, ".aiff, .mp3, .ogg or .opus");
        row("render a.mid -o out.mp3 --bits 16", 2, "--bits is for WAV");
        row("render a.mid -o out.mp3 --channels 4", 1, "mono or stereo");
        row("render a.mid -o out.wav --preset-keys yes", 2, "on, off or auto");
        row("render demo -o a.mid", 2, ".aiff, .mp3, .ogg or .opus");
        row("render a.mid -o out.wav --map part2=lower", 1, "no part 2");
        row("process a.mid -o out.wav", 2, "--chain");
        row("render none.mid -o out.wav", 1, "none.mid");
        row("render a.mid -o none/out.wav", 1, "none/out.wav");
        row("render a.mid -o out.wav --set expresion=1", 1, "did you mean 'expression'");
        row("render a.mid -o out.wav --set rotary.speed=1", 1, "slow, stop or fast");
        row("render a.mid -o out.wav --tap preamps", 1, "did you mean 'preamp'");
        row("render a.mid -o out.wav --map 1=uper", 1, "did you mean 'upper'");
        row("render a.mid -o out.wav --console b4", 1, "b3");
        row("render a.mid -o out.wav --controller setbfre", 1, "did you mean 'setbfree'");
        row("process a.mid -o out.wav --chain rotary", 1, "cannot be read as sound");
        row("process a.mid -o out.wav --chain rotory", 1, "did you mean 'rotary'");
    }
    void wrongUsageIsTwoAndBadInputIsOne() {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, cause);
        const Ran ran = run(line);
        QVERIFY2(ran.status == status && ran.error.contains(cause), qPrintable(ran.error));
        QCOMPARE(folder_->names(), QStringList{"a.mid"});
    }

    void helpAndVersionSucceed() {
        QVERIFY(run("--help").out.contains("render IN.mid"));
        QVERIFY(run("render -h").out.contains("--tap"));
        QVERIFY(run("--version").out.startsWith("halfmoon "));
    }

    void aNewFileIsAsPrivateAsTheUserWants() {
        const mode_t before = umask(027);
        const int status = run("render a.mid -o a.wav").status;
        umask(before);
        QCOMPARE(status, 0);
        QCOMPARE(static_cast<int>(std::filesystem::status(folder_->path("a.wav")).permissions()), 0640);
    }

    void aFailedOrKilledRenderLeavesTheOldFileAndNoOther() {
        folder_->write("out.wav", "precious");
        QProcess full;
        full.setChildProcessModifier([] {
            const rlimit limit{100000, 100000};
            setrlimit(RLIMIT_FSIZE, &limit);
        });
        folder_->start(full, "render a.mid -o out.wav");
        QVERIFY(full.waitForFinished());
        QCOMPARE(full.exitCode(), 1);
        for (const int signal : {SIGINT, SIGKILL}) {
            QProcess process;
            folder_->start(process, "render a.mid -o out.wav --tail 80000");
            QTRY_VERIFY_WITH_TIMEOUT(figureOf(process, "io", "wchar:") > 1000000, 60000);
            kill(static_cast<pid_t>(process.processId()), signal);
            QVERIFY(process.waitForFinished());
        }
        QCOMPARE(folder_->names(), QStringList({"a.mid", "out.wav"}));
        QCOMPARE(folder_->read("out.wav"), "precious");
    }

    void anHourTakesNoMoreMemoryThanAMinute() {
        QProcess process;
        folder_->start(process, "render demo -o /dev/null --tap generator --bits 16 --tail 80000");
        const auto kilobytesAfter = [&](double seconds) {
            const bool reached =
                QTest::qWaitFor([&] { return figureOf(process, "io", "wchar:") > 96000 * seconds; }, 200000);
            return reached ? figureOf(process, "status", "VmHWM:") : NAN;
        };
        const double minute = kilobytesAfter(60);
        CHECK_NEAR(kilobytesAfter(3600), minute, 500);
        process.kill();
        process.waitForFinished();
    }

private:
    Ran run(const QString& line) const { return folder_->run(line); }

    static double figureOf(const QProcess& process, const char* file, const char* label) {
        QFile figures(QString("/proc/%1/%2").arg(process.processId()).arg(file));
        figures.open(QIODevice::ReadOnly);
        return QString(figures.readAll()).section(label, 1).simplified().section(' ', 0, 0).toDouble();
    }

    std::unique_ptr<CommandRunner> folder_;
};

QTEST_GUILESS_MAIN(OfflineTest)
#include "offline_test.moc"
