#pragma once

#include "engine/dsp/random.h"
#include "engine/pipes/rank_voice.h"

namespace halfmoon {

/// Gives a pipe a character of its own in tone, level and speech. At an `amount` of 1, two such pipes differ as much
/// as real neighbours do.
void makeUneven(PipeVoice& voice, double amount, Random& chance);

} // namespace halfmoon
