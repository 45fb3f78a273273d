#pragma once

#include "engine/console_spec.h"
#include "src/midi/source.h"

// MIDI as tests write it, and a pipe console's controls for the profiles of church organs.
namespace halfmoon::test {

/// "B0 46 7F, C0 05": whole messages in hexadecimal, with commas between them.
std::vector<MidiMessage> messagesOf(const std::string& hex);

/// Great, swell and pedal with four stops each, two couplers, three generals, cancel, tutti, two shoes and a
/// tremulant. It makes no sound.
ConsoleSpec pipeConsole();

} // namespace halfmoon::test
