#pragma once

#include <QCoreApplication>

#include <memory>

namespace halfmoon {

class Session;

/// Qt would hold a sliding finger's moves back for the next frame, and a glissando would be as uneven as the drawing.
void deliverTouchesAtOnce();

/// Throws InputError, where Qt would abort, if there is no display to open a window on.
std::unique_ptr<QCoreApplication> makeWindowApplication();

/// The console on the screen, for as long as the result lives. Call it before Session::start(), so that the devices'
/// notices are in the user's language.
std::shared_ptr<void> openWindow(Session& session);

} // namespace halfmoon
