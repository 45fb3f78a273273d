#pragma once

#include "src/app/practice/player.h"
#include "src/app/practice/practice_choices.h"
#include "src/app/practice/recorder.h"
#include "src/app/saved_settings.h"
#include "src/instrument/command_language.h"

namespace halfmoon {

class AudioOutput;
class IdleGuard;
class MidiHub;
class PluginLink;
class PowerButton;
class RemoteAccess;
enum class MidiCommand;

struct SessionOptions {
    /// A built-in name or a path. If empty, the one that was last played.
    std::string console{};
    /// An audio device's name. If empty, the one that was last chosen, or else the best there is.
    std::string audio{};
    /// It starts locked.
    bool kiosk = false;
    /// The search for audio devices begins at once, while the console is built. End such a program by endProgram().
    bool scansAudioEarly = false;
    /// Makes it the window of the plug-in at the other end. It then opens no device, and the console, its panel,
    /// combinations, voicing and MIDI set-up are the plug-in's and not the user's saved ones.
    std::optional<int> pluginSocket{};
};

/// The instrument with its devices, saved files, player and recorder: all that a front drives. Main thread only.
class Session : public QObject {
    Q_OBJECT

public:
    /// Opens no device, so a test may render the instrument itself. Throws InputError.
    explicit Session(const SessionOptions& options);
    ~Session() override;

    /// Begins to open the audio and MIDI devices; ready() follows. What is missing becomes a notice.
    void start();

    bool isPluginWindow() const { return pluginLink_ != nullptr; }
    KioskPolicy& policy() { return *policy_; }
    Notices& notices() { return notices_; }
    Instrument& instrument() { return instrument_; }
    CommandLanguage& commands() { return commands_; }
    Player& player() { return player_; }
    Recorder& recorder() { return recorder_; }
    PracticeChoices& practiceChoices() { return practiceChoices_; }
    AudioOutput& audio() { return *audio_; }
    MidiHub& midi() { return *midi_; }
    RemoteAccess& remote() { return *remote_; }
    /// The first search for devices is over.
    bool isReady() const { return ready_; }
    /// Times that an audio device ran dry.
    int dropouts() const;
    static std::string takesFolder();

    /// Changes to a built-in name or a path, and remembers it. Throws InputError, and the old console plays on.
    void loadConsole(const std::string& nameOrPath);
    /// Changes the audio device or its format, and remembers that.
    void chooseAudio(const AudioSettings& audio);
    /// Tunes the pipes to a Scala file. Throws InputError.
    void loadScale(const std::string& path);
    /// Into takesFolder(), with the kind of sound file that was chosen.
    void startRecording();
    /// Stops the player and lets go of every key.
    void panic();
    /// The code of the language that the owner has chosen; empty for that of whoever looks.
    const QString& language() const { return language_; }
    void setLanguage(const QString& code);
    /// Holds off the screen saver and automatic suspending for a few minutes.
    void keepAwake();

signals:
    /// Once, when the first search for devices is over.
    void ready();
    /// A remote, or the plug-in whose window this is, has moved keys or controls.
    void playedElsewhere();
    /// Every key was let go, whoever held it.
    void panicked();
    void languageChanged();

private:
    Instrument firstInstrument(const SessionOptions& options);
    InstrumentHost instrumentHost(const SessionOptions& options);
    std::shared_ptr<Document> midiFile(const SessionOptions& options);
    void addCommands();
    void runMidiCommand(MidiCommand command, int number);
    void checkReady();

    std::shared_ptr<KioskPolicy> policy_;
    Notices notices_;
    SavedSettings settings_{notices_, *policy_};
    PracticeChoices practiceChoices_{notices_, *policy_};
    Instrument instrument_;
    CommandLanguage commands_{instrument_};
    Player player_{instrument_, notices_};
    Recorder recorder_{instrument_, notices_};
    std::unique_ptr<AudioOutput> audio_;
    std::unique_ptr<MidiHub> midi_;
    std::unique_ptr<IdleGuard> idleGuard_;
    std::unique_ptr<PluginLink> pluginLink_;
    std::unique_ptr<RemoteAccess> remote_;
    std::unique_ptr<PowerButton> powerButton_;
    QString language_;
    QTimer housekeeping_;
    bool ready_ = false;
};

} // namespace halfmoon
