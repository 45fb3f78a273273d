#pragma once

#include "src/live/session.h"

#include <QCoreApplication>

namespace halfmoon {

struct WindowOptions {
    bool kiosk = false;
};

/// Qt would hold a sliding finger's moves back for the next frame, and a glissando would be as uneven as the drawing.
void deliverTouchesAtOnce();

/// Throws InputError, where Qt would abort, if there is no display to open a window on.
std::unique_ptr<QCoreApplication> makeWindowApplication();

/// The console on the screen, for as long as this lives. Make it before Session::start(), so that the devices'
/// notices are in the user's language.
class MainWindow {
public:
    MainWindow(Session& session, WindowOptions options);
    ~MainWindow();

private:
    struct Parts;
    std::unique_ptr<Parts> parts_;
};

} // namespace halfmoon
