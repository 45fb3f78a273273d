#pragma once

#include "src/ui/control_model.h"

// What the Sound page calls the things that a description only names.
namespace halfmoon {

/// "Room", "Room 2", or "Spring · tank".
QString effectLabel(const EffectSpec& effect, const Translate& translate);
/// Of a source, a port or a bus.
QString signalLabel(const std::string& signal, const ConsoleSpec& console, const Translate& translate);

} // namespace halfmoon
