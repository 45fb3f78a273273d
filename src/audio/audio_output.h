#pragma once

#include "src/audio/audio_keeper.h"
#include "src/live/organ.h"

namespace halfmoon {

/// Plays the organ on an audio device, or in silence while there is none. Main thread only; nothing here blocks.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    AudioOutput(Organ& organ, Notices& notices, AudioWish wish);
    ~AudioOutput() override;

    void start();
    const AudioWish& wish() const { return wish_; }
    void setWish(AudioWish wish);
    /// Brings the list of devices up to date.
    void lookAgain();

    const AudioStatus& status() const { return status_; }
    /// From a key's message to the sound card's output, as far as the driver tells.
    double latencySeconds() const;
    /// Since the start, on all devices.
    int dropouts() const { return earlierDropouts_ + (playing_ ? playing_->dropouts.load() : 0); }

signals:
    void statusChanged();

private:
    void adopt(AudioStatus status);
    void playThrough(std::shared_ptr<RenderGate> gate);
    void playInSilence();
    void tellOfStatus();
    void sendRequest();

    Organ& organ_;
    Notices& notices_;
    AudioWish wish_;
    AudioStatus status_;
    std::shared_ptr<RenderGate> playing_;
    int earlierDropouts_ = 0;
    std::unique_ptr<AudioStream> silence_;
    std::unique_ptr<AudioKeeper> keeper_;
};

} // namespace halfmoon
