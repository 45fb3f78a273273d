#include "engine/dsp/convolver.h"

namespace halfmoon {
namespace {

// A stage's result is two of its blocks late, so that is where its part of the response begins.
constexpr std::array<std::size_t, 4> kBlockFrames{128, 512, 2048, 16384};
// The transforms of a further stage cost about as much as this many more partitions of the present one.
constexpr std::size_t kSparePartitions = 16;

} // namespace

Convolver::Convolver(std::span<const float> response)
    : head_(response.first(std::min(response.size(), 2 * kBlockFrames.front()))) {
    std::vector<int> tickWork;
    for (std::size_t stage = 0, start = 2 * kBlockFrames.front(); start < response.size(); ++stage) {
        const std::size_t block = kBlockFrames[stage];
        std::size_t end = response.size();
        if (stage + 1 < kBlockFrames.size() && end > 2 * kBlockFrames[stage + 1] + kSparePartitions * block) {
            end = 2 * kBlockFrames[stage + 1];
        }
        stages_.push_back(std::make_unique<ConvolutionStage>(static_cast<int>(block),
                                                             response.subspan(start, end - start), tickWork));
        start = end;
    }
}

void Convolver::reset() {
    head_.reset();
    for (const auto& stage : stages_) {
        stage->reset();
    }
}

void Convolver::workAhead(int tickCount) {
    for (const auto& stage : stages_) {
        stage->workAhead(tickCount);
    }
}

int Convolver::process(Tick& signal) {
    const Tick input = signal;
    head_.process(signal);
    int work = 0;
    for (const auto& stage : stages_) {
        work += stage->process(input, signal);
    }
    return work;
}

} // namespace halfmoon
