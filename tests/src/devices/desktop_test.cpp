// What Halfmoon asks of the desktop's services, on a private message bus.
#include "src/app/idle_guard.h"
#include "src/devices/real_time.h"
#include "tests/src/devices/listening.h"
#include "tests/support/pipewire_server.h"

#include <QDBusConnection>
#include <QDBusConnectionInterface>
#include <QDBusMessage>
#include <QDBusVirtualObject>
#include <QDir>
#include <QMutex>
#include <sched.h>
#include <unistd.h>

using namespace halfmoon;
using namespace halfmoon::test;

namespace {

constexpr uint kCookie = 77;

/// Stands for the screen saver, the power manager and the login manager, and notes what they are asked.
class IdleServices : public QDBusVirtualObject {
public:
    explicit IdleServices(const QString& address) : bus_(QDBusConnection::connectToBus(address, "idle services")) {
        bus_.registerVirtualObject("/", this, QDBusConnection::SubPath);
        for (const char* name :
             {"org.freedesktop.ScreenSaver", "org.freedesktop.PowerManagement", "org.freedesktop.login1"}) {
            bus_.registerService(name);
        }
    }
    IdleServices(const IdleServices&) = delete;
    IdleServices& operator=(const IdleServices&) = delete;
    ~IdleServices() override { QDBusConnection::disconnectFromBus("idle services"); }

    QString introspect(const QString& /*path*/) const override { return {}; }

    bool handleMessage(const QDBusMessage& message, const QDBusConnection& connection) override {
        const QMutexLocker lock(&mutex_);
        calls_ << message.interface().section('.', 2, 2) + " " + message.member() + " " +
                      message.arguments().value(0).toString();
        return connection.send(message.createReply(kCookie));
    }

    QString calls() {
        const QMutexLocker lock(&mutex_);
        calls_.sort();
        return calls_.join(", ");
    }

private:
    QDBusConnection bus_;
    QMutex mutex_;
    QStringList calls_;
};

const QString kInhibited = "PowerManagement Inhibit Halfmoon, ScreenSaver Inhibit Halfmoon, login1 Inhibit idle";

/// Runs a program as a desktop's user would be: with neither the right nor the limit for real-time priority.
const QStringList kUnprivileged{"prlimit", "--rtprio=0:0", "setpriv", "--bounding-set=-sys_nice",
                                "--inh-caps=-sys_nice"};

int realTimeThreadsOf(qint64 process) {
    const QStringList threads =
        QDir(QString("/proc/%1/task").arg(process)).entryList(QDir::Dirs | QDir::NoDotAndDotDot);
    return static_cast<int>(
        std::ranges::count_if(threads, [](const QString& id) { return isRealTimeThread(id.toInt()); }));
}

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT

private slots:
    void playingFromMidiHoldsOffBlankingAndSleep() {
        Room room;
        const PrivateBus bus(room);
        IdleServices services(bus.address());
        const SoundServer jack(room, SoundServer::Kind::jack);
        RunningProgram program(room, {"--console", "lite"});
        CHECK_SAYS(program, "status", "midi=JACK MIDI");
        QTest::qWait(200);
        QCOMPARE(services.calls(), "");
        const Daemon sequencer(room, "jack_midiseq", {"keys", "12000", "0", "69", "6000"});
        QVERIFY(comesTrue([&] { return room.run("jack_connect", {"keys:out", "Halfmoon-MIDI:midi_in"}); }));
        QTRY_COMPARE_WITH_TIMEOUT(services.calls(), kInhibited, 30'000);
        CHECK_QUITS_CLEANLY(program);
    }

    void theDesktopMayIdleAgainOnceThePlayingHasStopped() {
        Room room;
        const PrivateBus bus(room);
        room.enter();
        IdleServices services(bus.address());
        IdleGuard guard("Playing", std::chrono::milliseconds(100));
        guard.noteActivity();
        guard.noteActivity();
        QTRY_COMPARE_WITH_TIMEOUT(services.calls(),
                                  "PowerManagement Inhibit Halfmoon, PowerManagement UnInhibit 77, ScreenSaver Inhibit "
                                  "Halfmoon, ScreenSaver UnInhibit 77, login1 Inhibit idle",
                                  30'000);
    }

    void priorityComesFromRtkitWhereLimitsDenyIt() {
        if (geteuid() != 0) {
            QSKIP("Only root can run rtkit.");
        }
        Room room;
        const PipeWireServer server(room);
        server.addSink("Speakers", 2);
        const QStringList arguments{"--console", HALFMOON_SOURCE_DIR "/tests/bench/eight-leslies.toml"};
        {
            RunningProgram program(room, arguments, kUnprivileged);
            CHECK_SAYS(program, "status", "audio=PipeWire");
            QTest::qWait(500);
            QVERIFY2(program.ask("status").contains("realtime=no (install rtkit"), qPrintable(program.lastAnswer()));
            QCOMPARE(realTimeThreadsOf(program.processId()), 0);
        }

        // polkit gives up root, and must still reach the bus.
        QFile::setPermissions(room.path(""), QFile::permissions(room.path("")) | QFile::ExeOther);
        const Daemon polkit(room, "/usr/lib/polkit-1/polkitd", {"--no-debug"});
        const Daemon rtkit(room, "/usr/libexec/rtkit-daemon", {"--no-chroot", "--no-canary", "--no-drop-privileges"});
        const QDBusConnection bus = QDBusConnection::connectToBus("unix:path=" + room.path("bus"), "watching");
        for (const char* name : {"org.freedesktop.PolicyKit1", "org.freedesktop.RealtimeKit1"}) {
            QVERIFY2(comesTrue([&] { return bus.interface()->isServiceRegistered(name).value(); }), name);
        }
        RunningProgram program(room, arguments, kUnprivileged);
        CHECK_SAYS(program, "status", "realtime=yes");
        // Audio, MIDI, the patchbay's ports, and a worker wherever there is a core for one.
        const int expected = std::thread::hardware_concurrency() > 1 ? 4 : 3;
        QVERIFY(comesTrue([&] { return realTimeThreadsOf(program.processId()) >= expected; }));
        CHECK_QUITS_CLEANLY(program);
    }

    void aThreadThatHasAHigherPriorityKeepsIt() {
        bool allowed = false;
        sched_param parameters{50};
        std::thread([&] {
            // As PipeWire's own threads are scheduled.
            allowed = sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters) == 0 && requestRealTime();
            sched_getparam(0, &parameters);
        }).join();
        if (!allowed) {
            QSKIP("This user may not have real-time priority.");
        }
        QCOMPARE(parameters.sched_priority, 50);
    }
};

QTEST_GUILESS_MAIN(DesktopTest)
#include "desktop_test.moc"
