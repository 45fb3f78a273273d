#pragma once

#include "engine/pipes/pipe_organ_spec.h"

#include <atomic>

namespace halfmoon {

/// The combinations and the voicing of a playing organ. The audio thread writes them, and any thread may read.
class SharedPipeMemory {
public:
    /// `organ` must outlive the constructor only.
    SharedPipeMemory(const PipeOrganSpec& organ, const PipeMemory& memory);

    /// `slot` is as in PipeMemory.
    Combination combination(int slot) const;
    Trim trim(int pipe) const;
    /// Moves after each change. A reader that finds it moved meanwhile may have seen half of one, and reads again.
    std::uint32_t revision() const { return revision_.load(); }
    /// All that differs from the organ as it was built.
    PipeMemory changes() const;

    void setCombination(int slot, const Combination& combination);
    void setTrim(int pipe, const Trim& trim);

private:
    std::vector<Combination> presets_;
    std::size_t wordsPerSlot_;
    std::vector<std::atomic<std::uint64_t>> words_;
    std::vector<std::array<std::atomic<float>, kTrimAspects>> trims_;
    std::atomic<std::uint32_t> revision_ = 0;
};

/// Its name in 1.0.
using ShownMemory = SharedPipeMemory;

} // namespace halfmoon
