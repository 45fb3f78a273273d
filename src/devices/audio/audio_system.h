#pragma once

#include <string>

// What the audio code needs of the operating system, beyond PortAudio and Qt.
namespace halfmoon {

/// Keeps the complaints that ALSA, JACK and PortAudio print while probing off the terminal, unless
/// HALFMOON_DRIVER_LOG is set. Call it before any of them is used.
void silenceDriverMessages();
bool driverMessagesAreSilenced();

/// Changes when a sound card or a sound server comes or goes. It is cheap to ask for.
std::string audioHardwareSignature();
/// The same for JACK and PipeWire alone. Empty if there is neither.
std::string soundServerSignature();
std::string jackServerSignature();
std::string pipeWireSignature();
/// It has left its socket behind, and nothing listens there.
bool jackServerWasKilled();
/// Whether the ALSA device of this name only converts for, or leads to, one that is listed by itself.
bool isAlsaConverter(const std::string& name);

/// Loads a second copy of the shared library that holds `function`, with state of its own, and returns its handle.
/// Throws std::runtime_error.
void* loadLibraryAfresh(void* function);
/// Throws std::runtime_error.
void* symbolIn(void* library, const char* name);

} // namespace halfmoon
