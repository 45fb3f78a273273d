#pragma once

#include "src/devices/audio/audio_device.h"
#include "src/devices/audio/dropout_watch.h"

#include <array>
#include <condition_variable>
#include <mutex>

namespace halfmoon {

struct AudioStatus {
    /// Empty while none is open.
    std::string device{};
    AudioFormat format{};
    double latencySeconds = 0;
    /// The buffer is larger than at first, because the sound kept dropping out.
    bool bufferWasRaised = false;
    /// The device that was chosen, or was lost, while it is not the one that plays.
    std::string missing{};
    /// Why the last one that was tried would not open.
    std::string refusal{};
    /// Without the means to open them.
    AudioDevices devices{};
    /// The search is over, whatever it found.
    bool settled = false;
    std::shared_ptr<RenderGate> gate{};
};

/// Keeps a device playing, from a thread of its own: the one that was chosen whenever it is there, and else the best
/// there is. It waits for no driver beyond a deadline.
class AudioSupervisor {
public:
    /// `report` is called on its thread. Gates come shut, and opening them is the receiver's job.
    AudioSupervisor(AudioSettings settings, int channelsWanted, std::function<void(AudioStatus)> report);

    void request(const AudioSettings& settings, int channelsWanted);
    void rescan();

private:
    using Clock = std::chrono::steady_clock;

    /// What it has achieved. In the last two states it keeps looking for something better.
    enum class State {
        switchedOff,      ///< no sound is wanted
        playingPreferred, ///< the device that was chosen or lost, or any if there is no such one
        playingFallback,
        noDevice,
    };
    /// Whether another device may take over from one that is playing well.
    enum class Switching { onlyToPreferred, toBest };

    struct Request {
        AudioSettings settings;
        int channelsWanted = 2;

        bool operator==(const Request&) const = default;
    };
    struct Backend {
        std::future<AudioDevices> (*scan)();
        std::future<AudioDevices> result{};
        AudioDevices devices{};
    };

    void run(const std::stop_token& stop);
    void waitForWork();
    void takeRequest();
    void watchStream();
    void watchDropouts();
    void raiseAudioThread();
    void watchDevices();
    void watchPipeWire();
    /// The choice was left to Halfmoon, and it plays by one of the slower ways to a desktop's server.
    bool wouldPreferPipeWire() const;
    void startScans();
    void collectScans();
    void chooseDevice(Switching switching);
    AudioDevices candidates(Switching switching) const;
    bool tryDevice(const AudioDevice& device);
    void closeStream(bool failed);
    AudioDevices knownDevices() const;
    AudioFormat formatFor(const AudioDevice& device, int furtherDoublings = 0) const {
        return device.formatFor(request_.settings, request_.channelsWanted, bufferDoublings_ + furtherDoublings);
    }
    std::string preferredName() const {
        return request_.settings.device.empty() ? lostDevice_ : request_.settings.device;
    }
    State state() const;
    bool isSearching() const { return state() == State::playingFallback || state() == State::noDevice; }
    bool isScanning() const { return scanDeadline_.has_value(); }
    bool holdsBest(const AudioDevices& devices) const;
    void report(bool settled);

    std::function<void(AudioStatus)> report_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    Request pendingRequest_;
    bool rescanRequested_ = false;

    // Its own thread alone uses these.
    Request request_;
    std::stop_token stop_;
    std::array<Backend, 3> backends_;
    std::unique_ptr<AudioStream> stream_;
    AudioDevice device_;
    AudioFormat formatAsked_;
    std::string lostDevice_;
    std::string refusal_;
    std::string hardwareSignature_;
    std::optional<Clock::time_point> nextScanAt_;
    /// While a scan is under way: when a device is chosen from whatever has been found by then.
    std::optional<Clock::time_point> scanDeadline_;
    /// Since a device last came or went.
    int fruitlessScans_ = 0;
    Clock::time_point nextPipeWireScanAt_;
    int bufferDoublings_ = 0;
    DropoutWatch dropoutWatch_;
    int raisedThreadId_ = 0;
    std::int64_t framesSeen_ = 0;
    Clock::time_point watchedAt_;
    /// For how long the stream has pulled nothing.
    Clock::duration stalledFor_{};

    std::jthread thread_;
};

} // namespace halfmoon
