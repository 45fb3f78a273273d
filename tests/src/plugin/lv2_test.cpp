#include "src/formats/midi/midi_file.h"
#include "src/formats/text/toml_file.h"
#include "src/instrument/registration_list.h"
#include "src/plugin/lv2_instance.h"
#include "tests/support/checks.h"
#include "tests/support/command_runner.h"
#include "tests/support/interpose/allocations.h"
#include "tests/support/lv2_host.h"
#include "tests/support/tune.h"

#include <QXmlStreamReader>
#include <fmt/format.h>
#include <lv2/instance-access/instance-access.h>
#include <lv2/ui/ui.h>

#include <csignal>
#include <dlfcn.h>
#include <filesystem>
#include <random>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr const char* kB3 = "urn:halfmoon:b3";
constexpr const char* kChurch = "urn:halfmoon:church";
constexpr const char* kLibrary = HALFMOON_BUNDLE_PATH "/halfmoon.so";

/// Of the plug-in's sound, less its latency, against a file's. -300 if they are the same.
double differenceDb(const Signal& played, int latencyFrames, Signal rendered) {
    const Signal aligned{{played.samples.begin() + latencyFrames, played.samples.end()}};
    rendered.samples.resize(aligned.samples.size());
    return peakDb(aligned - rendered);
}

void sendFile(Lv2Host& host, const std::string& path, double rate = 48000) {
    const MidiFile file = MidiFile::read(path);
    MidiFile::Reader reader(file);
    for (MidiFileEvent event; reader.next(event);) {
        if (!event.isMeta) {
            host.sendMidi(std::llround(event.seconds * rate), hexText(event.bytes));
        }
    }
}

QString outputOf(const QString& command) {
    QProcess process;
    process.start("bash", {"-c", command});
    process.waitForFinished(-1);
    return process.readAllStandardOutput() + process.readAllStandardError();
}

int threadCount() {
    return static_cast<int>(QDir("/proc/self/task").entryList(QDir::Dirs | QDir::NoDotAndDotDot).size());
}

/// 0 if this thread has started none that lives.
pid_t childProcess() {
    QFile list("/proc/thread-self/children");
    return list.open(QIODevice::ReadOnly) ? list.readAll().trimmed().toInt() : -1;
}

} // namespace

class Lv2Test : public QObject {
    Q_OBJECT

    std::optional<CommandRunner> home_;

    void writeTune(const std::string& more = "b0 0b 50") const {
        home_->write("a.mid", fileOfTunes({Tune(1).line({60, 67, 64}).note(33, 72).message(151, more),
                                           Tune(2).note(7, 55, 200), Tune(3).note(11, 41, 150)}));
    }

    std::vector<Signal> rendered(const QString& options) const {
        const Ran ran = home_->run("render a.mid -o a.wav --bits 32 --tail 1 --controller general " + options);
        return ran.status == 0 ? home_->sound("a.wav") : throw std::runtime_error(ran.error.toStdString());
    }

    /// A console that needs three files of the user's.
    std::string writeOwnConsole() const {
        std::filesystem::create_directories(home_->path("own/ranks"));
        home_->writeSound("own/hall.wav", {whiteNoise(0.05, 0.005)});
        home_->write("own/ranks/reed.toml", "name = \"Reed\"\nkind = \"reed\"\n[harmonics_db]\n60 = [0, -3, -6, -9]\n");
        return home_->write("own/mine.toml",
                            "extends = \"church\"\ndivisions.great.stops.principal.voice = \"ranks/reed.toml\"\n"
                            "effects.convolution.file = \"hall.wav\"\noutputs.main.chain = [\"convolution\"]\n");
    }

private slots:
    void init() {
        home_.emplace();
        qputenv("XDG_CONFIG_HOME", home_->path("config").c_str());
        qputenv("XDG_DATA_HOME", home_->path("data").c_str());
        qputenv("QT_QPA_PLATFORM", "offscreen");
        std::filesystem::create_directories(home_->path("config/halfmoon/controllers"));
        std::filesystem::create_directories(home_->path("data/halfmoon"));
    }

    void theTurtleIsValidAndTheLibraryKeepsToItself() {
        const QString validation = outputOf("lv2_validate '" HALFMOON_BUNDLE_PATH "'/*.ttl");
        QVERIFY2(validation.contains("Found 0 errors"), qPrintable(validation.left(3000)));
        QCOMPARE(outputOf(QString("nm -D --defined-only --format=just-symbols '%1'").arg(kLibrary)),
                 "lv2_descriptor\nlv2ui_descriptor\n");
        const QString needs = outputOf(QString("ldd '%1'; nm -D --undefined-only '%1'").arg(kLibrary));
        QVERIFY(needs.contains("libsndfile"));
        QVERIFY2(!needs.contains(QRegularExpression("Qt|fftw|sigaction|\\bsignal\\b|setenv|setlocale|chdir")),
                 qPrintable(needs));
    }

    void itSoundsAsRenderDoesWhateverTheBlocks_data() {
        QTest::addColumn<QString>("console");
        QTest::addColumn<int>("rate");
        QTest::newRow("b3") << "b3" << 48000;
        QTest::newRow("church") << "church" << 44100;
        QTest::newRow("theatre") << "theatre" << 96000;
    }

    void itSoundsAsRenderDoesWhateverTheBlocks() {
        QFETCH(QString, console);
        QFETCH(int, rate);
        writeTune();
        const std::vector<Signal> expected = rendered(QString("--console %1 --rate %2").arg(console).arg(rate));
        CHECK_ABOVE(rmsDb(expected[0]), -45);
        for (const std::vector<int>& blocks : {std::vector{128}, {1, 0, 31, 2, 700, 33}, {8192}}) {
            Lv2Host host("urn:halfmoon:" + console.toStdString(), rate);
            sendFile(host, home_->path("a.mid"), rate);
            const std::vector<Signal> played = host.run(1.8, blocks);
            QCOMPARE(differenceDb(played[0], host.latencyFrames(), expected[0]), -300.0);
            QCOMPARE(differenceDb(played[1], host.latencyFrames(), expected[1]), -300.0);
            QCOMPARE(peakDb(played[7]), -300.0);
        }
    }

    void theEffectSoundsAsProcessDoes() {
        const std::vector input{sine(440, 0.3, 1), whiteNoise(0.05, 1)};
        home_->writeSound("in.wav", input);
        QCOMPARE(home_->run("process in.wav -o out.wav --bits 32 --tail 0 --chain amplifier,rotary").status, 0);
        Lv2Host host("urn:halfmoon:rotary");
        host.input = input;
        const Signal played = host.run(1, {100, 7, 3000})[1];
        QCOMPARE(differenceDb(played, host.latencyFrames(), home_->sound("out.wav")[1]), -300.0);
        const std::string slow = host.saveBytes();
        host.sendMidi(host.now(), "b0 01 7f");
        host.run(0.1);
        const float fast = host.told.at("rotary.speed");
        QVERIFY(host.restoreBytes(slow));
        host.run(0.1);
        QVERIFY(host.told.at("rotary.speed") != fast);
    }

    void parametersMoveControlsAtTheirFramesAndFollowThem() {
        writeTune("b0 0b 00");
        home_->write("b.mid", fileOfTunes({Tune(1).line({60, 67, 64}).note(33, 72), Tune(2).note(7, 55, 200),
                                           Tune(3).note(11, 41, 150)}));
        Lv2Host host(kB3);
        sendFile(host, home_->path("b.mid"));
        host.set(151 * 240, "expression", 0);
        const Signal played = host.run(1.8, {500})[0];
        QCOMPARE(differenceDb(played, host.latencyFrames(), rendered("--console b3")[0]), -300.0);

        Lv2Host church(kChurch);
        church.run(0.1);
        QCOMPARE(church.told.at("stop.great.principal"), 1.0F);
        church.set(church.now(), "cancel", 1);
        church.run(0.1);
        QCOMPARE(church.told.at("stop.great.principal"), 0.0F);
    }

    void suppliedRegistrationsArePresets() {
        const std::string name = RegistrationList({}, loadDescription("b3")).entries().at(5).name;
        writeTune();
        Lv2Host fresh(kB3);
        fresh.loadPreset(name);
        Lv2Host playing(kB3);
        playing.run(0.1);
        const auto before = playing.told;
        playing.loadPreset(name);
        playing.run(0.1);
        fresh.run(0.1);
        QVERIFY(playing.told != before);
        QVERIFY(playing.told == fresh.told);
    }

    void theUsersProfileAndRegistrationsApplyAndTravel() {
        home_->write(
            "config/halfmoon/midi.toml",
            "format = 1\nprofile = \"mine.toml\"\nbindings = [{ from = \"cc 20\", to = \"amplifier.drive\" }]\n");
        home_->write("config/halfmoon/controllers/mine.toml",
                     "name = \"Mine\"\nbindings = [{ from = \"program\", to = \"registration\" }]\n");
        home_->write("data/halfmoon/registrations.toml",
                     "format = 1\n[[registration]]\nbank = \"A\"\nname = \"3 <Quiet> & low\"\n"
                     "set = { \"upper.drawbars\" = \"00 4000 000\", \"room.mix\" = 0.75 }\n");
        const std::string project = Lv2Host(kB3).save();
        init();
        Lv2Host host(kB3);
        host.restore(project);
        host.sendMidi(10, "c0 02");
        host.sendMidi(10, "b0 14 7f");
        host.run(0.1);
        QCOMPARE(host.log, "");
        QCOMPARE(host.told.at("room.mix"), 0.75F);
        QCOMPARE(host.told.at("amplifier.drive"), 1.0F);

        const auto* names =
            static_cast<const MidnamInterface*>(lilv_instance_get_extension_data(host.instance(), kMidnamInterfaceUri));
        char* document = names->document(lilv_instance_get_handle(host.instance()));
        QStringList found;
        QXmlStreamReader xml((QByteArray(document)));
        names->free(document);
        while (xml.readNext() != QXmlStreamReader::Invalid && !xml.atEnd()) {
            found << xml.name().toString() + " " + xml.attributes().value("Number").toString() + " " +
                         xml.attributes().value("Name").toString();
        }
        QVERIFY(!xml.hasError());
        QVERIFY(found.contains("Patch 2 3 <Quiet> & low") && found.contains("Control 20 Drive") &&
                found.contains("Note 60 Upper C4"));
    }

    void aRegistrationLeavesTheSplitThatItDoesNotName() {
        home_->write("config/halfmoon/midi.toml", "format = 1\nprofile = \"general\"\n");
        home_->write("data/halfmoon/registrations.toml",
                     "format = 1\n[[registration]]\nbank = \"A\"\nname = \"1 Split\"\n"
                     "set = { \"midi.lower_below\" = 57, \"midi.transpose\" = 5 }\n"
                     "[[registration]]\nbank = \"A\"\nname = \"2 Up\"\nset = { \"midi.transpose\" = 2 }\n");
        Lv2Host host(kB3);
        host.sendMidi(10, "c0 00");
        host.sendMidi(20, "c0 01");
        host.run(0.1);
        QCOMPARE(host.log, "");
        const SplitTranspose split = readPluginState(host.saveBytes()).snapshot.splitTranspose;
        QCOMPARE(split.semitones, 2);
        QCOMPARE(split.lowerBelow, 57);
    }

    void anotherConsoleIsLoadedUnderAHeldChordWithItsFurtherOutputs() {
        Lv2Host host(kB3);
        host.sendMidi(0, "90 45 50");
        host.askForConsole(
            24000,
            home_->write("wide.toml", "extends = \"b3\"\n[outputs.dry]\ninputs = [\"preamp\"]\nchannels = [5, 6]\n"));
        const std::vector<Signal> played = host.run(1);
        const double heldDb = rmsDb(played[0].between(0.3, 0.5));
        for (int window = 0; window < 20; ++window) {
            CHECK_ABOVE(rmsDb(played[0].between(0.48 + window * 0.01, 0.49 + window * 0.01)), heldDb - 12);
        }
        QCOMPARE(peakDb(played[4].between(0, 0.5)), -300.0);
        CHECK_ABOVE(toneDb(played[4].after(0.7), 440), -40);
        host.askForConsole(host.now(), home_->write("bad.toml", "extends = \"b3\"\nnmae = 1\n"));
        CHECK_ABOVE(toneDb(host.run(0.5)[4], 440), -40);
        QVERIFY2(QString::fromStdString(host.log).contains("bad.toml:2"), host.log.c_str());
        host.sendMidi(host.now(), "80 45 00");
        CHECK_BELOW(toneDb(host.run(0.5)[4].after(0.2), 440), -75);
    }

    void stateTravelsWithTheUsersFilesAndChangesNoneOfThem() {
        Lv2Host first(kChurch);
        first.askForConsole(0, writeOwnConsole());
        std::int64_t frame = 10000;
        for (const auto& [id, value] : std::vector<std::pair<std::string, float>>{{"cancel", 1},
                                                                                  {"cancel", 0},
                                                                                  {"stop.great.principal", 1},
                                                                                  {"set", 1},
                                                                                  {"general.2", 1},
                                                                                  {"general.2", 0},
                                                                                  {"set", 0},
                                                                                  {"cancel", 1},
                                                                                  {"cancel", 0},
                                                                                  {"pitch", 415}}) {
            first.set(frame++, id, value);
        }
        first.run(0.5);
        const std::string project = first.save();

        QCOMPARE(
            outputOf(QString("find '%1' '%2' -type f").arg(home_->path("config").c_str(), home_->path("data").c_str())),
            "");
        home_->write("a.mid", fileOfTunes({Tune(1).note(20, 69)}));
        const Signal expected =
            rendered("--console own/mine.toml --set pitch=415 --set cancel=on --set stop.great.principal=on")[0];

        init();
        Lv2Host second(kB3);
        second.restore(project);
        QCOMPARE(second.log, "");
        Lv2Host third(kChurch);
        third.restore(second.save());
        third.set(0, "general.2", 1);
        third.sendMidi(4800, "90 45 50");
        third.sendMidi(4800 + 95 * 240, "80 45 40");
        const Signal played = third.run(1)[0];
        CHECK_ABOVE(rmsDb(expected), -70);
        CHECK_BELOW(differenceDb(played, third.latencyFrames(), expected), peakDb(expected) - 100);
    }

    void theSampleOfVersion1Opens() {
        Lv2Host host(kChurch);
        host.restore(readBytes(HALFMOON_SOURCE_DIR "/tests/samples/plugin-state-1.ttl", 1 << 20));
        host.set(0, "general.2", 1);
        host.sendMidi(100, "90 45 50");
        const Signal played = host.run(1)[0];
        QCOMPARE(host.log, "");
        QCOMPARE(host.told.at("stop.great.principal"), 1.0F);
        QCOMPARE(host.told.at("stop.swell.gedeckt"), 0.0F);
        CHECK_ABOVE(toneDb(played.after(0.5), 415), toneDb(played.after(0.5), 440) + 20);
    }

    void damagedStateIsRefusedAndItPlaysOn() {
        Lv2Host host(kB3);
        Lv2Host untouched(kB3);
        host.sendMidi(0, "90 3c 50");
        untouched.sendMidi(0, "90 3c 50");
        const std::string good = Lv2Host(kChurch).saveBytes();
        std::string changed = good;
        changed[good.find("church")] = 'x';
        PluginState newer = readPluginState(good);
        newer.console = "/nowhere/mine.toml";
        for (const std::string& bad : {std::string(), good.substr(0, good.size() - 1),
                                       good.substr(0, good.find("[midi]")), changed, pluginStateBytes(newer)}) {
            QVERIFY(!host.restoreBytes(bad));
            QCOMPARE(peakDb(host.run(0.1)[0] - untouched.run(0.1)[0]), -300.0);
        }
        QVERIFY(QString::fromStdString(host.log).contains("damaged") &&
                QString::fromStdString(host.log).contains("/nowhere/mine.toml"));
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, Lv2Host(kB3, 8000));
    }

    void runNeverAllocatesOrLocks() {
        for (const PluginKind& kind : kPluginKinds) {
            Lv2Host host(kind.uri);
            host.input = {whiteNoise(0.1, 1)};
            std::int64_t count = 0;
            host.aroundRun = [&](const auto& call) { count += allocationsAndLocksDuring(call); };
            std::mt19937 random(1);
            for (int frame = 0; frame < 40000; frame += 7) {
                host.sendMidi(frame, fmt::format("{:02x}{:02x}{:02x}", 0x80 + 16 * (random() % 8) + random() % 4,
                                                 random() % 130, random() % 128));
            }
            for (int message = 0; message < 20000; ++message) {
                host.sendMidi(20000, fmt::format("{:02x}{:02x}40", message % 3 == 0 ? 0x80 : 0x90 + message % 4,
                                                 36 + message % 61));
            }
            host.set(100, "rotary.speed", 2);
            host.askForConsole(9000, "m3");
            host.run(1, {64, 1000});
            QCOMPARE(count, 0);
        }
    }

    void twentyPlayAlikeAndStartNoThread() {
        const int threads = threadCount();
        std::deque<Lv2Host> hosts;
        for (int count = 0; count < 20; ++count) {
            hosts.emplace_back(count % 2 == 0 ? kB3 : kChurch).sendMidi(5, "90 3c 50");
        }
        const std::array firsts{hosts[0].run(0.1)[0], hosts[1].run(0.1)[0]};
        for (std::size_t place = 2; place < hosts.size(); ++place) {
            QCOMPARE(peakDb(hosts[place].run(0.1)[0] - firsts[place % 2]), -300.0);
        }
        QCOMPARE(threadCount(), threads);
        lilv_instance_deactivate(hosts[0].instance());
        lilv_instance_activate(hosts[0].instance());
        hosts[0].sendMidi(hosts[0].now() + 5, "90 3c 50");
        QCOMPARE(peakDb(hosts[0].run(0.1)[0] - firsts[0]), -300.0);
    }

    void killingOrClosingTheWindowLeavesTheSoundAlone() {
        Lv2Host host(kB3);
        Lv2Host untouched(kB3);
        host.sendMidi(0, "90 3c 50");
        untouched.sendMidi(0, "90 3c 50");
        const auto* window =
            reinterpret_cast<LV2UI_DescriptorFunction>(dlsym(dlopen(kLibrary, RTLD_NOW), "lv2ui_descriptor"))(0);
        const LV2_Feature access{LV2_INSTANCE_ACCESS_URI, lilv_instance_get_handle(host.instance())};
        LV2UI_Widget widget = nullptr;
        LV2UI_Handle handle = window->instantiate(window, kB3, HALFMOON_BUNDLE_PATH "/", nullptr, nullptr, &widget,
                                                  std::array<const LV2_Feature*, 2>{&access, nullptr}.data());
        const auto* show = static_cast<const LV2UI_Show_Interface*>(window->extension_data(LV2_UI__showInterface));
        const auto* idle = static_cast<const LV2UI_Idle_Interface*>(window->extension_data(LV2_UI__idleInterface));
        for (const int signal : {SIGKILL, SIGSTOP, SIGTERM}) {
            QCOMPARE(show->show(handle), 0);
            const pid_t child = childProcess();
            QVERIFY(child > 0);
            QTRY_VERIFY_WITH_TIMEOUT(QString::fromStdString(readBytes(fmt::format("/proc/{}/maps", child), 1 << 22))
                                         .contains("QtQuick/Layouts"),
                                     60000);
            QCOMPARE(idle->idle(handle), 0);
            kill(child, signal);
            QTRY_COMPARE_WITH_TIMEOUT(idle->idle(handle), signal == SIGSTOP ? 0 : 1, 60000);
            QCOMPARE(peakDb(host.run(0.2)[0] - untouched.run(0.2)[0]), -300.0);
            show->hide(handle);
            QCOMPARE(childProcess(), 0);
        }
        window->cleanup(handle);
    }
};

QTEST_GUILESS_MAIN(Lv2Test)
#include "lv2_test.moc"
