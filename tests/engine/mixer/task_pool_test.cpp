#include "engine/mixer/task_pool.h"

#include <QTest>

#include <linux/capability.h>
#include <sched.h>
#include <sys/resource.h>
#include <sys/syscall.h>
#include <unistd.h>

using namespace halfmoon;

namespace {

constexpr int kCallerPriority = 7;
constexpr int kRounds = 300;

/// Of each task that a worker ran.
struct WorkerLog {
    std::atomic<int> tasksRun = 0;
    std::atomic<int> tasksRunBelowCaller = 0;
};

class SleepingTask final : public Task {
public:
    SleepingTask(WorkerLog& log, std::thread::id caller) : log_(log), caller_(caller) {}

    void run(const Slice& /*slice*/) override {
        // Sleeping leaves a core to the workers, however few there are.
        std::this_thread::sleep_for(std::chrono::microseconds(200));
        if (std::this_thread::get_id() != caller_) {
            sched_param parameters{};
            sched_getparam(0, &parameters);
            ++log_.tasksRun;
            log_.tasksRunBelowCaller += parameters.sched_priority < kCallerPriority ? 1 : 0;
        }
    }

private:
    WorkerLog& log_;
    std::thread::id caller_;
};

/// Runs four tasks on a real-time thread and an ordinary worker. False if this user may have no real-time thread.
bool runInRealTime(WorkerLog& log, const std::function<void()>& onWorkerStart) {
    bool allowed = false;
    std::thread([&] {
        std::vector<PlannedTask> tasks(4);
        for (PlannedTask& planned : tasks) {
            planned.task = std::make_unique<SleepingTask>(log, std::this_thread::get_id());
        }
        const sched_param parameters{kCallerPriority};
        allowed = sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &parameters) == 0;
        TaskPool pool(std::move(tasks), 2, onWorkerStart);
        for (int round = 0; allowed && round < kRounds; ++round) {
            pool.run({});
        }
    }).join();
    return allowed;
}

/// Capabilities belong to the thread, and the limit to the process.
void giveUpRealTime() {
    __user_cap_header_struct header{_LINUX_CAPABILITY_VERSION_3, 0};
    std::array<__user_cap_data_struct, 2> none{};
    syscall(SYS_capset, &header, none.data());
    const rlimit limit{0, 0};
    setrlimit(RLIMIT_RTPRIO, &limit);
}

} // namespace

class TaskPoolTest : public QObject {
    Q_OBJECT

private slots:
    void aWorkerRisesToTheAudioThreadsPriority() {
        WorkerLog log;
        if (!runInRealTime(log, {})) {
            QSKIP("this user may not have real-time priority");
        }
        QVERIFY(log.tasksRun > 0);
        QCOMPARE(log.tasksRunBelowCaller.load(), 0);
    }

    void aWorkerThatMayNotRiseIsNeverWaitedFor() {
        WorkerLog log;
        if (!runInRealTime(log, giveUpRealTime)) {
            QSKIP("this user may not have real-time priority");
        }
        QCOMPARE(log.tasksRun.load(), 0);
    }
};

QTEST_APPLESS_MAIN(TaskPoolTest)
#include "task_pool_test.moc"
