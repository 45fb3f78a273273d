#pragma once

#include "src/live/organ.h"
#include "src/practice/player.h"
#include "src/state/pipe_store.h"

namespace halfmoon {

class AudioOutput;
class MidiHub;
class PanelMemory;
class SavedSettings;
struct AudioWish;
enum class MidiCommand;

struct SessionOptions {
    /// A built-in name or a path. If empty, the one that was last played.
    std::string console{};
    /// An audio device's name. If empty, the one that was last chosen, or else the best there is.
    std::string audio{};
    /// Without it the saved set-up is read but never changed, as in a kiosk.
    bool saves = true;
    /// The search for audio devices begins at once, while the console is built. End such a program by endProgram().
    bool looksAhead = false;
};

/// The running instrument with its devices and its saved set-up: all that a window or a terminal drives.
/// Main thread only.
class Session : public QObject {
    Q_OBJECT

public:
    /// Opens no device, so a test may render the organ itself. Throws InputError.
    explicit Session(SessionOptions options);
    ~Session() override;

    /// Puts the controls where they were left, and begins to open the audio and MIDI devices; ready() follows. What is
    /// missing becomes a notice.
    void start();

    const SessionOptions& options() const { return options_; }
    Notices& notices() { return notices_; }
    Organ& organ() { return organ_; }
    Player& player() { return player_; }
    AudioOutput& audio() { return *audio_; }
    MidiHub& midi() { return *midi_; }
    /// Times that an audio device ran dry.
    int dropouts() const;

    /// Changes to a built-in name or a path, and remembers it. Throws InputError, and the old console plays on.
    void loadConsole(const std::string& nameOrPath);
    /// Changes the audio device or its format, and remembers that.
    void chooseAudio(const AudioWish& wish);
    /// Whether changes to the audio and MIDI set-up are saved, as they are once staff have unlocked a kiosk.
    void setSavesDevices(bool saves);
    /// Stops the player and lets go of every key.
    void panic();

signals:
    /// Once, when the first search for devices is over.
    void ready();
    /// A MIDI binding asks for the next registration (1) or the one before (-1).
    void registrationStepped(int step);
    /// A program change asks for the registration with this number, from 1.
    void registrationCalled(int number);

private:
    Organ firstOrgan();
    void obey(MidiCommand command, int number);
    void checkReady();

    SessionOptions options_;
    Notices notices_;
    std::unique_ptr<SavedSettings> settings_;
    Organ organ_;
    PipeStore pipeStore_{organ_, notices_, options_.saves};
    Player player_;
    std::unique_ptr<AudioOutput> audio_;
    std::unique_ptr<MidiHub> midi_;
    std::unique_ptr<PanelMemory> panel_;
    bool savesDevices_ = options_.saves;
    bool ready_ = false;
};

} // namespace halfmoon
