#pragma once

#include "src/devices/audio/render_gate.h"

#include <future>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace halfmoon {

/// As a device's name, it asks for no sound at all.
inline constexpr const char* kNoAudio = "none";

/// What the player has chosen. An empty name or a 0 leaves that choice to Halfmoon.
struct AudioSettings {
    std::string device{};
    int sampleRate = 0;
    int bufferFrames = 0;
    int channels = 0;

    bool operator==(const AudioSettings&) const = default;
};

struct AudioFormat {
    int sampleRate = 48000;
    int channels = 2;
    /// 0 where a server decides.
    int bufferFrames = 0;

    bool operator==(const AudioFormat&) const = default;
};

/// A device that is playing what it pulls through `gate`. Drivers can hang, so nothing here waits for one.
class AudioStream {
public:
    /// Begins to close the driver's side, which has `failed` or is still sound.
    using Closer = std::function<std::future<void>(bool failed)>;

    AudioStream(AudioFormat openedFormat, double latency, std::shared_ptr<RenderGate> streamGate, Closer closer)
        : format(openedFormat), latencySeconds(latency), gate(std::move(streamGate)), closer_(std::move(closer)) {}
    AudioStream(const AudioStream&) = delete;
    AudioStream& operator=(const AudioStream&) = delete;
    ~AudioStream() { close(false); }

    /// The future is empty if there is nothing to wait for.
    std::future<void> close(bool failed) {
        const Closer closer = std::exchange(closer_, nullptr);
        return closer ? closer(failed) : std::future<void>();
    }

    const AudioFormat format;
    const double latencySeconds;
    const std::shared_ptr<RenderGate> gate;

private:
    Closer closer_;
};

struct AudioDevice {
    /// In the order in which Halfmoon tries them when it is left to choose.
    enum class Kind { jack, pipeWire, desktop, desktopThroughQt, card, other };

    /// Such as "JACK: system". It stays the same across restarts and replugging.
    std::string name;
    Kind kind = Kind::other;
    /// How many loudspeakers it is believed to have. Sound servers accept more, and mix them down by their own rules.
    int channels = 2;
    int mostChannels = 2;
    int usualRate = 48000;
    /// It may well lead to no loudspeaker, so Halfmoon never chooses it by itself.
    bool onlyByName = false;
    /// The future holds a std::runtime_error with the cause if the device refuses.
    std::function<std::future<std::unique_ptr<AudioStream>>(AudioFormat)> open{};

    bool isDesktop() const { return kind == Kind::pipeWire || kind == Kind::desktop || kind == Kind::desktopThroughQt; }
    /// Whether the two are ways to one server, and so fail together.
    bool sharesFateWith(const AudioDevice& other) const;
    /// The nearest to `settings` that is worth asking it for. A buffer that is left to Halfmoon starts small, and is
    /// doubled so many times.
    AudioFormat formatFor(const AudioSettings& settings, int channelsWanted, int bufferDoublings = 0) const;
};

using AudioDevices = std::vector<AudioDevice>;

/// The device called `name` in any letter case, or else the first that has it as a part of its name.
const AudioDevice* findAudioDevice(const AudioDevices& devices, const std::string& name);

/// Adds a device, with " #2" and so on after a name that is taken.
void addAudioDevice(AudioDevices& devices, AudioDevice device);

} // namespace halfmoon
