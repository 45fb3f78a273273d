#pragma once

#include "src/mapping/router.h"

// MIDI as tests write it.
namespace halfmoon::test {

/// "B0 46 7F, C0 05": whole messages in hexadecimal, with commas between them.
std::vector<MidiMessage> messagesOf(const std::string& hex);

/// With all the built-in profiles.
MidiConfiguration configurationOf(MidiSetup setup);

} // namespace halfmoon::test
