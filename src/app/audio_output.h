#pragma once

#include "src/app/notices.h"
#include "src/devices/audio/audio_supervisor.h"
#include "src/devices/audio/test_tone.h"
#include "src/devices/task_queue.h"
#include "src/instrument/instrument.h"

namespace halfmoon {

/// Plays the organ on an audio device, or in silence while there is none. Main thread only; nothing here blocks.
class AudioOutput : public QObject {
    Q_OBJECT

public:
    AudioOutput(Instrument& instrument, Notices& notices, AudioSettings settings);
    ~AudioOutput() override;

    void start();
    /// Without start(), no device is ever looked for.
    void playInSilence();
    const AudioSettings& settings() const { return settings_; }
    void setSettings(AudioSettings settings);
    /// Brings the list of devices up to date.
    void lookAgain();

    const AudioStatus& status() const { return status_; }
    /// From a key's message to the sound card's output, as far as the driver tells.
    double latencySeconds() const;
    bool hasRealTimePriority() const;
    /// How many the device plays on, or would for a console that wanted them. 0 without a device.
    int channelsWithinReach() const;
    /// Sounds a tone on one of those, counted from 0, until it is called with nothing.
    void playTestTone(std::optional<int> channel);
    std::optional<int> testToneChannel() const { return testToneChannel_; }
    /// Since the start, on all devices.
    int dropouts() const { return earlierDropouts_ + (playing_ ? playing_->dropouts.load() : 0); }

signals:
    void statusChanged();
    void testToneChanged();

private:
    void adopt(AudioStatus status);
    void playThrough(std::shared_ptr<RenderGate> gate);
    void reportStatus();
    void sendRequest();
    int channelsWanted() const;

    Instrument& instrument_;
    Notices& notices_;
    AudioSettings settings_;
    AudioStatus status_;
    std::shared_ptr<RenderGate> playing_;
    int earlierDropouts_ = 0;
    std::optional<int> testToneChannel_;
    int channelsUnderTest_ = 0;
    std::shared_ptr<TestTone> testTone_;
    std::unique_ptr<AudioStream> silence_;
    TaskQueue mainThread_;
    std::unique_ptr<AudioSupervisor> supervisor_;
};

} // namespace halfmoon
