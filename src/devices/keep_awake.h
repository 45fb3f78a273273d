#pragma once

namespace halfmoon {

/// Tells the desktop and the X server that the screen is in use. Call it more often than once a minute.
void keepScreenAwake();

} // namespace halfmoon
