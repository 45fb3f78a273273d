#pragma once

#include "src/formats/text/words.h"

#include <memory>

class QCoreApplication;

namespace halfmoon {

class Session;

/// How the command that plays gets its window, without one front knowing the other.
struct WindowFront {
    std::unique_ptr<QCoreApplication> (*makeApplication)();
    /// The window stays for as long as the result does.
    std::shared_ptr<void> (*open)(Session&);
};

/// `words` follow the program's name. Returns the exit status.
int runCommandLine(Words words, const WindowFront& window);

} // namespace halfmoon
