#include "engine/pipes/pipe_trims.h"

#include <algorithm>

namespace halfmoon {

PipeTrims::PipeTrims(const PipeOrganSpec& organ, const PipeMemory* memory, std::span<const float> values)
    : organ_(organ), trims_(organ.pipeCount()) {
    if (memory != nullptr) {
        for (const auto& [pipe, trim] : memory->trims) {
            trims_.at(pipe) = trim;
        }
    }
    for (const int control : organ.controls.pipeTrim) {
        if (values[control] != 0) {
            take(control, values);
        }
    }
}

bool PipeTrims::take(int control, std::span<const float> values) {
    const TrimControls& controls = organ_.controls.pipeTrim;
    const auto aspect = std::ranges::find(controls, control) - controls.begin();
    const std::optional<int> pipe = pointedPipe(values);
    if (aspect == kTrimAspects || !pipe) {
        return false;
    }
    trims_[*pipe][aspect] = values[control];
    return true;
}

std::optional<int> PipeTrims::pointedPipe(std::span<const float> values) const {
    const RankSpec& rank = organ_.ranks[static_cast<int>(values[organ_.controls.voicedRank])];
    const int index = static_cast<int>(values[organ_.controls.voicedNote]) - rank.lowestNote;
    return index >= 0 && index < rank.pipeCount() ? std::optional(rank.firstPipe + index) : std::nullopt;
}

} // namespace halfmoon
