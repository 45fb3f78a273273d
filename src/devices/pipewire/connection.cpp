#include "src/devices/pipewire/connection.h"

#include "src/devices/audio/audio_system.h"
#include "src/formats/text/words.h"

#include <mutex>
#include <stdexcept>

namespace halfmoon {
namespace {

constexpr int kAnswerTimeoutSeconds = 2;

/// The library's table of plug-ins is not safe for two threads.
std::mutex contextMutex;

void startLibrary() {
    pw_init(nullptr, nullptr);
    if (driverMessagesAreSilenced()) {
        pw_log_set_level(SPA_LOG_LEVEL_NONE);
    }
}

} // namespace

std::string textIn(const spa_dict* properties, const char* key) {
    const char* value = properties != nullptr ? spa_dict_lookup(properties, key) : nullptr;
    return value != nullptr ? value : "";
}

std::uint32_t numberIn(const spa_dict* properties, const char* key) {
    return wholeNumberIn(textIn(properties, key), 0, INT32_MAX).value_or(0);
}

PipeWireConnection::PipeWireConnection() {
    if (pipeWireSignature().empty()) {
        throw std::runtime_error("PipeWire is not running");
    }
    static std::once_flag started;
    std::call_once(started, startLibrary);
    {
        const std::lock_guard lock(contextMutex);
        loop_ = pw_thread_loop_new("pipewire", nullptr);
        // Halfmoon asks for real-time priority itself. PipeWire's module would also change limits of the whole process.
        pw_properties* settings = pw_properties_new("module.rt", "false", PW_KEY_APP_NAME, "Halfmoon", nullptr);
        context_ = loop_ != nullptr ? pw_context_new(pw_thread_loop_get_loop(loop_), settings, 0) : nullptr;
        core_ = context_ != nullptr ? pw_context_connect(context_, nullptr, 0) : nullptr;
    }
    if (core_ == nullptr) {
        close();
        throw std::runtime_error("PipeWire does not answer");
    }
    events_.version = PW_VERSION_CORE_EVENTS;
    events_.done = [](void* self, std::uint32_t /*id*/, int request) {
        auto& connection = *static_cast<PipeWireConnection*>(self);
        connection.answeredRequest_ = request;
        pw_thread_loop_signal(connection.loop_, false);
    };
    events_.error = [](void* self, std::uint32_t id, int /*request*/, int error, const char* /*message*/) {
        auto& connection = *static_cast<PipeWireConnection*>(self);
        if (id == PW_ID_CORE && error == -EPIPE) {
            connection.broken_ = true;
            pw_thread_loop_signal(connection.loop_, false);
        }
    };
    pw_core_add_listener(core_, &listener_, &events_, this);
    pw_thread_loop_start(loop_);
}

PipeWireConnection::~PipeWireConnection() {
    pw_thread_loop_stop(loop_);
    spa_hook_remove(&listener_);
    close();
}

void PipeWireConnection::close() {
    const std::lock_guard lock(contextMutex);
    if (context_ != nullptr) {
        pw_context_destroy(context_);
    }
    if (loop_ != nullptr) {
        pw_thread_loop_destroy(loop_);
    }
}

void PipeWireConnection::synchronise() {
    const int request = pw_core_sync(core_, PW_ID_CORE, 0);
    while (answeredRequest_ != request) {
        if (broken_ || pw_thread_loop_timed_wait(loop_, kAnswerTimeoutSeconds) != 0) {
            throw std::runtime_error("PipeWire does not answer");
        }
    }
}

} // namespace halfmoon
