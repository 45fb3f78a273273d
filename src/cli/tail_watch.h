#pragma once

#include <array>
#include <cstdint>
#include <span>

namespace halfmoon {

/// Finds where a sound file may end: when its sound has died away, or has sunk to a faint hum that never will.
class TailWatch {
public:
    /// The file has at least `leastFrames`, and at most `mostFrames`.
    TailWatch(int sampleRate, int channels, std::int64_t leastFrames, std::int64_t mostFrames);

    /// Returns the part of these frames that belongs to the file.
    std::span<const float> take(std::span<const float> frames);
    bool hasEnded() const { return hasEnded_; }
    /// It reached the most frames and was still sounding.
    bool wasCut() const { return wasCut_; }
    std::int64_t frameCount() const { return frame_; }

private:
    bool hasDiedAway() const;

    std::size_t channels_;
    std::int64_t windowFrames_;
    std::int64_t leastFrames_;
    std::int64_t mostFrames_;
    std::int64_t frame_ = 0;
    bool hasEnded_;
    bool wasCut_ = false;
    float peak_ = 0;
    /// Of the last few windows, the one in hand first.
    std::array<double, 5> energies_{};
};

} // namespace halfmoon
