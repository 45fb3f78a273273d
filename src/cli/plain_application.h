#pragma once

#include <QCoreApplication>

#include <memory>

namespace halfmoon {

/// For a command that needs Qt's event loop and no display.
inline std::unique_ptr<QCoreApplication> makePlainApplication() {
    static int argc = 1;
    static std::string name = "halfmoon";
    static char* argv = name.data();
    return std::make_unique<QCoreApplication>(argc, &argv);
}

} // namespace halfmoon
