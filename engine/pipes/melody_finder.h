#pragma once

#include "engine/pipes/key_relay.h"

namespace halfmoon {

/// Follows the tune at the top of what a keyboard plays. When the tune rests, the voice below is the highest key, and
/// must not be taken for it. So a key that was down under the tune never becomes the tune, and a new one does only if
/// it lies nearer to the tune's last note than to the voice below, or brings the chord back to its full number.
class MelodyFinder {
public:
    /// Returns one of `keys`, or none.
    NoteSet follow(const NoteSet& keys, RelayClock& clock);

private:
    bool resumesOn(int note, RelayClock& clock) const;
    void learnAccompaniment(double now);

    KeyTimes times_;
    double keysMovedSeconds_ = 0;

    bool sounding_ = false;
    /// The tune's present note, or its last.
    int note_ = 0;
    double startSeconds_ = 0;
    double endSeconds_ = 0;

    struct Accompaniment {
        int highestNote;
        std::size_t voices;
        double heardSeconds;
    };
    /// As last heard under the tune.
    std::optional<Accompaniment> accompaniment_;
};

} // namespace halfmoon
