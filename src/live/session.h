#pragma once

#include "src/live/organ.h"
#include "src/practice/player.h"

namespace halfmoon {

struct SessionOptions {
    /// A built-in name or a path. If empty, the one that was last played.
    std::string console{};
    /// An audio device's name. If empty, the one that was last chosen, or else the best there is.
    std::string audio{};
    /// Without it the saved set-up is read but never changed, as in a kiosk.
    bool saves = true;
};

/// The running instrument with its devices and its saved set-up: all that a window or a terminal drives.
/// Main thread only.
class Session : public QObject {
    Q_OBJECT

public:
    /// Opens no device, so a test may render the organ itself. Throws InputError.
    explicit Session(SessionOptions options);
    ~Session() override;

    /// Opens the audio and MIDI devices. What is missing becomes a notice.
    void start();

    const SessionOptions& options() const { return options_; }
    Notices& notices() { return notices_; }
    Organ& organ() { return organ_; }
    Player& player() { return player_; }

    /// Changes to a built-in name or a path, and remembers it. Throws InputError, and the old console plays on.
    void loadConsole(const std::string& nameOrPath);
    /// Stops the player and lets go of every key.
    void panic();

signals:
    /// A MIDI binding asks for the next registration (1) or the one before (-1).
    void registrationStepped(int step);

private:
    SessionOptions options_;
    Notices notices_;
    Organ organ_;
    Player player_;
};

} // namespace halfmoon
