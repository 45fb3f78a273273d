#pragma once

namespace halfmoon {

/// The kernel's number for the calling thread. It never waits.
int currentThreadId();

bool isRealTimeThread(int threadId);

/// Gives a thread real-time scheduling, by its own right or else through rtkit, and says whether it has it. One that
/// has it already keeps its priority. This may wait for a second or two, so no audio thread may call it.
bool requestRealTimeFor(int threadId);

inline bool requestRealTime() {
    return requestRealTimeFor(currentThreadId());
}

} // namespace halfmoon
