#pragma once

#include "src/remote/remote_client.h"

#include <deque>
#include <list>

namespace halfmoon {

/// Runs the clients' lines in turn. A line that reads the console waits until the moves before it have taken effect.
/// The other clients' lines wait with it, for that one audio buffer: a stream of moves would else keep it waiting.
class LineQueue {
public:
    struct Job {
        /// The job is dropped if its client ends.
        std::weak_ptr<RemoteClient> client;
        std::deque<std::string> lines;
        /// Runs one line. False ends the job.
        std::function<bool(RemoteClient&, const std::string&)> run;
        std::function<void()> finished;
    };

    explicit LineQueue(Session& session);

    void add(Job job);

private:
    void runJobs();
    /// False if a line must wait.
    static bool advance(Job& job, RemoteClient& client, bool hasWaited);

    Session& session_;
    std::list<Job> arrived_;
    std::list<Job> waiting_;
    QTimer retry_;
};

/// A message's lines, in UTF-8 whatever it came in.
std::deque<std::string> linesOf(std::string_view message);

} // namespace halfmoon
