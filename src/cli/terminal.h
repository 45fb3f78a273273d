#pragma once

#include "src/instrument/command_language.h"

#include <QSocketNotifier>
#include <QTimer>

#include <deque>

namespace halfmoon {

/// Stands in for the window: it runs the lines of standard input, and replies on standard output. The end of the input
/// stops nothing.
class Terminal {
public:
    /// Adds `quit` to the commands.
    explicit Terminal(CommandLanguage& commands);

private:
    void readInput();
    void endLine();
    void runWaitingLines();

    CommandLanguage& commands_;
    QSocketNotifier input_;
    QTimer retry_;
    bool inputHasEnded_ = false;
    std::string unfinished_;
    std::deque<std::string> waiting_;
};

} // namespace halfmoon
