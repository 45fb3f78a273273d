#include "src/devices/midi/patched_midi.h"

#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"

#include <condition_variable>

namespace halfmoon {
namespace {

constexpr auto kServerWatchInterval = std::chrono::milliseconds(500);
/// A server's socket appears before it listens, and one that was frozen comes back under the same socket.
constexpr int kWatchesBetweenTries = 6;
constexpr auto kPortsCloseTimeout = std::chrono::milliseconds(700);

std::unique_ptr<PatchedMidiPorts> openOnAnyServer(const std::shared_ptr<PatchedMidiQueues>& queues) {
    for (const auto open : {openJackMidi, openPipeWireMidi}) {
        try {
            return open(queues);
        } catch (const std::runtime_error&) {
            continue;
        }
    }
    return nullptr;
}

void keepPortsOpen(const std::stop_token& stop, const std::shared_ptr<PatchedMidiQueues>& queues) {
    std::unique_ptr<PatchedMidiPorts> ports;
    std::string signatureTried;
    std::mutex mutex;
    std::condition_variable_any stopped;
    for (int watch = 0; !stop.stop_requested(); ++watch) {
        if (ports && !ports->keepAlive()) {
            ports.reset();
            queues->noteLoss();
        }
        if (!ports) {
            const std::string signature = soundServerSignature();
            const bool isDue = signature != signatureTried || watch % kWatchesBetweenTries == 0;
            ports = isDue && !signature.empty() ? openOnAnyServer(queues) : nullptr;
            signatureTried = signature;
        }
        const bool wasConnected = queues->isConnected.exchange(ports != nullptr);
        const bool hadLooked = queues->hasLooked.exchange(true);
        if (!hadLooked || wasConnected != (ports != nullptr)) {
            queues->wake.signal();
        }
        std::unique_lock lock(mutex);
        stopped.wait_for(lock, stop, kServerWatchInterval, [] { return false; });
    }
}

} // namespace

void PatchedMidiQueues::receive(MidiBytes message, LiveClock::time_point time, std::uint32_t serverFrame) {
    Chunk chunk{time, serverFrame};
    for (; !message.empty(); message = message.subspan(chunk.size)) {
        chunk.size = std::min(message.size(), chunk.bytes.size());
        std::ranges::copy(message.first(chunk.size), chunk.bytes.begin());
        if (!received.try_enqueue(chunk)) {
            mayHaveLost = true;
        }
    }
}

PatchedMidi::PatchedMidi()
    : ended_(onOwnThread([stop = stop_.get_token(), queues = queues_] { keepPortsOpen(stop, queues); })) {}

PatchedMidi::~PatchedMidi() {
    stop_.request_stop();
    ended_.wait_for(kPortsCloseTimeout);
}

void PatchedMidi::send(MidiBytes message) {
    PatchedMidiQueues::Chunk chunk{.time{}, .size = message.size()};
    if (chunk.size <= chunk.bytes.size()) {
        std::ranges::copy(message, chunk.bytes.begin());
        queues_->toSend.try_enqueue(chunk);
    }
}

} // namespace halfmoon
