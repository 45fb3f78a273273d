#include "src/devices/audio/audio_device.h"

#include "src/formats/text/words.h"

#include <algorithm>

namespace halfmoon {
namespace {

/// Beyond this the organ would answer too late to be played.
constexpr int kLargestAutomaticFrames = 1024;

} // namespace

bool AudioDevice::sharesFateWith(const AudioDevice& other) const {
    return name == other.name || (kind == Kind::jack && other.kind == Kind::jack) || (isDesktop() && other.isDesktop());
}

AudioFormat AudioDevice::formatFor(const AudioSettings& settings, int channelsWanted, int bufferDoublings) const {
    const int fitting = channelsWanted > 2 && channelsWanted <= channels ? channelsWanted : 2;
    AudioFormat format{usualRate, std::min(settings.channels > 0 ? settings.channels : fitting, mostChannels), 0};
    if (kind != Kind::jack) {
        format.sampleRate = settings.sampleRate > 0 ? settings.sampleRate : AudioFormat().sampleRate;
        const int firstFrames = kind == Kind::card || kind == Kind::pipeWire ? 128 : 256;
        format.bufferFrames = settings.bufferFrames > 0
                                  ? settings.bufferFrames
                                  : std::min(firstFrames << bufferDoublings, kLargestAutomaticFrames);
    }
    return format;
}

const AudioDevice* findAudioDevice(const AudioDevices& devices, const std::string& name) {
    if (const auto exact = findWord(wordsOf(devices, &AudioDevice::name), name)) {
        return &devices[*exact];
    }
    const std::string part = lowerCase(trimmed(name));
    const auto found = std::ranges::find_if(devices, [&](const AudioDevice& device) {
        return !part.empty() && lowerCase(device.name).find(part) != std::string::npos;
    });
    return found == devices.end() ? nullptr : &*found;
}

void addAudioDevice(AudioDevices& devices, AudioDevice device) {
    const std::string name = device.name;
    for (int twin = 2; std::ranges::count(devices, device.name, &AudioDevice::name) > 0; ++twin) {
        device.name = name + " #" + std::to_string(twin);
    }
    devices.push_back(std::move(device));
}

} // namespace halfmoon
