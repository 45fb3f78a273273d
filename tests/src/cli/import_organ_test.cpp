#include "engine/pipes/pipe_organ_spec.h"
#include "tests/support/checks.h"
#include "tests/support/command_runner.h"
#include "tests/support/console_rig.h"
#include "tests/support/organ_definition.h"

#include <QDirIterator>
#include <QTest>

#include <filesystem>
#include <numbers>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr double kPitchHz = 415;
/// Quarter-comma meantone, from C.
constexpr std::array<double, 12> kMeantoneCents{10.3, -13.7, 3.4, 20.5, -3.4, 13.7, -10.3, 6.8, -17.1, 0, 17.1, -6.8};
constexpr double kHeldSeconds = 1.2;

double hzOfKey(int key) {
    return kPitchHz * std::exp2((key - 69 + kMeantoneCents[key % 12] / 100) / 12);
}

/// Of a flute's first harmonic, which rises along the rank and is uneven.
double amplitudeOfKey(int key) {
    return 0.04 * std::pow(10, ((key - 60) * 0.3 + key % 3 * 2) / 20);
}

struct Made {
    std::vector<double> pitches{1};
    double cents = 0;
    /// Of the tone, what goes on ringing in the room, and for how long.
    double roomGain = 0;
    double roomSeconds = 0.1;
};

/// C stands on the right, and C sharp on the left.
std::vector<Signal> recordingOf(int key, const Made& made) {
    Signal sound = whiteNoise(1e-5, kHeldSeconds + 0.2 + made.roomSeconds, 22050, key);
    for (std::size_t frame = 0; frame < sound.samples.size(); ++frame) {
        const double seconds = static_cast<double>(frame) / sound.rate - 0.05;
        const double after = std::max(seconds - kHeldSeconds, 0.0);
        const double level =
            (1 - std::exp(-std::max(seconds, 0.0) / 0.015)) *
            std::lerp(std::exp(-after / 0.012), std::pow(1000, -after / made.roomSeconds), made.roomGain);
        for (const double pitch : made.pitches) {
            for (int harmonic = 1; harmonic <= 4; ++harmonic) {
                const double hz = hzOfKey(key) * pitch * harmonic * std::exp2(made.cents / 1200);
                sound.samples[frame] +=
                    static_cast<float>(hz > 9000 ? 0
                                                 : amplitudeOfKey(key) * level / (harmonic * harmonic) *
                                                       std::sin(2 * std::numbers::pi * hz * seconds));
            }
        }
    }
    return key % 2 == 0 ? std::vector{sound * 0.5, sound} : std::vector{sound, sound * 0.5};
}

void writeRank(const CommandRunner& runner, const std::string& folder, const Made& made) {
    std::filesystem::create_directories(runner.path(folder));
    for (int key = 60; key < 72; ++key) {
        runner.writeSound(fmt::format("{}/{:03}.wav", folder, key), recordingOf(key, made));
    }
}

QStringList allFilesOf(const CommandRunner& runner) {
    QStringList paths;
    for (QDirIterator entry(runner.path("").c_str(), QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot,
                            QDirIterator::Subdirectories);
         entry.hasNext();) {
        paths << entry.next();
    }
    paths.sort();
    return paths;
}

} // namespace

class ImportOrganTest : public QObject {
    Q_OBJECT

    CommandRunner runner_;
    Ran imported_;

    Stereo held(const std::string& stop, int key, const std::string& more = {}) const {
        ConsoleRig rig(runner_.path("out/console.toml"));
        const Stereo sound = rig.set("room.mix=0 wind.sag=0 " + more)
                                 .at(0, "cancel=on")
                                 .at(0.01, stop + "=on")
                                 .play("great", key, 0.05)
                                 .stereo(1.5);
        return {sound.left.after(0.5), sound.right.after(0.5)};
    }

private slots:
    void initTestCase() {
        writeRank(runner_, "flute", {});
        writeRank(runner_, "celeste", {.cents = 12});
        writeRank(runner_, "nasard", {.pitches = {3}});
        writeRank(runner_, "mixture", {.pitches = {2, 3, 4}});
        QFile::remove(runner_.path("flute/064.wav").c_str());
        runner_.write("flute/065.wav", "RIFF and nothing more");
        runner_.write("License.txt", "Share alike.");
        runner_.write(
            "a.organ",
            organSection(2, "RecordingDetails=Recorded in \"winter\"\nNumberOfGenerals=1\n") +
                manualSection(1, "Great", {101, 102, 103, 104, 105, 106, 107}, "NumberOfCouplers=1\nCoupler001=1\n") +
                manualSection(2, "Swell", {201}, "NumberOfTremulants=1\nTremulant001=1\n") +
                stopSection(101, "Flute 8'", "FLUTE") + stopSection(102, "Celeste 8'", "celeste") +
                stopSection(103, "Nasard 2 2/3'", "nasard", "HarmonicNumber=8\nAmplitudeLevel=50\n") +
                stopSection(104, "Mixtur III", "mixture") +
                stopSection(105, "../../<b>Flute</b> 4'", "flute", "PitchTuning=1200\n") +
                stopSection(106, "Lost 8'", "nowhere") +
                stopSection(107, "Echo 8'", "flute", "WindchestGroup=3\nGain=-12\n") +
                stopSection(201, "Gedackt 8'", "flute", "WindchestGroup=2\n") +
                "[WindchestGroup002]\nNumberOfEnclosures=1\nEnclosure001=1\nNumberOfTremulants=1\nTremulant001=1\n"
                "[WindchestGroup003]\nNumberOfTremulants=1\nTremulant001=1\n"
                "[Enclosure001]\nName=Swell\nAmpMinimumLevel=10\n[Tremulant001]\nName=Tremulant\nPeriod="
                "200\nAmpModDepth=20\n"
                "[Coupler001]\nName=II/I 4'\nDestinationManual=2\nDestinationKeyshift=7\n"
                "[General001]\nNumberOfStops=1\nStopManual001=1\nStopNumber001=3\n");
        imported_ = runner_.run("import a.organ -o out");
        QVERIFY2(imported_.status == 0, qPrintable(imported_.error));
    }

    void checkCountsWithoutFitting() {
        const Ran ran = runner_.run("check a.organ");
        QCOMPARE(ran.status, 0);
        QVERIFY2(ran.out.contains("2 manuals, 8 stops") && ran.out.contains("14 missing"), qPrintable(ran.out));
    }

    void itSaysWhatWasFilledAndLeftOut() {
        QVERIFY2(imported_.out.contains("8 pipes with a missing or damaged sample"), qPrintable(imported_.out));
        QVERIFY(imported_.out.contains("Great Lost 8'"));
        const auto levelDbOf = [&](int key) { return toneDb(held("stop.great.flute-8", key).mono(), hzOfKey(key)); };
        CHECK_BETWEEN(levelDbOf(64), levelDbOf(63) - 0.5, levelDbOf(66) + 0.5);
    }

    void namesAndCreditsAreCarriedAsText() {
        const Description console = loadDescription(runner_.path("out/console.toml"));
        QCOMPARE(console.name, "St Anne");
        QVERIFY(QString::fromStdString(runner_.read("out/ranks/flute-8.toml")).contains("A village workshop"));
        QCOMPARE(runner_.read("out/credits/license.txt"), "Share alike.");
        QCOMPARE(console.spec.controls[*console.spec.controls.find("stop.great.b-flute-b-4")].label,
                 "Great ../../<b>Flute</b> 4'");
    }

    void pitchTemperamentAndCelesteAreKept() {
        QVERIFY2(imported_.out.contains("415.0 Hz") && imported_.out.contains("'meantone'"), qPrintable(imported_.out));
        const auto centsOf = [&](const char* stop, int key, double pitch, const char* more = "") {
            return cents(strongestLine(held(stop, key, more).right).hz, hzOfKey(key) * pitch);
        };
        CHECK_NEAR(centsOf("stop.great.flute-8", 68, 1), 0, 1);
        CHECK_NEAR(centsOf("stop.great.celeste-8", 63, 1), 12, 1);
        CHECK_NEAR(centsOf("stop.great.nasard-2-2-3", 61, 3), 0, 1);
        CHECK_NEAR(centsOf("stop.great.b-flute-b-4", 66, 2), 0, 1);
        CHECK_NEAR(centsOf("stop.great.nasard-2-2-3", 68, 3, "temperament=equal"), -kMeantoneCents[8], 1);
    }

    void balanceAndPlacingAreKept() {
        const double referenceDb = toneDb(held("stop.great.flute-8", 60).right, hzOfKey(60)) - db(amplitudeOfKey(60));
        for (const int key : {61, 62, 71}) {
            const Stereo sound = held("stop.great.flute-8", key);
            const double loudDb = db(amplitudeOfKey(key)) + referenceDb;
            CHECK_NEAR(toneDb(key % 2 == 0 ? sound.right : sound.left, hzOfKey(key)), loudDb, 0.5);
            CHECK_NEAR(toneDb(key % 2 == 0 ? sound.left : sound.right, hzOfKey(key)), loudDb - 6, 0.5);
        }
        const double loudDb = db(amplitudeOfKey(62)) + referenceDb;
        CHECK_NEAR(toneDb(held("stop.great.nasard-2-2-3", 62).right, 3 * hzOfKey(62)), loudDb - 6, 0.5);
        CHECK_NEAR(toneDb(held("stop.great.b-flute-b-4", 62).right, 2 * hzOfKey(62)), loudDb, 0.5);
        for (const double pitch : {2, 3}) {
            CHECK_NEAR(toneDb(held("stop.great.mixtur-iii", 62).right, pitch * hzOfKey(62)), loudDb, 1);
        }
    }

    void couplerBoxTremulantAndGeneralWork() {
        const auto coupled = [&](const std::string& more) {
            ConsoleRig rig(runner_.path("out/console.toml"));
            rig.set("room.mix=0").at(0, "cancel=on").at(0.01, "stop.swell.gedackt-8=on coupler.ii-i-4=on " + more);
            return rig.play("great", 60, 0.05).run(4).after(1.5);
        };
        CHECK_NEAR(cents(strongestLine(coupled("")).hz, hzOfKey(67)), 0, 1);
        CHECK_NEAR(rmsDb(coupled("swell.swell=0")) - rmsDb(coupled("")), -18, 3);
        CHECK_NEAR(rateHz(demodulate(coupled("swell.tremulant=on"), hzOfKey(67), 40).amplitude, 2, 10), 5, 0.2);
        ConsoleRig echo(runner_.path("out/console.toml"));
        echo.at(0, "cancel=on").at(0.01, "stop.great.echo-8=on swell.tremulant=on").play("great", 67);
        CHECK_NEAR(rateHz(demodulate(echo.run(4).after(1.5), hzOfKey(67), 40).amplitude, 2, 10), 5, 0.2);
        ConsoleRig general(runner_.path("out/console.toml"));
        CHECK_NEAR(
            cents(strongestLine(general.at(0, "general.1=on").play("great", 60, 0.05).run(1)).hz, 3 * hzOfKey(60)), 0,
            3);
    }

    void theRoomComesFromTheReleases() {
        const CommandRunner runner;
        writeRank(runner, "flute", {.roomGain = 0.7, .roomSeconds = 3});
        runner.write("a.organ",
                     organSection(1) + manualSection(1, "Great", {101}) + stopSection(101, "Flute 8'", "flute"));
        QCOMPARE(runner.run("import a.organ").status, 0);
        ConsoleRig rig(runner.path("config/halfmoon/consoles/st-anne/console.toml"));
        for (int key = 60; key < 72; ++key) {
            rig.play("great", key, 0, 3);
        }
        const Signal sound = rig.run(5.5);
        const double heldDb = rmsDb(sound.between(2, 3));
        // The recordings fall by 20 dB a second, from 3 dB down.
        CHECK_NEAR(rmsDb(sound.between(3.4, 3.8)) - heldDb, -14.5, 3);
        CHECK_NEAR(rmsDb(sound.between(4.4, 4.8)) - heldDb, -34.5, 4);
    }

    void nothingIsOverwrittenOrLeftHalfMade() {
        const QStringList before = allFilesOf(runner_);
        const Ran again = runner_.run("import a.organ -o out");
        QCOMPARE(again.status, 1);
        QVERIFY(again.error.contains("not overwritten"));
        QProcess process;
        runner_.start(process, "import a.organ -o stopped");
        QVERIFY(process.waitForReadyRead());
        process.kill();
        process.waitForFinished();
        QCOMPARE(process.exitStatus(), QProcess::CrashExit);
        QCOMPARE(allFilesOf(runner_), before);
    }

    void debiansOrgansImportAndPlay_data() {
        QTest::addColumn<QString>("path");
        QTest::addColumn<QString>("contents");
        const QString package =
            QDir("/usr/share/GrandOrgue/packages").entryInfoList({"demo-*.orgue"}).value(0).filePath();
        QTest::newRow("GrandOrgue") << package << "2 manuals and pedals";
        QTest::newRow("Aeolus") << "/usr/share/aeolus/stops/Aeolus"
                                << "3 manuals and pedals";
        QTest::newRow("Aeolus1") << "/usr/share/aeolus/stops/Aeolus1/"
                                 << "3 manuals and pedals, 51 stops";
        QTest::newRow("Aeolus2") << "/usr/share/aeolus/stops/Aeolus2/definition"
                                 << "3 manuals and pedals, 49 stops";
    }

    void debiansOrgansImportAndPlay() {
        QFETCH(QString, path);
        QFETCH(QString, contents);
        const CommandRunner runner;
        const Ran ran = runner.run("import " + path + " -o .");
        QVERIFY2(ran.status == 0 && ran.out.contains(contents), qPrintable(ran.out + ran.error));
        const ConsoleRig organ(runner.path("console.toml"));
        for (const KeyboardSpec& keyboard : organ.description.spec.keyboards) {
            CHECK_BETWEEN(rmsDb(ConsoleRig(organ).play(keyboard.id, 55).run(0.6)), -55, -15);
        }
        CHECK_ABOVE(rmsDb(ConsoleRig(organ).perform(organ.description.demo).run(2)), -35);
        ConsoleRig full(organ);
        full.set("tutti=on limiter.enabled=off").play("pedal", 36);
        for (const int key : {55, 60, 64, 72}) {
            full.play(std::ranges::find(organ.description.spec.keyboards, 1, &KeyboardSpec::midiChannel)->id, key);
        }
        CHECK_BETWEEN(peakDb(full.run(1.5)), -18, 0);
    }
};

QTEST_GUILESS_MAIN(ImportOrganTest)
#include "import_organ_test.moc"
