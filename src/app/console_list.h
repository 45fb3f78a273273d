#pragma once

#include "src/app/labels.h"

namespace halfmoon {

/// The names of the built-in consoles, then the paths of the user's.
QStringList knownConsoles();

struct ConsoleTitle {
    QString name;
    /// For a file that cannot be read, the cause.
    QString summary;
};

/// Reads no more than the console's own file.
ConsoleTitle titleOfConsole(const QString& id, const Translate& translate);

} // namespace halfmoon
