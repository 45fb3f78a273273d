#include "src/devices/audio/audio_system.h"
#include "src/devices/midi/patched_midi.h"

#include <jack/jack.h>
#include <jack/midiport.h>

#include <thread>

namespace halfmoon {
namespace {

/// For jackCycleFrame(): the client that is open and alive, and how many threads are asking it now.
std::atomic<jack_client_t*> livingClient = nullptr;
std::atomic<int> clientReaders = 0;

/// What JACK's callbacks see. Like the client itself, it is left behind when the server dies: JACK's library frees such
/// a client when the next one is opened, and closing it before that can hang or crash.
struct JackMidiClient {
    std::shared_ptr<PatchedMidiQueues> queues;
    jack_client_t* client = nullptr;
    jack_port_t* input = nullptr;
    jack_port_t* output = nullptr;
    std::atomic<bool> wasShutDown = false;

    void process(jack_nframes_t frameCount) const {
        const jack_nframes_t firstFrame = jack_last_frame_time(client);
        const std::chrono::duration<double> frameTime(1.0 / jack_get_sample_rate(client));
        const LiveClock::time_point now = LiveClock::now();
        void* incoming = jack_port_get_buffer(input, frameCount);
        const std::uint32_t count = jack_midi_get_event_count(incoming);
        for (std::uint32_t index = 0; index < count; ++index) {
            if (jack_midi_event_t event{}; jack_midi_event_get(&event, incoming, index) == 0) {
                const auto offset = std::chrono::duration_cast<LiveClock::duration>(event.time * frameTime);
                queues->receive({event.buffer, event.size}, now + offset, firstFrame + event.time);
            }
        }
        if (count > 0) {
            queues->wake.signal();
        }

        void* outgoing = jack_port_get_buffer(output, frameCount);
        jack_midi_clear_buffer(outgoing);
        for (PatchedMidiQueues::Chunk chunk; queues->toSend.try_dequeue(chunk);) {
            jack_midi_event_write(outgoing, 0, chunk.bytes.data(), chunk.size);
        }
    }

    void withdraw() const {
        jack_client_t* own = client;
        livingClient.compare_exchange_strong(own, nullptr);
    }
};

class JackMidiPorts final : public PatchedMidiPorts {
public:
    explicit JackMidiPorts(std::shared_ptr<PatchedMidiQueues> queues)
        : state_(new JackMidiClient{std::move(queues)}), server_(jackServerSignature()) {
        silenceDriverMessages();
        JackMidiClient& state = *state_;
        state.client = server_.empty() ? nullptr : jack_client_open(kMidiClientName, JackNoStartServer, nullptr);
        if (state.client == nullptr) {
            throw std::runtime_error("JACK is not running");
        }
        state.input = jack_port_register(state.client, kMidiInName, JACK_DEFAULT_MIDI_TYPE, JackPortIsInput, 0);
        state.output = jack_port_register(state.client, kMidiOutName, JACK_DEFAULT_MIDI_TYPE, JackPortIsOutput, 0);
        jack_set_process_callback(state.client, onProcess, &state);
        jack_set_port_connect_callback(state.client, onConnection, &state);
        jack_on_shutdown(state.client, onShutdown, &state);
        if (state.input == nullptr || state.output == nullptr || jack_activate(state.client) != 0) {
            jack_client_close(state.client);
            throw std::runtime_error("JACK gives no MIDI ports");
        }
        livingClient = state.client;
    }
    JackMidiPorts(const JackMidiPorts&) = delete;
    JackMidiPorts& operator=(const JackMidiPorts&) = delete;
    ~JackMidiPorts() override {
        state_->withdraw();
        while (clientReaders > 0) {
            std::this_thread::yield();
        }
        if (isAlive() && !jackServerWasKilled()) {
            jack_client_close(state_->client);
        } else {
            std::ignore = state_.release();
        }
    }

    bool keepAlive() override { return isAlive(); }

private:
    bool isAlive() const { return !state_->wasShutDown && server_ == jackServerSignature(); }

    static int onProcess(jack_nframes_t frameCount, void* state) {
        static_cast<JackMidiClient*>(state)->process(frameCount);
        return 0;
    }

    static void onConnection(jack_port_id_t /*from*/, jack_port_id_t to, int isConnected, void* user) {
        const auto& state = *static_cast<JackMidiClient*>(user);
        const jack_port_t* port = jack_port_by_id(state.client, to);
        if (isConnected == 0 && port != nullptr && jack_port_is_mine(state.client, port) != 0) {
            state.queues->noteLoss();
        }
    }

    static void onShutdown(void* user) {
        auto& state = *static_cast<JackMidiClient*>(user);
        state.withdraw();
        state.wasShutDown = true;
    }

    std::unique_ptr<JackMidiClient> state_;
    std::string server_;
};

} // namespace

std::unique_ptr<PatchedMidiPorts> openJackMidi(std::shared_ptr<PatchedMidiQueues> queues) {
    return std::make_unique<JackMidiPorts>(std::move(queues));
}

ServerFrame jackCycleFrame() {
    ++clientReaders;
    const jack_client_t* client = livingClient;
    const ServerFrame frame = client != nullptr ? ServerFrame(jack_last_frame_time(client)) : std::nullopt;
    --clientReaders;
    return frame;
}

} // namespace halfmoon
