#pragma once

#include "src/app/stored_file.h"
#include "src/devices/midi/midi_thread.h"
#include "src/devices/task_queue.h"

namespace halfmoon {

/// The MIDI devices and their saved set-up, as the main thread sees them.
class MidiHub : public QObject {
    Q_OBJECT

public:
    struct Device {
        /// As the set-up names it.
        std::string name;
        bool connected = false;
        bool isHardware = false;
        bool takesFeedback = false;
    };

    MidiHub(Instrument& instrument, Notices& notices, std::shared_ptr<Document> file);
    ~MidiHub() override;

    void start();
    /// In place of start(), in a plug-in's window: its set-up, with the host as the one device.
    void followHost(const MidiSetup& setup, const std::string& device);

    const MidiConfiguration& configuration() const { return configuration_; }
    const MidiSetup& setup() const { return configuration_.setup; }
    /// Saves the change and plays by it. `edit` must own what it captures.
    void change(const std::function<void(MidiSetup&)>& edit);

    /// Those that are connected, then those that the set-up names and are not.
    std::vector<Device> devices() const;
    /// The inputs have been looked for.
    bool isReady() const { return ready_; }

    void setLearning(bool learning);
    void releaseKeys();
    /// Runs `task` on the MIDI thread, once that has been started.
    void post(MidiThread::Task task);

signals:
    void devicesChanged();
    void setupChanged();
    void learningChanged(bool learning);
    void requested(halfmoon::MidiCommand command, int number);
    /// For each message but clocks and echoes. In a flood some are left out.
    void received(const halfmoon::ReceivedMessage& message);

private:
    void adopt(MidiSetup setup);
    void takeInputs(std::vector<MidiInput> inputs);
    void followSplitTranspose();
    void rememberTwins();
    void reportDevices();

    Instrument& instrument_;
    Notices& notices_;
    std::shared_ptr<Document> file_;
    MidiConfiguration configuration_;
    std::vector<MidiInput> inputs_;
    bool ready_ = false;
    std::atomic<int> messagesUnderway_ = 0;
    TaskQueue mainThread_;
    std::unique_ptr<MidiThread> thread_;
};

} // namespace halfmoon
