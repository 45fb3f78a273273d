#include "engine/live/clicker.h"

#include "engine/dsp/units.h"

#include <readerwriterqueue/readerwriterqueue.h>

#include <algorithm>

namespace halfmoon {
namespace {

// A wood block: short enough to have no pitch that could clash with the music.
constexpr double kRiseSeconds = 0.0002;
constexpr double kFallSeconds = 0.006;
constexpr double kLengthSeconds = 12 * kFallSeconds;

double clickAt(double seconds, bool accented) {
    const double envelope = std::exp(-seconds / kFallSeconds) - std::exp(-seconds / kRiseSeconds);
    return (accented ? 1 : 0.5) * envelope * std::sin(kTwoPi * (accented ? 2200 : 1500) * seconds);
}

} // namespace

struct Clicker::Queue : moodycamel::ReaderWriterQueue<std::pair<LiveClock::time_point, bool>> {};

Clicker::Clicker() : queue_(std::make_unique<Queue>()), ageSeconds_(kLengthSeconds) {}

Clicker::~Clicker() = default;

void Clicker::click(LiveClock::time_point time, bool accented) {
    queue_->emplace(time, accented);
}

void Clicker::setOutput(int firstChannel, float gain) {
    firstChannel_ = std::max(firstChannel, 0);
    gain_ = gain > 0 ? std::min(gain, 1.0F) : 0;
}

void Clicker::addTo(const Block& block) {
    if (ageSeconds_ >= kLengthSeconds && queue_->peek() == nullptr) {
        return;
    }
    const int wanted = firstChannel_;
    const int first = wanted < block.channelCount ? wanted : 0;
    std::int64_t frame = block.firstFrame;
    for (std::span<float> rest = block.frames; !rest.empty(); rest = rest.subspan(block.channelCount), ++frame) {
        for (auto* next = queue_->peek(); next != nullptr && block.clock.frameAt(next->first) <= frame;
             next = queue_->peek()) {
            accented_ = next->second;
            ageSeconds_ = 0;
            queue_->pop();
        }
        if (ageSeconds_ < kLengthSeconds) {
            const float sound = gain_ * static_cast<float>(clickAt(ageSeconds_, accented_));
            ageSeconds_ += 1 / block.sampleRate;
            for (float& sample : rest.subspan(first, std::min(2, block.channelCount - first))) {
                sample = std::clamp(sample + sound, -1.0F, 1.0F);
            }
        }
    }
}

} // namespace halfmoon
