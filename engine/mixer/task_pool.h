#pragma once

#include "engine/mixer/task.h"

#include <atomic>
#include <functional>
#include <memory>
#include <thread>

namespace halfmoon {

struct PlannedTask {
    std::unique_ptr<Task> task;
    /// Earlier tasks whose outlets this one reads.
    std::vector<int> needs;
    int cost = 1;
};

/// How many threads the tasks get. With `requested` 0, as many as they can keep busy; a plain chain always gets one.
int threadsFor(const std::vector<PlannedTask>& tasks, int requested);

/// Runs a console's tasks on the calling thread and on workers. The caller takes every task that no worker has
/// started, so it never waits for one to wake, only for work already under way. Workers rise to the caller's real-time
/// priority. One that may not takes no task, since any other program could hold it up with the caller waiting.
class TaskPool {
public:
    /// `onWorkerStart` runs on each worker first, to ask for real-time priority. It may be empty.
    TaskPool(std::vector<PlannedTask> tasks, int threadCount, const std::function<void()>& onWorkerStart);
    ~TaskPool();
    TaskPool(const TaskPool&) = delete;
    TaskPool& operator=(const TaskPool&) = delete;

    void run(const Slice& slice);

    int threadCount() const { return 1 + static_cast<int>(workers_.size()); }

private:
    // The last round in which a task was started, and the last in which it was finished.
    struct alignas(64) Progress {
        std::atomic<std::uint32_t> started = 0;
        std::atomic<std::uint32_t> finished = 0;
    };

    bool isFinished(int task, std::uint32_t round) const;
    bool runOneReadyTask(std::uint32_t round, const std::vector<int>& order);
    void work();

    std::vector<PlannedTask> tasks_;
    // The audio thread and the workers begin at opposite ends, so a task tends to stay with the core that has it
    // cached.
    std::vector<int> callerOrder_;
    std::vector<int> workerOrder_;
    std::vector<Progress> progress_;
    alignas(64) Slice slice_;
    std::atomic<std::uint32_t> round_ = 0;
    std::atomic<int> callerPriority_ = 0;
    std::atomic<bool> stopping_ = false;
    alignas(64) std::vector<std::thread> workers_;
};

} // namespace halfmoon
