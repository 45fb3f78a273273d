#pragma once

#include <pipewire/pipewire.h>

#include <atomic>
#include <string>

namespace halfmoon {

/// Streams and filters of this group are driven by one clock, so that they count the same frames.
inline constexpr const char* kPipeWireNodeGroup = "halfmoon";

/// A connection to the user's PipeWire, with a thread that serves it. Hold a lock on it to use anything that it made.
class PipeWireConnection {
public:
    /// Throws std::runtime_error if no server is there.
    PipeWireConnection();
    ~PipeWireConnection();
    PipeWireConnection(const PipeWireConnection&) = delete;
    PipeWireConnection& operator=(const PipeWireConnection&) = delete;

    void lock() { pw_thread_loop_lock(loop_); }
    void unlock() { pw_thread_loop_unlock(loop_); }

    pw_core* core() const { return core_; }
    /// With the lock held: waits until the server has answered all that was asked. Throws std::runtime_error.
    void synchronise();
    /// The server has gone. From any thread.
    bool isBroken() const { return broken_; }

private:
    void close();

    pw_thread_loop* loop_ = nullptr;
    pw_context* context_ = nullptr;
    pw_core* core_ = nullptr;
    pw_core_events events_{};
    spa_hook listener_{};
    int answeredRequest_ = -1;
    std::atomic<bool> broken_ = false;
};

// One of an object's properties; empty or 0 if it has none such.
std::string textIn(const spa_dict* properties, const char* key);
std::uint32_t numberIn(const spa_dict* properties, const char* key);

} // namespace halfmoon
