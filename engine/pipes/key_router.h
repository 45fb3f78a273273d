#pragma once

#include "engine/pipes/pipe_organ_spec.h"
#include "engine/source.h"

namespace halfmoon {

using NoteSet = std::bitset<kNoteCount>;

/// The step that a crescendo shoe stands on, from 0 (closed) to kCrescendoSteps.
int crescendoStepAt(float position);

/// Whether a stop or coupler acts: drawn by hand, or brought on by the crescendo or the tutti. `values` are those
/// of all the console's controls.
bool acts(const BlindSwitch& knob, const PipeOrganControls& controls, std::span<const float> values);

/// From keys, through couplers and stops, to the pallets of each rank. It works from what is down and drawn now, so a
/// pipe that two routes reach is open once, until the last of them lets go.
class KeyRouter {
public:
    /// `organ` must outlive it.
    explicit KeyRouter(const PipeOrganSpec& organ);

    /// Takes a key's change. Returns whether that could move a pallet.
    bool take(const Event& event);
    void route(std::span<const float> values);

    /// As of the last route(). It may hold notes for which the rank has no pipe.
    const NoteSet& notesOf(int rank) const { return rankNotes_[rank]; }

private:
    /// First touch, then second.
    using Touches = std::array<NoteSet, 2>;

    const PipeOrganSpec& organ_;
    std::vector<Touches> held_;
    /// After each keyboard has been sent to the one that it stands in for.
    std::vector<Touches> transferred_;
    std::vector<NoteSet> divisionNotes_;
    std::vector<NoteSet> rankNotes_;
};

} // namespace halfmoon
