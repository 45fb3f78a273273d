#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"
#include "src/devices/audio/portaudio_host.h"
#include "src/devices/midi/patched_midi.h"
#include "src/formats/text/words.h"

namespace halfmoon {
namespace {

using Kind = AudioDevice::Kind;

constexpr double kLongestBelievableLatencySeconds = 60;
constexpr auto kLockTimeout = std::chrono::milliseconds(300);

/// What the callbacks see. It is leaked along with a stream that cannot be closed.
struct Playback {
    std::shared_ptr<PortAudioHost> host;
    std::shared_ptr<RenderGate> gate;
    bool isOnJack = false;
    PaStream* stream = nullptr;
};

/// A call that holds the lock for longer has hung in its driver, and is not at the list of streams.
std::unique_lock<std::timed_mutex> lockUnlessHung(PortAudioHost& host) {
    // ThreadSanitizer does not see a lock that is timed by the steady clock.
    return {host.mutex, std::chrono::system_clock::now() + kLockTimeout};
}

int fillBuffer(const void* /*input*/, void* output, unsigned long frameCount, const PaStreamCallbackTimeInfo* /*time*/,
               PaStreamCallbackFlags flags, void* user) {
    Playback& playback = *static_cast<Playback*>(user);
    playback.gate->dropouts += (flags & paOutputUnderflow) != 0 ? 1 : 0;
    playback.gate->pull(static_cast<float*>(output), frameCount, playback.isOnJack ? jackCycleFrame() : std::nullopt);
    return paContinue;
}

PaError tryOpen(Playback& playback, int index, Kind kind, AudioFormat format) {
    // PortAudio adds a buffer to the latency that it is asked for, and cuts the sum into four periods, rounding up. A
    // sound server gets four buffers that way, and a card, which needs fewer in hand, four halves.
    const double latency = ((kind == Kind::card ? 1 : 3) * format.bufferFrames - 0.5) / format.sampleRate;
    const PaStreamParameters output{index, format.channels, paFloat32, latency, nullptr};
    playback.gate = std::make_shared<RenderGate>(format.channels);
    return playback.host->pa.openStream(&playback.stream, nullptr, &output, format.sampleRate, format.bufferFrames,
                                        paNoFlag, fillBuffer, &playback);
}

std::future<void> closePlayback(Playback* playback, Kind kind, bool failed) {
    if (failed && kind == Kind::jack) {
        playback->host->jackFailed = true;
        return {};
    }
    return onOwnThread([playback] {
        const std::unique_ptr<Playback> owned(playback);
        const auto lock = lockUnlessHung(*playback->host);
        if (!playback->host->terminated) {
            playback->host->pa.closeStream(playback->stream);
        }
    });
}

std::unique_ptr<AudioStream> openPlayback(const std::shared_ptr<PortAudioHost>& host, int index, Kind kind,
                                          AudioFormat format) {
    const PortAudioHost::Calls& pa = host->pa;
    const auto lock = lockUnlessHung(*host);
    if (host->terminated) {
        throw std::runtime_error("the program is ending");
    }
    auto playback = std::make_unique<Playback>(Playback{host, nullptr, kind == Kind::jack});
    PaError error = tryOpen(*playback, index, kind, format);
    if (error == paInvalidSampleRate) {
        format.sampleRate = static_cast<int>(pa.deviceInfo(index)->defaultSampleRate);
        error = tryOpen(*playback, index, kind, format);
    }
    if (error == paNoError) {
        pa.setFinishedCallback(playback->stream, [](void* user) { static_cast<Playback*>(user)->gate->ended = true; });
        error = pa.startStream(playback->stream);
    }
    if (error != paNoError) {
        const std::string cause = host->causeOf(error);
        if (playback->stream != nullptr) {
            closePlayback(playback.release(), kind, true);
        }
        throw std::runtime_error(cause);
    }
    Playback* running = playback.release();
    // PortAudio takes a buffer off what a JACK port reports, in unsigned numbers, and PipeWire's ports may report less.
    const double latency = pa.streamInfo(running->stream)->outputLatency;
    return std::make_unique<AudioStream>(format, latency < kLongestBelievableLatencySeconds ? latency : 0,
                                         running->gate,
                                         [=](bool failed) { return closePlayback(running, kind, failed); });
}

/// "USB Audio (hw:2,0)" without the card's number, which depends on the order of plugging.
std::string lastingName(std::string name) {
    if (const std::size_t at = name.rfind(" (hw:"); at != std::string::npos) {
        const std::string output = name.substr(name.rfind(',') + 1);
        name = name.substr(0, at) + (output == "0)" ? "" : " (" + output);
    }
    return name;
}

std::optional<Kind> kindOf(const PaHostApiInfo& api, const std::string& name) {
    if (api.type == paJACK) {
        // Any other client with inputs is listed too: a recorder, or an effects rack.
        return name == "system" ? Kind::jack : Kind::other;
    }
    if (api.type != paALSA) {
        // Later versions have a PulseAudio back end, whose devices are reached in better ways.
        return api.type == paOSS ? std::optional(Kind::card) : std::nullopt;
    }
    if (findWord({"default", "pipewire", "pulse"}, name)) {
        return Kind::desktop;
    }
    if (isAlsaConverter(name)) {
        return std::nullopt;
    }
    return name.find("(hw:") != std::string::npos ? Kind::card : Kind::other;
}

AudioDevices devicesOf(const std::shared_ptr<PortAudioHost>& host) {
    AudioDevices devices;
    for (int index = 0; index < host->pa.deviceCount(); ++index) {
        const PaDeviceInfo& info = *host->pa.deviceInfo(index);
        const PaHostApiInfo& api = *host->pa.hostApiInfo(info.hostApi);
        const auto kind = kindOf(api, info.name);
        if (!kind || info.maxOutputChannels == 0) {
            continue;
        }
        const Kind driver = api.type == paJACK ? Kind::jack : *kind;
        addAudioDevice(devices,
                       {.name = std::string(api.type == paJACK ? "JACK" : api.name) + ": " + lastingName(info.name),
                        .kind = driver,
                        .channels = *kind == Kind::desktop ? 2 : info.maxOutputChannels,
                        .mostChannels = info.maxOutputChannels,
                        .usualRate = static_cast<int>(info.defaultSampleRate),
                        .onlyByName = *kind == Kind::other,
                        .open = [=](AudioFormat format) {
                            return onOwnThread([=] { return openPlayback(host, index, driver, format); });
                        }});
    }
    return devices;
}

struct Scanning {
    std::mutex mutex;
    /// A host with JACK can never be given back, so the last serves for as long as nothing has changed.
    std::vector<std::shared_ptr<PortAudioHost>> jackHosts;
    std::string signature;
    std::future<AudioDevices> ahead;
};

Scanning& scanning() {
    // Never destroyed, since a driver's thread may outlive main().
    static auto* const kept = new Scanning;
    return *kept;
}

std::shared_ptr<PortAudioHost> currentHost(Scanning& latest) {
    const std::string signature = audioHardwareSignature();
    if (!latest.jackHosts.empty() && !latest.jackHosts.back()->jackFailed && signature == latest.signature) {
        return latest.jackHosts.back();
    }
    auto host = std::make_shared<PortAudioHost>();
    if (host->hasJack) {
        latest.jackHosts.push_back(host);
        latest.signature = signature;
    }
    return host;
}

} // namespace

std::future<void> leaveJack() {
    return onOwnThread([] {
        // A scan may be joining the server just now, and none may follow, so this stays locked.
        scanning().mutex.lock();
        for (const auto& host : scanning().jackHosts) {
            // PortAudio aborts if it is terminated after its server has died or has dropped it.
            if (!host->jackFailed && host->jackServer == jackServerSignature() && !jackServerWasKilled()) {
                const std::lock_guard lock(host->mutex);
                host->terminated = true;
                host->pa.terminate();
            }
        }
    });
}

void scanPortAudioAhead() {
    scanning().ahead = scanPortAudio();
}

std::future<AudioDevices> scanPortAudio() {
    if (scanning().ahead.valid()) {
        return std::move(scanning().ahead);
    }
    silenceDriverMessages();
    return onOwnThread([] {
        try {
            const std::lock_guard lock(scanning().mutex);
            return devicesOf(currentHost(scanning()));
        } catch (const std::runtime_error&) {
            return AudioDevices{};
        }
    });
}

} // namespace halfmoon
