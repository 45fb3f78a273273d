#pragma once

#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// Each of one rank's pipes comes with its cents from its key. This gives it the length that it must have, which
/// changes where the rank breaks back, and leaves in its cents the rest. One that sounds a wrong note becomes a filled
/// one.
void findPitches(std::vector<BuiltPipe>& pipes);

/// Finds the organ's pitch and temperament in its pipes' cents, and takes them out. What is left is how each rank and
/// pipe is out of tune, which is also what makes a celeste.
void findTuning(SetOrgan& organ);

/// "2 2/3" for 3.
std::string feetOfPitch(double pitch);

} // namespace halfmoon
