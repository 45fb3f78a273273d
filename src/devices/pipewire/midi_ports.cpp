#include "src/devices/midi/patched_midi.h"
#include "src/devices/pipewire/link_watch.h"
#include "src/devices/real_time.h"

#include <spa/control/control.h>
#include <spa/pod/builder.h>
#include <spa/pod/iter.h>

#include <mutex>
#include <utility>

namespace halfmoon {
namespace {

/// PipeWire's own kind of MIDI port, which its JACK clients see as theirs. It needs no JACK library.
class PipeWireMidiPorts final : public PatchedMidiPorts {
public:
    explicit PipeWireMidiPorts(std::shared_ptr<PatchedMidiQueues> queues) : queues_(std::move(queues)) {
        events_.version = PW_VERSION_FILTER_EVENTS;
        events_.process = [](void* self, spa_io_position* position) {
            static_cast<PipeWireMidiPorts*>(self)->process(position->clock);
        };
        const std::lock_guard lock(connection_);
        filter_ = pw_filter_new(connection_.core(), kMidiClientName,
                                pw_properties_new(PW_KEY_MEDIA_TYPE, "Midi", PW_KEY_MEDIA_CATEGORY, "Duplex",
                                                  PW_KEY_MEDIA_ROLE, "DSP", PW_KEY_NODE_NAME, kMidiClientName,
                                                  PW_KEY_NODE_GROUP, kPipeWireNodeGroup, nullptr));
        if (filter_ == nullptr) {
            throw std::runtime_error("PipeWire gives no MIDI ports");
        }
        pw_filter_add_listener(filter_, &listener_, &events_, this);
        input_ = addPort(PW_DIRECTION_INPUT, kMidiInName);
        output_ = addPort(PW_DIRECTION_OUTPUT, kMidiOutName);
        if (input_ == nullptr || output_ == nullptr ||
            pw_filter_connect(filter_, PW_FILTER_FLAG_RT_PROCESS, nullptr, 0) < 0) {
            throw std::runtime_error("PipeWire gives no MIDI ports");
        }
        links_.start(connection_, [this](const LinkWatch::Link& link, bool isMade) {
            if (!isMade && filter_ != nullptr && link.toNode == pw_filter_get_node_id(filter_)) {
                queues_->noteLoss();
            }
        });
        connection_.synchronise();
        // The ports may rest until they are patched, and their thread should have its priority by then.
        const auto noteThread = [](spa_loop*, bool, std::uint32_t, const void*, std::size_t, void* self) {
            static_cast<PipeWireMidiPorts*>(self)->threadId_ = currentThreadId();
            return 0;
        };
        pw_data_loop_invoke(pw_context_get_data_loop(pw_core_get_context(connection_.core())), noteThread, 0, nullptr,
                            0, false, this);
    }
    PipeWireMidiPorts(const PipeWireMidiPorts&) = delete;
    PipeWireMidiPorts& operator=(const PipeWireMidiPorts&) = delete;
    ~PipeWireMidiPorts() override {
        const std::lock_guard lock(connection_);
        pw_filter_destroy(std::exchange(filter_, nullptr));
    }

    bool keepAlive() override {
        // The whole graph waits for this thread in each cycle.
        if (const int thread = threadId_; thread != 0 && !askedForRealTime_) {
            askedForRealTime_ = true;
            requestRealTimeFor(thread);
        }
        return !connection_.isBroken();
    }

private:
    void* addPort(pw_direction direction, const char* name) {
        return pw_filter_add_port(
            filter_, direction, PW_FILTER_PORT_FLAG_MAP_BUFFERS, 1,
            pw_properties_new(PW_KEY_FORMAT_DSP, "8 bit raw midi", PW_KEY_PORT_NAME, name, nullptr), nullptr, 0);
    }

    void process(const spa_io_clock& clock) {
        if (pw_buffer* buffer = pw_filter_dequeue_buffer(input_)) {
            read(buffer->buffer->datas[0], clock);
            pw_filter_queue_buffer(input_, buffer);
        }
        if (pw_buffer* buffer = pw_filter_dequeue_buffer(output_)) {
            write(buffer->buffer->datas[0]);
            pw_filter_queue_buffer(output_, buffer);
        } else {
            // Nothing is connected, and what waits would be stale by the time that something is.
            while (queues_->toSend.pop()) {
            }
        }
    }

    void read(const spa_data& data, const spa_io_clock& clock) {
        auto* pod = static_cast<spa_pod*>(
            data.data != nullptr ? spa_pod_from_data(data.data, data.maxsize, data.chunk->offset, data.chunk->size)
                                 : nullptr);
        if (pod == nullptr || spa_pod_is_sequence(pod) == 0) {
            return;
        }
        const std::chrono::duration<double> frameTime(1.0 * clock.rate.num / std::max(clock.rate.denom, 1U));
        const LiveClock::time_point now = LiveClock::now();
        bool hasReceived = false;
        spa_pod_control* control = nullptr;
        SPA_POD_SEQUENCE_FOREACH(reinterpret_cast<spa_pod_sequence*>(pod), control) {
            if (control->type == SPA_CONTROL_Midi) {
                const MidiBytes bytes(static_cast<const std::uint8_t*>(SPA_POD_BODY(&control->value)),
                                      control->value.size);
                queues_->receive(bytes,
                                 now + std::chrono::duration_cast<LiveClock::duration>(control->offset * frameTime),
                                 static_cast<std::uint32_t>(clock.position + control->offset));
                hasReceived = true;
            }
        }
        if (hasReceived) {
            queues_->wake.signal();
        }
    }

    void write(spa_data& data) {
        constexpr std::uint32_t kRoomForAMessage = 128;
        if (data.data == nullptr) {
            return;
        }
        spa_pod_builder builder{};
        spa_pod_frame sequence{};
        spa_pod_builder_init(&builder, data.data, data.maxsize);
        spa_pod_builder_push_sequence(&builder, &sequence, 0);
        PatchedMidiQueues::Chunk chunk;
        while (builder.state.offset + kRoomForAMessage < data.maxsize && queues_->toSend.try_dequeue(chunk)) {
            spa_pod_builder_control(&builder, 0, SPA_CONTROL_Midi);
            spa_pod_builder_bytes(&builder, chunk.bytes.data(), static_cast<std::uint32_t>(chunk.size));
        }
        spa_pod_builder_pop(&builder, &sequence);
        *data.chunk = {0, builder.state.offset, 1, 0};
    }

    std::shared_ptr<PatchedMidiQueues> queues_;
    pw_filter* filter_ = nullptr;
    void* input_ = nullptr;
    void* output_ = nullptr;
    pw_filter_events events_{};
    spa_hook listener_{};
    std::atomic<int> threadId_ = 0;
    bool askedForRealTime_ = false;
    LinkWatch links_;
    // Last, so that its threads have ended before the rest goes.
    PipeWireConnection connection_;
};

} // namespace

std::unique_ptr<PatchedMidiPorts> openPipeWireMidi(std::shared_ptr<PatchedMidiQueues> queues) {
    return std::make_unique<PipeWireMidiPorts>(std::move(queues));
}

} // namespace halfmoon
