#pragma once

#include <memory>
#include <span>
#include <vector>

struct soxr;

namespace halfmoon {

/// Takes a stream of interleaved frames to another rate, with no delay. Between equal rates it changes nothing.
class Resampler {
public:
    Resampler(double fromRate, double toRate, int channels);

    /// Returns the frames that are ready, which last until the next call or as long as `frames` do, whichever is
    /// shorter. With `isLast` they are all that is left.
    std::span<const float> take(std::span<const float> frames, bool isLast);

private:
    /// Null frames mark the end. Returns whether there may be more to come of them.
    bool convert(std::span<const float>& frames);

    std::unique_ptr<soxr, void (*)(soxr*)> state_;
    std::size_t channels_;
    std::vector<float> ready_;
};

} // namespace halfmoon
