#pragma once

#include "src/devices/wake_event.h"

#include <QSocketNotifier>

#include <functional>
#include <mutex>
#include <utility>

namespace halfmoon {

/// Runs tasks in the event loop of the thread that made it. Qt's queued calls do the same, but lock inside Qt, where
/// ThreadSanitizer cannot see it.
class TaskQueue {
public:
    TaskQueue() {
        QObject::connect(&notifier_, &QSocketNotifier::activated, [this] {
            wake_.wait(-1, {});
            std::unique_lock lock(mutex_);
            const auto tasks = std::exchange(tasks_, {});
            lock.unlock();
            for (const std::function<void()>& task : tasks) {
                task();
            }
        });
    }

    /// From any thread.
    void post(std::function<void()> task) {
        const std::lock_guard lock(mutex_);
        tasks_.push_back(std::move(task));
        wake_.signal();
    }

private:
    WakeEvent wake_;
    QSocketNotifier notifier_{wake_.descriptor(), QSocketNotifier::Read};
    std::mutex mutex_;
    std::vector<std::function<void()>> tasks_;
};

} // namespace halfmoon
