#include "engine/action/shown_memory.h"

namespace halfmoon {
namespace {

constexpr std::size_t kWordBits = 64;

} // namespace

SharedPipeMemory::SharedPipeMemory(const PipeOrganSpec& organ, const PipeMemory& memory)
    : wordsPerSlot_((organ.switches.size() + kWordBits - 1) / kWordBits),
      words_(kMemoryLevels * organ.pistons.size() * wordsPerSlot_), trims_(organ.pipeCount()) {
    for (const PistonSpec& piston : organ.pistons) {
        presets_.push_back(piston.preset);
    }
    for (int slot = 0; slot < kMemoryLevels * std::ssize(presets_); ++slot) {
        const auto own = memory.combinations.find(slot);
        setCombination(slot, own != memory.combinations.end() ? own->second : presets_[slot % presets_.size()]);
    }
    for (const auto& [pipe, trim] : memory.trims) {
        setTrim(pipe, trim);
    }
}

Combination SharedPipeMemory::combination(int slot) const {
    Combination combination;
    for (std::size_t word = 0; word < wordsPerSlot_; ++word) {
        combination |= Combination(words_[slot * wordsPerSlot_ + word].load()) << (word * kWordBits);
    }
    return combination;
}

Trim SharedPipeMemory::trim(int pipe) const {
    return {trims_[pipe][0].load(), trims_[pipe][1].load(), trims_[pipe][2].load()};
}

PipeMemory SharedPipeMemory::changes() const {
    PipeMemory memory;
    for (int slot = 0; slot < kMemoryLevels * std::ssize(presets_); ++slot) {
        if (const Combination held = combination(slot); held != presets_[slot % presets_.size()]) {
            memory.combinations[slot] = held;
        }
    }
    for (int pipe = 0; pipe < std::ssize(trims_); ++pipe) {
        if (const Trim own = trim(pipe); own != Trim{}) {
            memory.trims[pipe] = own;
        }
    }
    return memory;
}

void SharedPipeMemory::setCombination(int slot, const Combination& combination) {
    for (std::size_t word = 0; word < wordsPerSlot_; ++word) {
        words_[slot * wordsPerSlot_ + word] = ((combination >> (word * kWordBits)) & Combination(~0ULL)).to_ullong();
    }
    ++revision_;
}

void SharedPipeMemory::setTrim(int pipe, const Trim& trim) {
    for (int aspect = 0; aspect < kTrimAspects; ++aspect) {
        trims_.at(pipe)[aspect] = trim[aspect];
    }
    ++revision_;
}

} // namespace halfmoon
