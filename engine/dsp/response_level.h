#pragma once

#include "engine/controls/settings.h"

namespace halfmoon {

/// How much louder an organ comes out of an impulse response than it went in: the mean gain in power from 63 Hz to
/// 4 kHz, with each octave counting alike. A true stereo response's two ways to each side add up.
double responseGainDb(const SoundClip& response, double sampleRate);

} // namespace halfmoon
