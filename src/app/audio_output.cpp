#include "src/app/audio_output.h"

#include "src/app/subscribe.h"
#include "src/devices/audio/backends.h"
#include "src/formats/text/input_error.h"

namespace halfmoon {

AudioOutput::AudioOutput(Instrument& instrument, Notices& notices, AudioSettings settings)
    : instrument_(instrument), notices_(notices) {
    setSettings(std::move(settings));
    subscribe(instrument.consoleChanged, this, &AudioOutput::sendRequest);
}

AudioOutput::~AudioOutput() {
    playThrough(nullptr);
}

void AudioOutput::start() {
    playInSilence();
    supervisor_ = std::make_unique<AudioSupervisor>(settings_, channelsWanted(), [this](AudioStatus status) {
        mainThread_.post([this, status = std::move(status)] { adopt(status); });
    });
}

void AudioOutput::setSettings(AudioSettings settings) {
    playTestTone(std::nullopt);
    settings_ = std::move(settings);
    if (findWord({kNoAudio}, settings_.device)) {
        settings_.device = kNoAudio;
    }
    sendRequest();
    emit statusChanged();
}

void AudioOutput::sendRequest() {
    if (supervisor_) {
        supervisor_->request(settings_, channelsWanted());
    }
}

int AudioOutput::channelsWanted() const {
    return channelsUnderTest_ > 0 ? channelsUnderTest_ : instrument_.console()->spec().channelsWanted();
}

int AudioOutput::channelsWithinReach() const {
    const AudioDevice* device = status_.gate ? findAudioDevice(status_.devices, status_.device) : nullptr;
    if (device == nullptr) {
        return status_.gate ? status_.format.channels : 0;
    }
    return std::max(status_.format.channels, device->formatFor(settings_, device->channels).channels);
}

void AudioOutput::playTestTone(std::optional<int> channel) {
    if (channel == testToneChannel_ || (channel && (*channel < 0 || *channel >= channelsWithinReach()))) {
        return;
    }
    testToneChannel_ = channel;
    // All of them, since a sound server spreads a stereo stream over the other loudspeakers.
    channelsUnderTest_ = channel ? channelsWithinReach() : 0;
    sendRequest();
    if (testTone_ && status_.format.channels >= channelsUnderTest_) {
        testTone_->playOn(channel);
    }
    emit testToneChanged();
}

void AudioOutput::lookAgain() {
    if (supervisor_) {
        supervisor_->rescan();
    }
}

double AudioOutput::latencySeconds() const {
    const auto console = instrument_.console();
    if (!status_.gate) {
        return 0;
    }
    const int blockFrames = std::max(status_.format.bufferFrames, status_.gate->blockFrames.load());
    const double blockSeconds = blockFrames / console->sampleRate;
    // No device plays a block before its cycle is over, whatever it reports.
    const double deviceSeconds = std::max(status_.latencySeconds + status_.gate->serverLatencySeconds, blockSeconds);
    return FrameClock::kTravelSeconds + blockSeconds + console->latencyFrames / console->sampleRate + deviceSeconds;
}

bool AudioOutput::hasRealTimePriority() const {
    return status_.gate && status_.gate->threadId != 0 && isRealTimeThread(status_.gate->threadId);
}

void AudioOutput::adopt(AudioStatus status) {
    const bool sameStream = status.gate == status_.gate;
    status_ = std::move(status);
    if (!sameStream) {
        playThrough(nullptr);
        silence_.reset();
        try {
            if (status_.gate) {
                instrument_.setFormat(status_.format.sampleRate, status_.format.channels);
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
        reportStatus();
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
        const auto console = instrument_.console();
        testTone_ = std::make_shared<TestTone>(console->sampleRate, console->channels);
        testTone_->playOn(testToneChannel_);
        playing_->open([&instrument = instrument_, tone = testTone_](std::span<float> frames, ServerFrame serverFrame) {
            instrument.render(frames, serverFrame);
            tone->addTo(frames);
        });
    }
}

void AudioOutput::playInSilence() {
    const auto console = instrument_.console();
    silence_ = openSilence({static_cast<int>(console->sampleRate), console->channels});
    playThrough(silence_->gate);
}

void AudioOutput::reportStatus() {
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
    } else if (device.isEmpty() && settings_.device != kNoAudio) {
        notices_.post("audio", tr("There is no audio device. Sound begins as soon as one is connected.") + refusal);
    } else if (status_.bufferWasRaised) {
        notices_.post(
            "audio",
            tr("The sound kept dropping out, so the buffer is now %1 frames. The Audio page can fix its size.")
                .arg(status_.format.bufferFrames),
            Notices::Weight::information);
    } else {
        notices_.withdraw("audio");
    }
}

} // namespace halfmoon
