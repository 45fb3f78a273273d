#pragma once

#include "src/voicing/segments.h"
#include "src/voicing/sets/set_organ.h"

namespace halfmoon {

/// How one harmonic of one pipe dies away.
struct MeasuredDecay {
    double hz = 0;
    /// To fall by 60 dB.
    double seconds = 0;
    /// Where that fall would have begun, against the held tone. What is missing from 0 dB was direct sound.
    double startDb = 0;
};

/// Of the strongest harmonic in each of the room's bands. `segments` must have a release.
std::vector<MeasuredDecay> decaysOf(const Recording& recording, double hz, const Segments& segments);

/// A set that was recorded dry, or has no releases, gets no room.
SetRoom roomOf(const std::vector<MeasuredDecay>& decays);

/// A recorded pipe has been coloured by its room already, and the effect would colour it again. A small room's decay is
/// short enough to go back into the pipes' releases instead, which leaves the effect only a trace to add.
void moveSmallRoomIntoReleases(SetOrgan& organ);

} // namespace halfmoon
