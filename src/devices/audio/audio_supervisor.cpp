#include "src/devices/audio/audio_supervisor.h"

#include "src/devices/audio/audio_system.h"
#include "src/devices/audio/backends.h"

namespace halfmoon {
namespace {

using namespace std::chrono_literals;

constexpr auto kTick = 100ms;
constexpr auto kStall = 700ms;
/// Servers and wireless loudspeakers take their time over the first buffers.
constexpr auto kStartingStall = 4s;
constexpr int kScansWhilePlaying = 4;
constexpr auto kScanTimeout = 4s;
constexpr auto kOpenTimeout = 3s;
constexpr auto kCloseTimeout = 1s;
constexpr auto kFailedCloseTimeout = 50ms;
/// A card's files appear before their permissions are set, and a server's socket before it listens.
constexpr auto kWarmUp = 400ms;

template <typename Result>
bool isReady(const std::future<Result>& future, std::chrono::milliseconds timeout = 0ms) {
    return future.valid() && future.wait_for(timeout) == std::future_status::ready;
}

} // namespace

AudioSupervisor::AudioSupervisor(AudioSettings settings, int channelsWanted, std::function<void(AudioStatus)> report)
    : report_(std::move(report)), asked_{std::move(settings), channelsWanted},
      request_(asked_), backends_{Backend{scanPortAudio}, Backend{scanQtMultimedia}},
      thread_([this](const std::stop_token& stop) { run(stop); }) {}

void AudioSupervisor::request(const AudioSettings& settings, int channelsWanted) {
    const std::lock_guard lock(mutex_);
    asked_ = {settings, channelsWanted};
    wake_.notify_one();
}

void AudioSupervisor::lookAgain() {
    const std::lock_guard lock(mutex_);
    lookAsked_ = true;
    wake_.notify_one();
}

void AudioSupervisor::run(const std::stop_token& stop) {
    stop_ = stop;
    if (isContent()) {
        report(true);
    } else {
        startScans();
    }
    while (!stop.stop_requested()) {
        takeRequest();
        watchStream();
        watchDevices();
        rest();
    }
    closeStream(still_ >= kTick);
}

void AudioSupervisor::rest() {
    const auto scanning = std::ranges::find_if(backends_, [](const Backend& one) { return one.answer.valid(); });
    if (scanning != backends_.end()) {
        scanning->answer.wait_for(kTick);
        return;
    }
    std::unique_lock lock(mutex_);
    const auto isAsked = [this] { return lookAsked_ || asked_ != request_; };
    if (request_.settings.device == kNoAudio) {
        wake_.wait(lock, stop_, isAsked);
    } else {
        wake_.wait_for(lock, stop_, kTick, isAsked);
    }
}

void AudioSupervisor::takeRequest() {
    std::unique_lock lock(mutex_);
    const Request before = std::exchange(request_, asked_);
    const bool look = std::exchange(lookAsked_, false);
    lock.unlock();
    if (request_.settings.device != before.settings.device) {
        lost_.clear();
    }
    if (request_ != before && !(settleBy_ && !stream_)) {
        settle(true);
    }
    if (look || (request_ != before && !isContent())) {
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
    const auto watched = std::min<Clock::duration>(now - std::exchange(watchedAt_, now), kTick);
    still_ = frames == std::exchange(framesSeen_, frames) ? still_ + watched : 0s;
    const bool starting = frames < stream_->format.sampleRate / 4;
    if (!stream_->gate->ended && still_ < (starting ? kStartingStall : kStall)) {
        return;
    }
    lost_ = lost_.empty() ? device_.name : lost_;
    closeStream(true);
    for (Backend& backend : backends_) {
        std::erase_if(backend.devices, [&](const AudioDevice& other) { return other.sharesFateWith(device_); });
    }
    fruitlessScans_ = 0;
    settle(false);
    scanAt_ = now + (stream_ ? 2s : 0s);
}

void AudioSupervisor::watchDevices() {
    const Clock::time_point now = Clock::now();
    bool answered = false;
    bool waiting = false;
    bool foundBest = false;
    for (Backend& backend : backends_) {
        if (isReady(backend.answer)) {
            backend.devices = backend.answer.get();
            answered = true;
            foundBest = foundBest || (!stream_ && holdsBest(backend.devices));
        }
        waiting = waiting || backend.answer.valid();
    }
    // A back end that answers after its time still gets its turn.
    if (settleBy_ ? !waiting || foundBest || now >= *settleBy_ : answered) {
        settleBy_.reset();
        settle(false);
        // Probing can disturb a card that is playing, so with sound of some kind it soon waits for a change.
        if (++fruitlessScans_ < kScansWhilePlaying || !stream_) {
            scanAt_ = Clock::now() + std::min((stream_ ? 2 : 1) + fruitlessScans_ / 10, 5) * 1s;
        }
    }
    if (isContent()) {
        scanAt_.reset();
    } else if (const std::string signature = audioHardwareSignature(); signature != signature_) {
        signature_ = signature;
        fruitlessScans_ = 0;
        scanAt_ = now + kWarmUp;
    } else if (scanAt_ && now >= *scanAt_ && !settleBy_) {
        startScans();
    }
}

void AudioSupervisor::startScans() {
    scanAt_.reset();
    signature_ = audioHardwareSignature();
    // One that is still hanging from the last time is not asked again, nor waited for long.
    const bool hanging = std::ranges::any_of(backends_, [](const Backend& backend) { return backend.answer.valid(); });
    settleBy_ = settleBy_.value_or(Clock::now() + (hanging ? kWarmUp : kScanTimeout));
    for (Backend& backend : backends_) {
        if (!backend.answer.valid()) {
            backend.answer = backend.scan();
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

bool AudioSupervisor::isContent() const {
    if (request_.settings.device == kNoAudio) {
        return true;
    }
    return stream_ && (preferredName().empty() || findAudioDevice({device_}, preferredName()) != nullptr);
}

/// Whether one back end's devices hold a choice that the other's could not better.
bool AudioSupervisor::holdsBest(const AudioDevices& devices) const {
    const AudioDevice* preferred = findAudioDevice(devices, preferredName());
    return std::ranges::any_of(devices, [&](const AudioDevice& device) {
        const bool fits = preferredName().empty() ? !device.onlyByName : &device == preferred;
        return fits && (device.kind <= AudioDevice::Kind::desktop || device.name == preferredName());
    });
}

void AudioSupervisor::settle(bool mayInterrupt) {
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
    if (stream_ && !mayInterrupt) {
        candidates.push_back(device_);
    }
    std::ranges::copy_if(known, std::back_inserter(candidates), [&](const AudioDevice& device) {
        return !device.onlyByName && std::ranges::count(candidates, device.name, &AudioDevice::name) == 0;
    });
    if (request_.settings.device == kNoAudio) {
        candidates.clear();
        closeStream(false);
    }
    refusal_.clear();
    for (const AudioDevice& device : candidates) {
        const bool same = stream_ && device.name == device_.name;
        if (same && device.formatFor(request_.settings, request_.channelsWanted) == formatAsked_) {
            break;
        }
        // The two may be one card under two names, which only one stream can have.
        if (same || mayInterrupt) {
            closeStream(false);
        }
        if (stop_.stop_requested() || tryDevice(device)) {
            break;
        }
    }
    if (isContent()) {
        lost_.clear();
    }
    report(true);
}

bool AudioSupervisor::tryDevice(const AudioDevice& device) {
    const AudioFormat format = device.formatFor(request_.settings, request_.channelsWanted);
    auto answer = device.open(format);
    for (auto waited = 0ms; waited < kOpenTimeout && !stop_.stop_requested() && !isReady(answer, kTick);) {
        waited += kTick;
    }
    try {
        if (!isReady(answer)) {
            throw std::runtime_error("no answer");
        }
        std::unique_ptr<AudioStream> opened = answer.get();
        closeStream(false);
        stream_ = std::move(opened);
    } catch (const std::runtime_error& error) {
        refusal_ = refusal_.empty() ? device.name + ": " + error.what() : refusal_;
        return false;
    }
    device_ = device;
    formatAsked_ = format;
    return true;
}

void AudioSupervisor::closeStream(bool failed) {
    if (const std::unique_ptr<AudioStream> stream = std::move(stream_)) {
        report(false);
        isReady(stream->close(failed), failed ? kFailedCloseTimeout : kCloseTimeout);
    }
    framesSeen_ = 0;
    still_ = 0s;
}

void AudioSupervisor::report(bool settled) {
    AudioStatus status{.missing = isContent() ? "" : preferredName(),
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
        status.gate = stream_->gate;
    }
    report_(std::move(status));
}

} // namespace halfmoon
