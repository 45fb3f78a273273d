#pragma once

#include "tests/support/running_program.h"

#include <memory>

namespace halfmoon::test {

/// PipeWire and WirePlumber, private to one room and blind to sound cards. It has no sink at first. Throws if anything
/// does not come up.
class PipeWireServer {
public:
    explicit PipeWireServer(Room& room);

    void start();
    void kill();
    void signal(int number) const { server_->signal(number); }

    /// Its description is its name with " (test)" after it.
    void addSink(const QString& name, int channels) const;
    void removeSink(const QString& name) const;
    void chooseDefaultSink(const QString& name) const;
    /// What `pw-link` prints.
    QByteArray links() const;

    /// Each channel of a second of what a sink plays. Empty if nothing could be recorded.
    std::vector<std::vector<float>> record(int channels, const QString& sink = "Speakers") const;

private:
    const Room& room_;
    PrivateBus bus_;
    std::unique_ptr<Daemon> server_;
    std::unique_ptr<Daemon> manager_;
};

} // namespace halfmoon::test
