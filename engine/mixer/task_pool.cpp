#include "engine/mixer/task_pool.h"

#include "engine/dsp/denormals.h"
#include "engine/mixer/thread_priority.h"

#include <chrono>
#include <numeric>

namespace halfmoon {
namespace {

// Below this much work that can overlap, waking a worker costs about what it saves.
constexpr int kCostWorthAThread = 30;

// A worker with nothing to do spins for this long before it sleeps: about as long as waking it would take.
constexpr auto kSpinBeforeSleep = std::chrono::microseconds(60);

// The caller spins this many times on a task that is under way, and then offers its core to the worker that has it.
constexpr int kSpinsBeforeYield = 2000;

// Asking the kernel in every round would hold the workers up, and a thread's priority seldom changes.
constexpr std::uint32_t kRoundsBetweenPriorityChecks = 32;

void pauseBriefly() {
#if defined(__SSE__)
    _mm_pause();
#elif defined(__aarch64__)
    asm volatile("yield");
#endif
}

/// The tasks that can run at the same time as another, last first. Any other would only be moved to a cold cache.
std::vector<int> overlappingTasks(const std::vector<PlannedTask>& tasks) {
    const auto count = static_cast<int>(tasks.size());
    std::vector<std::vector<bool>> ordered(count, std::vector<bool>(count));
    for (int task = 0; task < count; ++task) {
        ordered[task][task] = true;
        for (const int need : tasks[task].needs) {
            for (int earlier = 0; earlier <= need; ++earlier) {
                if (ordered[need][earlier]) {
                    ordered[task][earlier] = true;
                    ordered[earlier][task] = true;
                }
            }
        }
    }
    std::vector<int> overlapping;
    for (int task = count - 1; task >= 0; --task) {
        if (std::count(ordered[task].begin(), ordered[task].end(), false) > 0) {
            overlapping.push_back(task);
        }
    }
    return overlapping;
}

} // namespace

int threadsFor(const std::vector<PlannedTask>& tasks, int requested) {
    int total = 0;
    std::vector<int> earliestEnds;
    for (const PlannedTask& task : tasks) {
        int start = 0;
        for (const int need : task.needs) {
            start = std::max(start, earliestEnds[need]);
        }
        earliestEnds.push_back(start + task.cost);
        total += task.cost;
    }
    const int overlap = total - std::ranges::max(earliestEnds);
    if (requested == 0) {
        const auto cores = static_cast<int>(std::thread::hardware_concurrency());
        requested = std::min(cores, 1 + overlap / kCostWorthAThread);
    }
    return overlap == 0 ? 1 : std::clamp(requested, 1, static_cast<int>(tasks.size()));
}

TaskPool::TaskPool(std::vector<PlannedTask> tasks, int threadCount, const std::function<void()>& onWorkerStart)
    : tasks_(std::move(tasks)), callerOrder_(tasks_.size()), workerOrder_(overlappingTasks(tasks_)),
      progress_(tasks_.size()) {
    std::iota(callerOrder_.begin(), callerOrder_.end(), 0);
    for (int worker = 1; worker < threadCount; ++worker) {
        try {
            workers_.emplace_back([this, onWorkerStart] {
                if (onWorkerStart) {
                    onWorkerStart();
                }
                work();
            });
        } catch (const std::system_error&) {
            break; // The system allows no more threads, and the sound is the same with fewer.
        }
    }
}

TaskPool::~TaskPool() {
    stopping_ = true;
    // Two rounds on, where no task can be started.
    round_ += 2;
    round_.notify_all();
    for (std::thread& worker : workers_) {
        worker.join();
    }
}

void TaskPool::run(const Slice& slice) {
    if (workers_.empty()) {
        for (const PlannedTask& planned : tasks_) {
            planned.task->run(slice);
        }
        return;
    }
    slice_ = slice;
    if (round_ % kRoundsBetweenPriorityChecks == 0) {
        callerPriority_.store(realTimePriority(), std::memory_order_relaxed);
    }
    const std::uint32_t round = ++round_;
    round_.notify_all();
    int idleTurns = 0;
    for (int task = 0; task < std::ssize(tasks_); ++task) {
        while (!isFinished(task, round)) {
            if (runOneReadyTask(round, callerOrder_)) {
                idleTurns = 0;
            } else if (idleTurns < kSpinsBeforeYield) {
                ++idleTurns;
                pauseBriefly();
            } else {
                std::this_thread::yield();
            }
        }
    }
}

bool TaskPool::isFinished(int task, std::uint32_t round) const {
    return progress_[task].finished.load(std::memory_order_acquire) == round;
}

bool TaskPool::runOneReadyTask(std::uint32_t round, const std::vector<int>& order) {
    for (const int task : order) {
        Progress& progress = progress_[task];
        // A worker that slept through a round still holds that round's number, and fails here.
        std::uint32_t before = round - 1;
        if (progress.started.load(std::memory_order_relaxed) == before &&
            std::ranges::all_of(tasks_[task].needs, [&](int need) { return isFinished(need, round); }) &&
            progress.started.compare_exchange_strong(before, round)) {
            tasks_[task].task->run(slice_);
            progress.finished.store(round, std::memory_order_release);
            return true;
        }
    }
    return false;
}

void TaskPool::work() {
    using Clock = std::chrono::steady_clock;
    const FlushDenormals flush;
    auto lastBusy = Clock::now();
    int priorityWanted = 0;
    bool hasPriority = true;
    while (true) {
        const std::uint32_t round = round_;
        if (stopping_) {
            return;
        }
        if (const int priority = callerPriority_.load(std::memory_order_relaxed); priority != priorityWanted) {
            priorityWanted = priority;
            hasPriority = reachRealTimePriority(priority);
        }
        if (hasPriority && runOneReadyTask(round, workerOrder_)) {
            lastBusy = Clock::now();
        } else if (hasPriority && Clock::now() - lastBusy < kSpinBeforeSleep) {
            pauseBriefly();
        } else {
            round_.wait(round);
            lastBusy = Clock::now();
        }
    }
}

} // namespace halfmoon
