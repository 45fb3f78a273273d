#include "src/devices/audio/backends.h"
#include "src/devices/pipewire/link_watch.h"
#include "src/devices/pipewire/sinks.h"

#include <fmt/format.h>
#include <spa/debug/types.h>
#include <spa/param/audio/format-utils.h>
#include <spa/param/audio/type-info.h>

#include <array>
#include <mutex>

namespace halfmoon {
namespace {

/// PipeWire mixes these down to whatever a sink has.
constexpr int kMostChannelsAnywhere = 8;

std::uint32_t positionNamed(const std::string& name) {
    for (const spa_type_info* info = spa_type_audio_channel; info->name != nullptr; ++info) {
        if (name == spa_debug_type_short_name(info->name)) {
            return info->type;
        }
    }
    return SPA_AUDIO_CHANNEL_UNKNOWN;
}

/// Stereo is left and right wherever it is sent. More channels go to the sink's own in order, if it has as many.
spa_audio_info_raw rawFormatOf(AudioFormat format, const PipeWireSink& sink) {
    static const std::vector<std::string> kSurround{"FL", "FR", "FC", "LFE", "RL", "RR", "SL", "SR"};
    const bool fits = format.channels > 2 && format.channels <= std::ssize(sink.channels);
    spa_audio_info_raw raw{};
    raw.format = SPA_AUDIO_FORMAT_F32;
    raw.rate = format.sampleRate;
    raw.channels = format.channels;
    for (int channel = 0; channel < format.channels; ++channel) {
        raw.position[channel] =
            positionNamed(format.channels == 1 ? "MONO" : (fits ? sink.channels : kSurround).at(channel));
    }
    return raw;
}

/// A stream that renders in PipeWire's own cycle, with no buffer of its own between.
class PipeWirePlayback {
public:
    /// Unless it `follows` the user's default output, it stays with `sink`.
    PipeWirePlayback(AudioFormat format, const PipeWireSink& sink, bool follows)
        : gate(std::make_shared<RenderGate>(format.channels)), format_(format) {
        events_.version = PW_VERSION_STREAM_EVENTS;
        events_.process = [](void* self) { static_cast<PipeWirePlayback*>(self)->process(); };
        events_.io_changed = [](void* self, std::uint32_t id, void* area, std::uint32_t /*size*/) {
            if (id == SPA_IO_Position) {
                static_cast<PipeWirePlayback*>(self)->position_ = static_cast<spa_io_position*>(area);
            }
        };
        events_.state_changed = [](void* self, pw_stream_state, pw_stream_state state, const char* /*error*/) {
            auto& playback = *static_cast<PipeWirePlayback*>(self);
            if (state == PW_STREAM_STATE_ERROR || state == PW_STREAM_STATE_UNCONNECTED) {
                playback.gate->ended = true;
            }
            playback.wasInterrupted_ = true;
        };

        pw_properties* properties = pw_properties_new(
            PW_KEY_MEDIA_TYPE, "Audio", PW_KEY_MEDIA_CATEGORY, "Playback", PW_KEY_MEDIA_ROLE, "Production",
            PW_KEY_NODE_NAME, "Halfmoon", PW_KEY_NODE_GROUP, kPipeWireNodeGroup, PW_KEY_APP_ICON_NAME, "halfmoon",
            PW_KEY_NODE_LATENCY, fmt::format("{}/{}", format.bufferFrames, format.sampleRate).c_str(), PW_KEY_NODE_RATE,
            fmt::format("1/{}", format.sampleRate).c_str(), nullptr);
        if (!follows) {
            pw_properties_set(properties, PW_KEY_TARGET_OBJECT, sink.name.c_str());
            pw_properties_set(properties, PW_KEY_NODE_DONT_RECONNECT, "true");
        }
        std::array<std::uint8_t, 1024> memory{};
        spa_pod_builder builder{};
        spa_pod_builder_init(&builder, memory.data(), memory.size());
        spa_audio_info_raw raw = rawFormatOf(format, sink);
        const spa_pod* formatPod = spa_format_audio_raw_build(&builder, SPA_PARAM_EnumFormat, &raw);

        const std::lock_guard lock(connection_);
        stream_ = pw_stream_new(connection_.core(), "Organ", properties);
        if (stream_ == nullptr) {
            throw std::runtime_error("PipeWire gives no stream");
        }
        pw_stream_add_listener(stream_, &listener_, &events_, this);
        const auto countLinks = [this](const LinkWatch::Link& link, bool isMade) {
            if (!isClosing_ && link.fromNode == pw_stream_get_node_id(stream_)) {
                linkCount_ += isMade ? 1 : -1;
            }
        };
        // WirePlumber may move the stream to the default output, where it would play on under the wrong name.
        const auto endWithSink = [this, follows, sinkId = sink.nodeId](std::uint32_t goneId) {
            if (!follows && goneId == sinkId) {
                gate->ended = true;
            }
        };
        links_.start(connection_, countLinks, endWithSink);
        const auto flags = static_cast<pw_stream_flags>(PW_STREAM_FLAG_AUTOCONNECT | PW_STREAM_FLAG_MAP_BUFFERS |
                                                        PW_STREAM_FLAG_RT_PROCESS);
        if (const int error = pw_stream_connect(stream_, PW_DIRECTION_OUTPUT, PW_ID_ANY, flags, &formatPod, 1);
            error < 0) {
            throw std::runtime_error(std::generic_category().message(-error));
        }
    }
    PipeWirePlayback(const PipeWirePlayback&) = delete;
    PipeWirePlayback& operator=(const PipeWirePlayback&) = delete;
    ~PipeWirePlayback() {
        const std::lock_guard lock(connection_);
        isClosing_ = true;
        pw_stream_destroy(stream_);
    }

    const std::shared_ptr<RenderGate> gate;

private:
    void process() {
        pw_buffer* buffer = pw_stream_dequeue_buffer(stream_);
        const spa_io_position* position = position_;
        if (buffer == nullptr) {
            return;
        }
        spa_data& data = buffer->buffer->datas[0];
        const auto frameBytes = static_cast<std::uint32_t>(sizeof(float) * format_.channels);
        std::uint32_t frameCount = 0;
        // The MIDI ports can keep a stream running that leads nowhere. Then it pulls nothing, and is given up.
        if (data.data != nullptr && position != nullptr && linkCount_ > 0) {
            const spa_io_clock& clock = position->clock;
            const std::uint64_t wanted = buffer->requested > 0 ? buffer->requested : clock.duration;
            frameCount = static_cast<std::uint32_t>(std::min<std::uint64_t>(wanted, data.maxsize / frameBytes));
            // Where PipeWire converts the rate, its frames are not ours.
            const bool countsOurFrames = static_cast<int>(clock.rate.denom) == format_.sampleRate;
            gate->pull(static_cast<float*>(data.data), frameCount,
                       countsOurFrames ? ServerFrame(static_cast<std::uint32_t>(clock.position)) : std::nullopt);
            noteTiming(clock);
        }
        *data.chunk = {0, frameCount * frameBytes, static_cast<std::int32_t>(frameBytes), 0};
        pw_stream_queue_buffer(stream_, buffer);
    }

    void noteTiming(const spa_io_clock& clock) {
        // A cycle that this stream had no part in was played without it.
        const bool goesOn = !wasInterrupted_.exchange(false) && clock.id == clockId_ && clock.duration == cycleFrames_;
        gate->dropouts += goesOn && clock.position > nextPosition_ ? 1 : 0;
        clockId_ = clock.id;
        cycleFrames_ = clock.duration;
        nextPosition_ = clock.position + clock.duration;

        if (pw_time time{}; pw_stream_get_time_n(stream_, &time, sizeof(time)) == 0 && time.rate.denom > 0) {
            gate->serverLatencySeconds = static_cast<double>(time.delay) * time.rate.num / time.rate.denom +
                                         static_cast<double>(time.buffered) / format_.sampleRate;
        }
    }

    AudioFormat format_;
    pw_stream* stream_ = nullptr;
    pw_stream_events events_{};
    spa_hook listener_{};
    std::atomic<spa_io_position*> position_ = nullptr;
    std::atomic<bool> wasInterrupted_ = true;
    std::atomic<int> linkCount_ = 0;
    /// Under the connection's lock.
    bool isClosing_ = false;
    // The audio thread's own.
    std::uint32_t clockId_ = 0;
    std::uint64_t cycleFrames_ = 0;
    std::uint64_t nextPosition_ = 0;
    LinkWatch links_;
    // Last, so that its threads have ended before the rest goes.
    PipeWireConnection connection_;
};

/// The sink as it is now. Throws std::runtime_error if it has gone since the scan.
PipeWireSink sinkNamed(const std::string& name) {
    const std::vector<PipeWireSink> sinks = listPipeWireSinks();
    const auto found = std::ranges::find(sinks, name, &PipeWireSink::name);
    if (found == sinks.end()) {
        throw std::runtime_error("it is no longer there");
    }
    return *found;
}

AudioDevice deviceFor(const PipeWireSink& sink, bool follows) {
    const auto open = [=](AudioFormat format) {
        auto* playback = new PipeWirePlayback(format, follows ? sink : sinkNamed(sink.name), follows);
        return std::make_unique<AudioStream>(format, 0, playback->gate,
                                             [playback](bool) { return onOwnThread([playback] { delete playback; }); });
    };
    const int channels = std::clamp<int>(static_cast<int>(sink.channels.size()), 2, SPA_AUDIO_MAX_CHANNELS);
    return {.name = "PipeWire: " + (follows ? "default" : sink.description),
            .kind = AudioDevice::Kind::pipeWire,
            .channels = channels,
            .mostChannels = std::max(channels, kMostChannelsAnywhere),
            .onlyByName = !follows,
            .open = [open](AudioFormat format) { return onOwnThread([=] { return open(format); }); }};
}

} // namespace

std::future<AudioDevices> scanPipeWire() {
    return onOwnThread([] {
        std::vector<PipeWireSink> sinks;
        try {
            sinks = listPipeWireSinks();
        } catch (const std::runtime_error&) {
            return AudioDevices{};
        }
        AudioDevices devices;
        // Beside PulseAudio, a PipeWire may run for video alone.
        if (!sinks.empty()) {
            devices.push_back(deviceFor(std::ranges::max(sinks, {}, &PipeWireSink::isDefault), true));
        }
        for (const PipeWireSink& sink : sinks) {
            addAudioDevice(devices, deviceFor(sink, false));
        }
        return devices;
    });
}

} // namespace halfmoon
