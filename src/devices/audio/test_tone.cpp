#include "src/devices/audio/test_tone.h"

#include "engine/dsp/units.h"

#include <cmath>

namespace halfmoon {
namespace {

constexpr double kLowestToneHz = 55;
constexpr int kToneOctaves = 5;
/// Of each octave. It passes no volume control, so it stays well below the organ.
constexpr double kToneDb = -32;
constexpr double kToneFadeSeconds = 0.03;

} // namespace

TestTone::TestTone(double sampleRate, int channels)
    : channels_(channels), cycle_(std::lround(sampleRate / kLowestToneHz)),
      fadeFrames_(std::lround(sampleRate * kToneFadeSeconds)) {
    for (std::size_t frame = 0; frame < cycle_.size(); ++frame) {
        const double angle = 2 * kPi * static_cast<double>(frame) / static_cast<double>(cycle_.size());
        for (int octave = 0; octave < kToneOctaves; ++octave) {
            cycle_[frame] += static_cast<float>(gainFromDb(kToneDb) * std::sin(angle * (1 << octave)));
        }
    }
}

void TestTone::addTo(std::span<float> frames) {
    const int asked = wantedChannel_.load(std::memory_order_relaxed);
    const int wanted = asked >= 0 && asked < channels_ ? asked : kSilent;
    for (; !frames.empty(); frames = frames.subspan(channels_)) {
        if (framesFadedIn_ == 0) {
            channel_ = wanted;
        }
        if (channel_ == kSilent) {
            return;
        }
        framesFadedIn_ = channel_ == wanted ? std::min(framesFadedIn_ + 1, fadeFrames_) : framesFadedIn_ - 1;
        frames[channel_] += cycle_[place_] * static_cast<float>(framesFadedIn_) / static_cast<float>(fadeFrames_);
        place_ = (place_ + 1) % cycle_.size();
    }
}

} // namespace halfmoon
