#include "src/voicing/samples/release_splice.h"

#include "src/formats/text/input_error.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <numeric>

namespace halfmoon {
namespace {

constexpr double kCrossFadeSeconds = 0.01;
/// A period of the lowest pipe.
constexpr double kWidestShiftSeconds = 0.0625;
/// Left off a sample without a loop, which an editor may have faded.
constexpr double kFadedEndSeconds = 0.03;

const std::vector<float>& channelOrLast(const Recording& recording, std::size_t channel) {
    return recording.channels[std::min(channel, recording.channels.size() - 1)];
}

} // namespace

Recording withRelease(Recording held, const Recording& release) {
    if (release.rate != held.rate) {
        throw InputError(fmt::format("it is at {} Hz, and the note at {} Hz", release.rate, held.rate));
    }
    const std::int64_t fade = std::llround(kCrossFadeSeconds * held.rate);
    const std::int64_t widest = std::llround(kWidestShiftSeconds * held.rate);
    const std::int64_t start = release.markers.releaseFrame.value_or(0);
    const std::int64_t end =
        held.markers.loop ? held.markers.loop->toFrame : held.frames() - std::llround(kFadedEndSeconds * held.rate);
    if (release.frames() - start < 2 * fade || end < widest + fade) {
        throw InputError("it is too short");
    }

    std::int64_t join = end - fade;
    float best = 0;
    for (std::int64_t frame = end - fade - widest; frame <= end - fade; ++frame) {
        float likeness = 0;
        for (std::size_t channel = 0; channel < held.channels.size(); ++channel) {
            const float* tail = &held.channels[channel][frame];
            likeness += std::transform_reduce(tail, tail + fade, &channelOrLast(release, channel)[start], 0.0F);
        }
        if (likeness > best) {
            best = likeness;
            join = frame;
        }
    }
    for (std::size_t channel = 0; channel < held.channels.size(); ++channel) {
        std::vector<float>& samples = held.channels[channel];
        const std::vector<float>& dying = channelOrLast(release, channel);
        samples.resize(join + release.frames() - start);
        for (std::int64_t frame = 0; frame < release.frames() - start; ++frame) {
            const float share = std::min(static_cast<float>(frame) / static_cast<float>(fade), 1.0F);
            samples[join + frame] = std::lerp(samples[join + frame], dying[start + frame], share);
        }
    }
    held.markers.releaseFrame = join;
    if (held.markers.loop) {
        held.markers.loop->toFrame = std::max(join, held.markers.loop->fromFrame);
    }
    return held;
}

} // namespace halfmoon
