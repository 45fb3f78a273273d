#pragma once

#include "engine/action/event.h"
#include "engine/console_spec.h"
#include "src/formats/midi/message.h"

namespace halfmoon {

/// Adds the events that retune a console's pipes as a message of the MIDI Tuning Standard says, and nothing for any
/// other message. The organ has one tuning, so the message's device, program and channels count for nothing. It
/// allocates only if `events` has no room.
void addTuningEvents(MidiBytes message, const ConsoleSpec& console, std::vector<Event>& events);

} // namespace halfmoon
