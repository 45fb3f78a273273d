#pragma once

#include "src/live/session.h"
#include "src/state/registrations.h"

#include <QSocketNotifier>

namespace halfmoon {

/// Stands in for the window: it plays a session by lines of text, as a script or a person sends them.
class Terminal : public QObject {
    Q_OBJECT

public:
    explicit Terminal(Session& session);

    /// Obeys standard input from now on, and answers on standard output. The end of the input stops nothing.
    void listen();
    /// Returns the answer to a question, or nothing. Throws InputError.
    std::string obey(std::string_view line);

signals:
    void quitRequested();
    void refused(const QString& cause);

private:
    void readInput();
    void takeLine(const std::string& line);
    void moveKeys(EventType type, const std::string& text);
    std::string valueOf(const std::string& id);
    std::string keysDown();
    std::string status();

    Session& session_;
    Registrations registrations_;
    std::optional<QSocketNotifier> input_;
    std::string unfinished_;
};

} // namespace halfmoon
