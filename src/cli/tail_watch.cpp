#include "src/cli/tail_watch.h"

#include <algorithm>
#include <cmath>

namespace halfmoon {
namespace {

constexpr int kWindowsPerSecond = 4;
/// -80 dB and -30 dB.
constexpr float kDeadPeak = 1e-4F;
constexpr float kHumPeak = 3e-2F;
/// Over a second, even the longest reverberation falls by more.
constexpr double kSteadyEnergyRatio = 1.25;

} // namespace

TailWatch::TailWatch(int sampleRate, int channels, std::int64_t leastFrames, std::int64_t mostFrames)
    : channels_(channels), windowFrames_(sampleRate / kWindowsPerSecond), leastFrames_(leastFrames),
      mostFrames_(mostFrames), hasEnded_(mostFrames == 0) {}

std::span<const float> TailWatch::take(std::span<const float> frames) {
    std::size_t taken = 0;
    while (taken < frames.size() && !hasEnded_) {
        // The windows are laid out so that one ends where the file may first end.
        const std::int64_t toWindowEnd =
            ((leastFrames_ - frame_ - 1) % windowFrames_ + windowFrames_) % windowFrames_ + 1;
        const std::int64_t count = std::min(
            {toWindowEnd, mostFrames_ - frame_, static_cast<std::int64_t>((frames.size() - taken) / channels_)});
        if (leastFrames_ - frame_ <= windowFrames_ * std::ssize(energies_)) {
            for (const float sample : frames.subspan(taken, count * channels_)) {
                peak_ = std::max(peak_, std::abs(sample));
                energies_.front() += sample * sample;
            }
        }
        taken += count * channels_;
        frame_ += count;
        if (count == toWindowEnd) {
            hasEnded_ = frame_ >= leastFrames_ && hasDiedAway();
            std::shift_right(energies_.begin(), energies_.end(), 1);
            energies_.front() = 0;
            peak_ = 0;
        }
        wasCut_ = !hasEnded_ && frame_ == mostFrames_ && mostFrames_ > leastFrames_;
        hasEnded_ = hasEnded_ || frame_ == mostFrames_;
    }
    return frames.first(taken);
}

bool TailWatch::hasDiedAway() const {
    const auto [least, most] = std::ranges::minmax(energies_);
    return peak_ < kDeadPeak || (peak_ < kHumPeak && most < kSteadyEnergyRatio * least);
}

} // namespace halfmoon
