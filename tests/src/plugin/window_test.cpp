#include "src/app/midi_hub.h"
#include "src/app/session.h"
#include "src/instrument/sound_editor.h"
#include "src/plugin/window_link.h"
#include "tests/support/scratch_folder.h"

#include <QDirIterator>
#include <QSignalSpy>
#include <QTest>

#include <sys/socket.h>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

LV2_URID_Map uridMap{
    nullptr, [](LV2_URID_Map_Handle, const char* uri) { return static_cast<LV2_URID>(qHash(QByteArray(uri))); }};
LV2_Worker_Schedule noWorker{nullptr,
                             [](LV2_Worker_Schedule_Handle, std::uint32_t, const void*) { return LV2_WORKER_SUCCESS; }};
const LV2_Feature kMapFeature{LV2_URID__map, &uridMap};
const LV2_Feature kWorkerFeature{LV2_WORKER__schedule, &noWorker};

/// A plug-in and its window's session at the two ends of a socket, in one process.
struct Linked {
    explicit Linked(const PluginKind& kind)
        : instance(kind, 48000, std::array<const LV2_Feature*, 3>{&kMapFeature, &kWorkerFeature, nullptr}.data()) {}

    void open() {
        std::array<int, 2> ends{};
        socketpair(AF_UNIX, SOCK_STREAM, 0, ends.data());
        link.emplace(instance, ends[0]);
        window.emplace(SessionOptions{.console = "b3", .pluginSocket = ends[1]});
        window->start();
    }

    void runBlock(const MidiMessage& message = {}) {
        BlockPlayer& player = instance.plugin().player();
        instance.work({});
        player.beginBlock({}, 4096);
        player.takeMidi(message, 0);
        player.endBlock();
    }

    std::string askPlugin(const std::string& line) {
        runBlock();
        const auto lock = instance.plugin().lock();
        return CommandLanguage(instance.plugin().instrument()).run(line);
    }

    std::string askWindow(const std::string& line) {
        runBlock();
        return window->commands().run(line);
    }

    Lv2Instance instance;
    std::optional<WindowLink> link;
    std::optional<Session> window;
};

} // namespace

class PluginWindowTest : public QObject {
    Q_OBJECT

    std::optional<ScratchFolder> home_;

private slots:
    void init() {
        home_.emplace();
        qputenv("XDG_CONFIG_HOME", home_->path("config").c_str());
        qputenv("XDG_DATA_HOME", home_->path("data").c_str());
    }

    void cleanup() {
        for (const char* folder : {"config", "data"}) {
            QVERIFY(!QDirIterator(home_->path(folder).c_str(), QDir::Files, QDirIterator::Subdirectories).hasNext());
        }
    }

    void keysAndControlsFollowBothWaysAndAClosedWindowHoldsNothing() {
        Linked linked(kPluginKinds[0]);
        linked.runBlock({0x90, 60, 80, 0xB0, 1, 127});
        linked.open();
        QTRY_COMPARE(linked.askWindow("keys"), "keys upper:60");
        QCOMPARE(linked.askWindow("get rotary.speed"), "rotary.speed=fast");
        linked.runBlock({0x80, 60, 0, 0x91, 48, 80, 0xB0, 1, 0});
        QTRY_COMPARE(linked.askWindow("keys"), "keys lower:48");
        QTRY_COMPARE(linked.askWindow("get rotary.speed"), "rotary.speed=slow");

        linked.askWindow("press upper 72");
        linked.askWindow("upper.drawbars=12 3456 780");
        QTRY_COMPARE(linked.askPlugin("get upper.drawbars"), "upper.drawbars=12 3456 780");
        QTRY_COMPARE(linked.askWindow("keys"), "keys upper:72 lower:48");
        linked.window.reset();
        QTRY_VERIFY(!linked.link->isOpen());
        QCOMPARE(linked.askPlugin("keys"), "keys lower:48");
    }

    void theWindowChoosesTheConsoleAndSetsPistons() {
        Linked linked(kPluginKinds[0]);
        linked.open();
        linked.window->loadConsole("church");
        QTRY_COMPARE(linked.window->instrument().console()->description->id, "church");
        for (const char* line :
             {"cancel=on", "stop.great.trumpet=on", "set=on", "general.1=on", "set=off", "cancel=on", "pitch=415"}) {
            linked.askWindow(line);
        }
        QTRY_COMPARE(linked.askWindow("get pitch"), "pitch=415");
        QCOMPARE(linked.askWindow("get stop.great.trumpet"), "stop.great.trumpet=off");
        linked.window.reset();
        linked.open();
        linked.askWindow("general.1=on");
        QTRY_COMPARE(linked.askWindow("get stop.great.trumpet"), "stop.great.trumpet=on");
    }

    void aChainThatIsEditedInTheWindowGoesIntoTheProject() {
        const ScratchFolder consoles;
        Linked linked(kPluginKinds[0]);
        linked.runBlock({0x90, 60, 80});
        linked.open();
        Session& window = *linked.window;
        SoundEditor editor(window.instrument(), window.policy(), consoles.path("own"),
                           [&](const std::string& console) { window.loadConsole(console); });
        linked.askWindow("room.mix=0.5");
        QTRY_COMPARE(linked.askWindow("get room.mix"), "room.mix=0.5");
        editor.addEffect("main", 0, "phaser");
        QTRY_COMPARE(editor.lastOperation(), SoundEditor::Operation::add);
        QCOMPARE(linked.askPlugin("get phaser.enabled"), "phaser.enabled=on");
        QCOMPARE(linked.askPlugin("get room.mix"), "room.mix=0.5");
        QTRY_COMPARE(linked.askPlugin("keys"), "keys upper:60");
        {
            const auto lock = linked.instance.plugin().lock();
            QCOMPARE(linked.instance.plugin().state().files.begin()->second, consoles.read("own/b3-edited.toml"));
        }
        editor.undo();
        QTRY_COMPARE(window.instrument().console()->description->id, "b3");
        QCOMPARE(consoles.read("own/b3-edited.toml"), "");
    }

    void aBindingThatIsLearntInTheWindowIsThePlugins() {
        Linked linked(kPluginKinds[0]);
        linked.open();
        linked.askWindow("room.mix=0.5");
        QTRY_COMPARE(linked.askPlugin("get room.mix"), "room.mix=0.5");
        const QSignalSpy heard(&linked.window->midi(), &MidiHub::received);
        linked.runBlock({0xB0, 21, 5});
        QTRY_COMPARE(heard.size(), 1);
        linked.window->midi().change([](MidiSetup& setup) {
            setup.bind({{.from = MidiSource::parse("cc 21"), .to = "room.mix", .device = kHostDevice}});
        });
        QTRY_COMPARE((linked.runBlock({0xB0, 21, 127}), linked.askPlugin("get room.mix")), "room.mix=1");
        const auto lock = linked.instance.plugin().lock();
        QCOMPARE(linked.instance.plugin().state().midi.bindings.size(), 1U);
    }
};

QTEST_GUILESS_MAIN(PluginWindowTest)
#include "window_test.moc"
