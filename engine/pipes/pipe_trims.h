#pragma once

#include "engine/pipes/pipe_organ_spec.h"

#include <span>

namespace halfmoon {

/// The voicing of single pipes. An organ has thousands, so two controls point at one and three more change it; that
/// way voicing is a run of ordinary events, which the action and each chest follow on a copy of their own.
class PipeTrims {
public:
    /// `organ` must outlive it. `memory` may be null. A trim control that does not start at 0 counts as moved.
    PipeTrims(const PipeOrganSpec& organ, const PipeMemory* memory, std::span<const float> values);

    /// Call it after `control` has changed in `values`. Returns whether that voiced a pipe.
    bool take(int control, std::span<const float> values);

    /// None if the rank has no pipe at that note.
    std::optional<int> pointedPipe(std::span<const float> values) const;
    const Trim& of(int pipe) const { return trims_[pipe]; }

private:
    const PipeOrganSpec& organ_;
    std::vector<Trim> trims_;
};

} // namespace halfmoon
