#pragma once

#include "src/formats/text/words.h"

#include <memory>

class QCoreApplication;

namespace halfmoon {

class Session;

/// How the command that plays gets its window and its remote, without one front knowing the other.
struct Fronts {
    std::unique_ptr<QCoreApplication> (*makeWindowApplication)();
    // Each stays for as long as its result does.
    std::shared_ptr<void> (*openWindow)(Session&);
    std::shared_ptr<void> (*openRemote)(Session&);
};

/// `words` follow the program's name. Returns the exit status.
int runCommandLine(Words words, const Fronts& fronts);

} // namespace halfmoon
