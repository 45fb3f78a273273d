#pragma once

namespace halfmoon {

/// The calling thread's real-time priority, or 0 if it has none. It never waits, so an audio thread may ask.
int realTimePriority();

/// Raises the calling thread to that priority, unless it stands as high already. Returns whether it does now.
bool reachRealTimePriority(int priority);

} // namespace halfmoon
