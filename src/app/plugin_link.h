#pragma once

#include "src/instrument/window_messages.h"
#include "src/mapping/router.h"

#include <QLocalSocket>

#include <set>

namespace halfmoon {

class Session;

/// Makes a session the window of a plug-in in another process. What the player does goes to the plug-in and not to the
/// session's instrument. That one plays unheard whatever the plug-in has played, and so shows its keys, controls,
/// pistons, rotors and meters.
class PluginLink : public QObject {
    Q_OBJECT

public:
    /// Waits for the plug-in's console on `socket`. The program quits when that closes. Throws InputError.
    PluginLink(Session& session, int socket);

    void loadConsole(const std::string& nameOrPath) { send({WindowMessage::Kind::console, nameOrPath}); }
    void panic() { send({WindowMessage::Kind::panic}); }

private:
    void send(const WindowMessage& message);
    void receive();
    void adoptState(const WindowMessage& message);
    void mirror(const std::vector<Event>& changes);
    void hear(const std::string& bytes);

    Session& session_;
    QLocalSocket socket_;
    std::string received_;
    /// The plug-in's number for the state that is shown; 0 before the first.
    int console_ = 0;
    bool isAdopting_ = false;
    std::set<std::pair<int, int>> keysDown_;
    /// Only tells the MIDI monitor what the plug-in makes of each message.
    Router router_;
};

} // namespace halfmoon
