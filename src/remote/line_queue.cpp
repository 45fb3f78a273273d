#include "src/remote/line_queue.h"

#include "src/formats/text/encoding.h"

namespace halfmoon {
namespace {

constexpr auto kRetryInterval = std::chrono::milliseconds(1);

} // namespace

std::deque<std::string> linesOf(std::string_view message) {
    const Words lines = split(decodeText(message), '\n');
    return {lines.begin(), lines.end()};
}

LineQueue::LineQueue(Session& session) : session_(session) {
    retry_.setSingleShot(true);
    retry_.callOnTimeout([this] { runJobs(); });
}

void LineQueue::add(Job job) {
    arrived_.push_back(std::move(job));
    runJobs();
}

void LineQueue::runJobs() {
    // Until the devices are found, nothing that is sent takes effect.
    if (session_.isReady() && (waiting_.empty() || session_.instrument().isUpToDate())) {
        std::list<Job> jobs = std::exchange(waiting_, {});
        std::size_t haveWaited = jobs.size();
        jobs.splice(jobs.end(), arrived_);
        for (Job& job : jobs) {
            const bool hasWaited = haveWaited > 0;
            haveWaited -= hasWaited ? 1 : 0;
            const std::shared_ptr<RemoteClient> client = job.client.lock();
            if (!client) {
                continue;
            }
            if (advance(job, *client, hasWaited)) {
                job.finished();
            } else {
                waiting_.push_back(std::move(job));
            }
        }
    }
    if (!waiting_.empty() || !arrived_.empty()) {
        retry_.start(kRetryInterval);
    }
}

bool LineQueue::advance(Job& job, RemoteClient& client, bool hasWaited) {
    for (; !job.lines.empty(); job.lines.pop_front()) {
        if (!std::exchange(hasWaited, false) && !client.isReadyFor(job.lines.front())) {
            return false;
        }
        if (!job.run(client, job.lines.front())) {
            break;
        }
    }
    return true;
}

} // namespace halfmoon
