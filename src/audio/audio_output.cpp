#include "src/audio/audio_output.h"

#include "src/audio/backends.h"
#include "src/files/input_error.h"

namespace halfmoon {

AudioOutput::AudioOutput(Organ& organ, Notices& notices, AudioWish wish) : organ_(organ), notices_(notices) {
    setWish(std::move(wish));
    connect(&organ, &Organ::consoleChanged, this, &AudioOutput::sendRequest);
}

AudioOutput::~AudioOutput() {
    playThrough(nullptr);
}

void AudioOutput::start() {
    playInSilence();
    keeper_ =
        std::make_unique<AudioKeeper>(wish_, organ_.console()->spec().channelsWanted(), [this](AudioStatus status) {
            QMetaObject::invokeMethod(this, [this, status = std::move(status)] { adopt(status); });
        });
}

void AudioOutput::setWish(AudioWish wish) {
    wish_ = std::move(wish);
    if (findWord({kNoAudio}, wish_.device)) {
        wish_.device = kNoAudio;
    }
    sendRequest();
    emit statusChanged();
}

void AudioOutput::sendRequest() {
    if (keeper_) {
        keeper_->request(wish_, organ_.console()->spec().channelsWanted());
    }
}

void AudioOutput::lookAgain() {
    if (keeper_) {
        keeper_->lookAgain();
    }
}

double AudioOutput::latencySeconds() const {
    const auto console = organ_.console();
    const int blockFrames = std::max(status_.format.bufferFrames, status_.gate ? status_.gate->blockFrames.load() : 0);
    return status_.latencySeconds + (console->latencyFrames + blockFrames) / console->sampleRate;
}

void AudioOutput::adopt(AudioStatus status) {
    const bool sameStream = status.gate == status_.gate;
    status_ = std::move(status);
    if (!sameStream) {
        playThrough(nullptr);
        silence_.reset();
        try {
            if (status_.gate) {
                organ_.setFormat(status_.format.sampleRate, status_.format.channels);
                playThrough(status_.gate);
            }
        } catch (const InputError& error) {
            notices_.post("audio", tr("“%1” cannot be played: %2")
                                       .arg(QString::fromStdString(status_.device), QString::fromUtf8(error.what())));
        }
        if (!playing_) {
            playInSilence();
        }
    }
    if (status_.settled && (!status_.gate || status_.gate == playing_)) {
        tellOfStatus();
    }
    emit statusChanged();
}

void AudioOutput::playThrough(std::shared_ptr<RenderGate> gate) {
    if (playing_) {
        playing_->shut();
        earlierDropouts_ += playing_->dropouts;
    }
    playing_ = std::move(gate);
    if (playing_) {
        playing_->open([&organ = organ_](std::span<float> frames) { organ.render(frames); });
    }
}

void AudioOutput::playInSilence() {
    const auto console = organ_.console();
    silence_ = openSilence({static_cast<int>(console->sampleRate), console->channels});
    playThrough(silence_->gate);
}

void AudioOutput::tellOfStatus() {
    const QString missing = QString::fromStdString(status_.missing);
    const QString device = QString::fromStdString(status_.device);
    const QString refusal = status_.refusal.empty() ? "" : " (" + QString::fromStdString(status_.refusal) + ")";
    if (!missing.isEmpty() && !device.isEmpty()) {
        notices_.post("audio",
                      tr("The audio device “%1” is not available, so “%2” plays until it is.").arg(missing, device) +
                          refusal);
    } else if (!missing.isEmpty()) {
        notices_.post(
            "audio",
            tr("The audio device “%1” is not available, and there is no other. Sound returns as soon as one is.")
                .arg(missing));
    } else if (device.isEmpty() && wish_.device != kNoAudio) {
        notices_.post("audio", tr("There is no audio device. Sound begins as soon as one is connected.") + refusal);
    } else {
        notices_.withdraw("audio");
    }
}

} // namespace halfmoon
