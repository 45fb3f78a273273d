#include "src/devices/audio/audio_supervisor.h"

#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"

namespace halfmoon {
namespace {

using namespace std::chrono_literals;

constexpr auto kWatchInterval = 100ms;
constexpr auto kStallTimeout = 700ms;
/// Servers and wireless loudspeakers take their time over the first buffers.
constexpr auto kStartingStallTimeout = 4s;
constexpr int kScansWhilePlaying = 4;
constexpr auto kScanTimeout = 4s;
constexpr auto kOpenTimeout = 3s;
constexpr auto kCloseTimeout = 1s;
constexpr auto kFailedCloseTimeout = 50ms;
/// A card's files appear before their permissions are set, and a server's socket before it listens.
constexpr auto kNewHardwareDelay = 400ms;

constexpr auto kPipeWireScanInterval = 2s;

/// Places among the back ends.
enum { kPipeWire, kPortAudio };

template <typename Result>
bool isReady(const std::future<Result>& future, std::chrono::milliseconds timeout = 0ms) {
    return future.valid() && future.wait_for(timeout) == std::future_status::ready;
}

} // namespace

AudioSupervisor::AudioSupervisor(AudioSettings settings, int channelsWanted, std::function<void(AudioStatus)> report)
    : report_(std::move(report)), pendingRequest_{std::move(settings), channelsWanted},
      request_(pendingRequest_), backends_{Backend{scanPipeWire}, Backend{scanPortAudio}, Backend{scanQtMultimedia}},
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void AudioSupervisor::request(const AudioSettings& settings, int channelsWanted) {
    const std::lock_guard lock(mutex_);
    pendingRequest_ = {settings, channelsWanted};
    wake_.notify_one();
}

void AudioSupervisor::rescan() {
    const std::lock_guard lock(mutex_);
    rescanRequested_ = true;
    wake_.notify_one();
}

void AudioSupervisor::run(const std::stop_token& stop) {
    stop_ = stop;
    if (isSearching()) {
        startScans();
    } else {
        report(true);
    }
    while (!stop.stop_requested()) {
        takeRequest();
        watchStream();
        raiseAudioThread();
        watchDropouts();
        collectScans();
        watchDevices();
        watchPipeWire();
        waitForWork();
    }
    closeStream(stalledFor_ >= kWatchInterval);
}

void AudioSupervisor::waitForWork() {
    const auto scanning = std::ranges::find_if(backends_, [](const Backend& one) { return one.result.valid(); });
    if (scanning != backends_.end()) {
        scanning->result.wait_for(kWatchInterval);
        return;
    }
    std::unique_lock lock(mutex_);
    const auto isAsked = [this] { return rescanRequested_ || pendingRequest_ != request_; };
    if (state() == State::switchedOff) {
        wake_.wait(lock, stop_, isAsked);
    } else {
        wake_.wait_for(lock, stop_, kWatchInterval, isAsked);
    }
}

void AudioSupervisor::takeRequest() {
    std::unique_lock lock(mutex_);
    const Request before = std::exchange(request_, pendingRequest_);
    const bool look = std::exchange(rescanRequested_, false);
    lock.unlock();
    if (request_.settings.device != before.settings.device) {
        lostDevice_.clear();
    }
    if (request_.settings != before.settings) {
        bufferDoublings_ = 0;
    }
    // With nothing playing, a scan that is under way ends in a choice anyway.
    if (request_ != before && (stream_ || !isScanning())) {
        chooseDevice(Switching::toBest);
    }
    if (look || (request_ != before && isSearching())) {
        startScans();
    }
}

void AudioSupervisor::watchStream() {
    if (!stream_) {
        return;
    }
    const std::int64_t frames = stream_->gate->framesPulled;
    const Clock::time_point now = Clock::now();
    // No more than a tick at a time, so that a machine that wakes from sleep keeps its device.
    const auto watched = std::min<Clock::duration>(now - std::exchange(watchedAt_, now), kWatchInterval);
    stalledFor_ = frames == framesSeen_ ? stalledFor_ + watched : 0s;
    framesSeen_ = frames;
    const bool starting = frames < stream_->format.sampleRate / 4;
    if (!stream_->gate->ended && stalledFor_ < (starting ? kStartingStallTimeout : kStallTimeout)) {
        return;
    }
    lostDevice_ = lostDevice_.empty() ? device_.name : lostDevice_;
    closeStream(true);
    for (Backend& backend : backends_) {
        std::erase_if(backend.devices, [&](const AudioDevice& other) { return other.sharesFateWith(device_); });
    }
    fruitlessScans_ = 0;
    chooseDevice(Switching::onlyToPreferred);
    nextScanAt_ = now + (stream_ ? 2s : 0s);
}

void AudioSupervisor::raiseAudioThread() {
    if (const int thread = stream_ ? stream_->gate->threadId.load() : 0; thread != 0 && thread != raisedThreadId_) {
        raisedThreadId_ = thread;
        onOwnThread([thread] { requestRealTimeFor(thread); });
    }
}

void AudioSupervisor::watchDropouts() {
    const bool keepsDroppingOut = stream_ && dropoutWatch_.take(stream_->gate->dropouts, Clock::now());
    if (keepsDroppingOut && formatFor(device_, 1) != formatAsked_) {
        ++bufferDoublings_;
        chooseDevice(Switching::onlyToPreferred);
    }
}

void AudioSupervisor::collectScans() {
    bool answered = false;
    bool waiting = false;
    bool foundBest = false;
    for (Backend& backend : backends_) {
        if (isReady(backend.result)) {
            const AudioDevices before = std::exchange(backend.devices, backend.result.get());
            answered =
                answered || !std::ranges::equal(before, backend.devices, {}, &AudioDevice::name, &AudioDevice::name);
            foundBest = foundBest || (!stream_ && holdsBest(backend.devices));
        }
        waiting = waiting || backend.result.valid();
    }
    // A back end that answers after its time still gets its turn.
    if (isScanning() ? !waiting || foundBest || Clock::now() >= *scanDeadline_ : answered) {
        scanDeadline_.reset();
        chooseDevice(Switching::onlyToPreferred);
        ++fruitlessScans_;
        // Probing can disturb a card that is playing. So once there is sound, only new hardware starts further scans.
        if (fruitlessScans_ < kScansWhilePlaying || !stream_) {
            nextScanAt_ = Clock::now() + std::min((stream_ ? 2 : 1) + fruitlessScans_ / 10, 5) * 1s;
        }
    }
}

void AudioSupervisor::watchDevices() {
    const Clock::time_point now = Clock::now();
    if (!isSearching()) {
        nextScanAt_.reset();
    } else if (const std::string signature = audioHardwareSignature(); signature != hardwareSignature_) {
        hardwareSignature_ = signature;
        fruitlessScans_ = 0;
        nextScanAt_ = now + kNewHardwareDelay;
    } else if (nextScanAt_ && now >= *nextScanAt_ && !isScanning()) {
        startScans();
    }
}

// A sink's coming leaves no trace among the files, and asking PipeWire disturbs nothing.
void AudioSupervisor::watchPipeWire() {
    Backend& pipeWire = backends_[kPipeWire];
    if ((isSearching() || wouldPreferPipeWire()) && Clock::now() >= nextPipeWireScanAt_ && !pipeWire.result.valid()) {
        nextPipeWireScanAt_ = Clock::now() + kPipeWireScanInterval;
        if (!pipeWireSignature().empty()) {
            pipeWire.result = pipeWire.scan();
        }
    }
}

bool AudioSupervisor::wouldPreferPipeWire() const {
    return stream_ && preferredName().empty() && device_.isDesktop() && device_.kind != AudioDevice::Kind::pipeWire;
}

void AudioSupervisor::startScans() {
    nextScanAt_.reset();
    hardwareSignature_ = audioHardwareSignature();
    // One that is still hanging from the last time is not asked again, nor waited for long.
    const bool hanging = std::ranges::any_of(backends_, [](const Backend& backend) { return backend.result.valid(); });
    scanDeadline_ = scanDeadline_.value_or(Clock::now() + (hanging ? kNewHardwareDelay : kScanTimeout));
    for (Backend& backend : backends_) {
        if (!backend.result.valid()) {
            backend.result = backend.scan();
        }
    }
}

AudioDevices AudioSupervisor::knownDevices() const {
    AudioDevices devices;
    for (const Backend& backend : backends_) {
        devices.insert(devices.end(), backend.devices.begin(), backend.devices.end());
    }
    // A card that is playing is busy, and so missing from a later scan.
    if (stream_ && std::ranges::count(devices, device_.name, &AudioDevice::name) == 0) {
        devices.push_back(device_);
    }
    std::ranges::stable_sort(devices, {}, &AudioDevice::kind);
    return devices;
}

AudioSupervisor::State AudioSupervisor::state() const {
    if (request_.settings.device == kNoAudio) {
        return State::switchedOff;
    }
    const bool isPreferred = preferredName().empty() || findAudioDevice({device_}, preferredName()) != nullptr;
    return !stream_ ? State::noDevice : isPreferred ? State::playingPreferred : State::playingFallback;
}

/// Whether one back end's devices hold a choice that the others' could not better.
bool AudioSupervisor::holdsBest(const AudioDevices& devices) const {
    using Kind = AudioDevice::Kind;
    const bool awaitsPipeWire = backends_[kPipeWire].result.valid();
    const Kind bestPossible = !jackServerSignature().empty() && backends_[kPortAudio].result.valid() ? Kind::jack
                              : awaitsPipeWire                                                       ? Kind::pipeWire
                                                                                                     : Kind::desktop;
    const AudioDevice* preferred = findAudioDevice(devices, preferredName());
    return std::ranges::any_of(devices, [&](const AudioDevice& device) {
        const bool fits = preferredName().empty() ? !device.onlyByName : &device == preferred;
        return fits && (device.kind <= bestPossible || device.name == preferredName());
    });
}

AudioDevices AudioSupervisor::candidates(Switching switching) const {
    const AudioDevices known = knownDevices();
    AudioDevices candidates;
    if (const AudioDevice* preferred = findAudioDevice(known, preferredName())) {
        candidates.push_back(*preferred);
    }
    // Qt tries only once to find a server again that has gone, so ALSA's way to it is the next best thing.
    if (preferredName().starts_with(kThroughQtPrefix) && !(stream_ && device_.isDesktop())) {
        std::ranges::copy_if(known, std::back_inserter(candidates),
                             [](const AudioDevice& device) { return device.kind == AudioDevice::Kind::desktop; });
    }
    if (wouldPreferPipeWire() && !backends_[kPipeWire].devices.empty()) {
        candidates.push_back(backends_[kPipeWire].devices.front());
    }
    if (stream_ && switching == Switching::onlyToPreferred) {
        candidates.push_back(device_);
    }
    std::ranges::copy_if(known, std::back_inserter(candidates), [&](const AudioDevice& device) {
        return !device.onlyByName && std::ranges::count(candidates, device.name, &AudioDevice::name) == 0;
    });
    return state() == State::switchedOff ? AudioDevices() : candidates;
}

void AudioSupervisor::chooseDevice(Switching switching) {
    if (state() == State::switchedOff) {
        closeStream(false);
    }
    refusal_.clear();
    for (const AudioDevice& device : candidates(switching)) {
        const bool same = stream_ && device.name == device_.name;
        if (same && formatFor(device) == formatAsked_) {
            break;
        }
        // The two may be one card under two names, which only one stream can have.
        if (same || switching == Switching::toBest) {
            closeStream(false);
        }
        const bool opened = !stop_.stop_requested() && tryDevice(device);
        if (opened) {
            break;
        }
    }
    if (!isSearching()) {
        lostDevice_.clear();
    }
    report(true);
}

bool AudioSupervisor::tryDevice(const AudioDevice& device) {
    const AudioFormat format = formatFor(device);
    auto result = device.open(format);
    for (auto waited = 0ms; waited < kOpenTimeout && !stop_.stop_requested() && !isReady(result, kWatchInterval);) {
        waited += kWatchInterval;
    }
    try {
        if (!isReady(result)) {
            throw std::runtime_error("no answer");
        }
        std::unique_ptr<AudioStream> opened = result.get();
        closeStream(false);
        stream_ = std::move(opened);
    } catch (const std::runtime_error& error) {
        refusal_ = refusal_.empty() ? device.name + ": " + error.what() : refusal_;
        return false;
    }
    device_ = device;
    formatAsked_ = format;
    dropoutWatch_ = DropoutWatch(Clock::now());
    return true;
}

void AudioSupervisor::closeStream(bool failed) {
    const std::unique_ptr<AudioStream> stream = std::move(stream_);
    if (stream) {
        report(false);
        isReady(stream->close(failed), failed ? kFailedCloseTimeout : kCloseTimeout);
    }
    framesSeen_ = 0;
    stalledFor_ = 0s;
}

void AudioSupervisor::report(bool settled) {
    AudioStatus status{.missing = isSearching() ? preferredName() : "",
                       .refusal = refusal_,
                       .devices = knownDevices(),
                       .settled = settled};
    for (AudioDevice& device : status.devices) {
        device.open = nullptr;
    }
    if (stream_) {
        status.device = device_.name;
        status.format = stream_->format;
        status.latencySeconds = stream_->latencySeconds;
        status.bufferWasRaised = formatAsked_ != device_.formatFor(request_.settings, request_.channelsWanted);
        status.gate = stream_->gate;
    }
    report_(std::move(status));
}

} // namespace halfmoon
