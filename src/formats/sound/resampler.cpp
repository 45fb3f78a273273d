#include "src/formats/sound/resampler.h"

#include <soxr.h>

#include <stdexcept>
#include <string>

namespace halfmoon {
namespace {

constexpr std::size_t kStepFrames = 4096;

void check(soxr_error_t error) {
    if (error != nullptr) {
        throw std::runtime_error(std::string("the sound could not be resampled: ") + error);
    }
}

} // namespace

Resampler::Resampler(double fromRate, double toRate, int channels) : state_(nullptr, soxr_delete), channels_(channels) {
    if (fromRate != toRate) {
        const soxr_quality_spec_t quality = soxr_quality_spec(SOXR_VHQ, 0);
        soxr_error_t error = nullptr;
        state_.reset(soxr_create(fromRate, toRate, channels, &error, nullptr, &quality, nullptr));
        check(error);
    }
}

std::span<const float> Resampler::take(std::span<const float> frames, bool isLast) {
    if (state_ == nullptr) {
        return frames;
    }
    ready_.clear();
    while (!frames.empty()) {
        convert(frames);
    }
    for (std::span<const float> end; isLast && convert(end);) {
    }
    return ready_;
}

bool Resampler::convert(std::span<const float>& frames) {
    const std::size_t had = ready_.size();
    ready_.resize(had + kStepFrames * channels_);
    std::size_t takenFrames = 0;
    std::size_t madeFrames = 0;
    check(soxr_process(state_.get(), frames.data(), frames.size() / channels_, &takenFrames, &ready_[had], kStepFrames,
                       &madeFrames));
    ready_.resize(had + madeFrames * channels_);
    frames = frames.subspan(takenFrames * channels_);
    return madeFrames > 0;
}

} // namespace halfmoon
