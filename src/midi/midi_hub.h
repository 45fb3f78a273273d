#pragma once

#include "src/midi/midi_thread.h"
#include "src/state/stored_file.h"

namespace halfmoon {

/// Where the player's own profiles are kept.
std::string ownProfileFolder();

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

    /// Without `saves`, changes last until the program ends.
    MidiHub(Organ& organ, Notices& notices, bool saves);
    ~MidiHub() override;

    void start();
    void setSaves(bool saves) { saves_ = saves; }

    const MidiPlan& plan() const { return plan_; }
    const MidiSetup& setup() const { return plan_.setup; }
    /// Saves the change and plays by it. `edit` must own what it captures.
    void change(const std::function<void(MidiSetup&)>& edit);

    /// Those that are connected, then those that the set-up names and are not.
    std::vector<Device> devices() const;
    /// The inputs have been looked for.
    bool isReady() const { return ready_; }

    void setLearning(bool learning);
    void releaseKeys();

signals:
    void devicesChanged();
    void setupChanged();
    void requested(halfmoon::MidiCommand command, int number);
    /// For each message but clocks and echoes. In a flood some are left out.
    void heard(const halfmoon::HeardMessage& message);

private:
    void adopt(MidiSetup setup);
    void takeInputs(std::vector<MidiInput> inputs);
    void followKeying();
    void rememberTwins();
    void tellOfDevices();

    Organ& organ_;
    Notices& notices_;
    bool saves_;
    StoredFile file_;
    MidiPlan plan_;
    std::vector<MidiInput> inputs_;
    bool ready_ = false;
    std::atomic<int> messagesUnderway_ = 0;
    std::unique_ptr<MidiThread> thread_;
};

} // namespace halfmoon
