#include "src/ui/setup/audio_model.h"

#include "src/app/audio_output.h"
#include "src/ui/language.h"

namespace halfmoon {

AudioModel::AudioModel(Session& session, QObject* parent) : QObject(parent), session_(session) {
    connect(&session.audio(), &AudioOutput::statusChanged, this, &AudioModel::changed);
    connect(&session.audio(), &AudioOutput::testToneChanged, this, &AudioModel::testedChannelChanged);
}

QStringList AudioModel::devices() const {
    QStringList names;
    for (const AudioDevice& device : session_.audio().status().devices) {
        names << QString::fromStdString(device.name);
    }
    return names;
}

QVariantMap AudioModel::chosen() const {
    const AudioSettings& settings = session_.audio().settings();
    const AudioDevice* meant = findAudioDevice(session_.audio().status().devices, settings.device);
    return {{"device",
             QString::fromStdString(meant != nullptr && settings.device != kNoAudio ? meant->name : settings.device)},
            {"rate", settings.sampleRate},
            {"buffer", settings.bufferFrames},
            {"channels", settings.channels}};
}

QVariantMap AudioModel::playing() const {
    const AudioStatus& status = session_.audio().status();
    const AudioDevice* device = findAudioDevice(status.devices, status.device);
    return {{"device", QString::fromStdString(status.device)},
            {"rate", status.format.sampleRate},
            {"buffer", status.format.bufferFrames},
            {"channels", status.format.channels},
            {"mostChannels", device != nullptr ? std::min(device->mostChannels, 64) : 2}};
}

int AudioModel::channelsWithinReach() const {
    return session_.audio().channelsWithinReach();
}

int AudioModel::testedChannel() const {
    return session_.audio().testToneChannel().value_or(-1) + 1;
}

void AudioModel::setTestedChannel(int channel) {
    session_.audio().playTestTone(channel > 0 ? std::optional(channel - 1) : std::nullopt);
}

QStringList AudioModel::outputsOn(int channel) const {
    QStringList labels;
    for (const BusSpec& bus : session_.instrument().console()->spec().buses) {
        if (std::ranges::count(bus.channels, channel - 1) > 0) {
            labels << builtInLabel(bus.label);
        }
    }
    return labels;
}

void AudioModel::lookAgain() {
    session_.audio().lookAgain();
}

double AudioModel::latencyMs() const {
    return 1000 * session_.audio().latencySeconds();
}

bool AudioModel::hasRealTimePriority() const {
    return session_.audio().hasRealTimePriority();
}

void AudioModel::choose(const QVariantMap& changes) {
    QVariantMap settings = chosen();
    settings.insert(changes);
    session_.chooseAudio({settings["device"].toString().toStdString(), settings["rate"].toInt(),
                          settings["buffer"].toInt(), settings["channels"].toInt()});
}

} // namespace halfmoon
