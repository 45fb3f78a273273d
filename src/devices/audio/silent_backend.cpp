#include "src/devices/audio/backends.h"

namespace halfmoon {
namespace {

constexpr int kSilentBlockFrames = 256;
/// A machine that has fallen further behind does not try to catch up.
constexpr auto kMostLateness = std::chrono::milliseconds(100);

void pace(const std::stop_token& stop, RenderGate& gate, AudioFormat format) {
    using Clock = std::chrono::steady_clock;
    const auto blockTime = std::chrono::nanoseconds(std::chrono::seconds(kSilentBlockFrames)) / format.sampleRate;
    std::vector<float> block(std::size_t{kSilentBlockFrames} * format.channels);
    for (Clock::time_point due = Clock::now(); !stop.stop_requested(); std::this_thread::sleep_until(due)) {
        gate.pull(block.data(), kSilentBlockFrames);
        due = std::max(due + blockTime, Clock::now() - kMostLateness);
    }
}

} // namespace

std::unique_ptr<AudioStream> openSilence(AudioFormat format) {
    const auto gate = std::make_shared<RenderGate>(format.channels);
    const auto thread = std::make_shared<std::jthread>([=](const std::stop_token& stop) { pace(stop, *gate, format); });
    return std::make_unique<AudioStream>(format, 0, gate, [thread](bool) {
        *thread = {};
        return std::future<void>();
    });
}

} // namespace halfmoon
