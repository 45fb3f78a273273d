#pragma once

#include "src/plugin/plugin.h"

namespace halfmoon {

/// A MIDI Name document, from which a host labels each channel's keys, controllers and programs as the plug-in takes
/// them now. Hold its lock.
std::string midiNamesOf(Plugin& plugin, const std::string& model);

} // namespace halfmoon
