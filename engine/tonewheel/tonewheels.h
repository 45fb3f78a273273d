#pragma once

#include "engine/console_spec.h"
#include "engine/tonewheel/division.h"

namespace halfmoon {

/// A tonewheel generator for programs that have no description: default settings, and wheels of one voltage and
/// impedance. Declares its controls and each division's drawbars.
SourceSpec tonewheelSource(const std::string& name, std::vector<Division> divisions, ControlTable& controls);

} // namespace halfmoon
