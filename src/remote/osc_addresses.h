#pragma once

#include "src/remote/osc_packet.h"
#include "src/remote/remote_client.h"

// OSC's addresses for a console: "/rotary.speed" or "/rotary/speed", "/key/upper/60", and a few commands.
namespace halfmoon {

/// Throws InputError, which may be Forbidden or TooFast.
void runOscMessage(const OscMessage& message, const ConsoleSpec& console, RemoteClient& client);

/// For a set, a keyDown or a keyUp.
OscMessage oscMessageOf(const Event& event, const ConsoleSpec& console);

} // namespace halfmoon
