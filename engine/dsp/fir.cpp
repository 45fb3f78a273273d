#include "engine/dsp/fir.h"

#include "engine/dsp/units.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/fir.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// `tapCount` is a multiple of the tick.
void correlate(const float* taps, int tapCount, const float* samples, Tick& result) {
    // Taps one vector apart want the same samples for neighbouring vectors of the result, so each load serves them all.
    constexpr int kWays = std::min(kLanes, std::max(1, 8 / kTickVectors));
    std::array<Vector, kWays * kTickVectors> sums;
    sums.fill(splat(0));
    for (int first = 0; first < tapCount; first += kTickFrames) {
        for (int lane = first; lane < first + kLanes; lane += kWays) {
            HWY_UNROLL(4)
            for (int way = 0; way < kWays; ++way) {
                HWY_UNROLL(8)
                for (int group = 0; group < kTickVectors; ++group) {
                    const int tap = lane + way + group * kLanes;
                    HWY_UNROLL(8)
                    for (int v = 0; v < kTickVectors; ++v) {
                        Vector& sum = sums[way * kTickVectors + v];
                        sum = hn::MulAdd(splat(taps[tap]), load(samples + tap + v * kLanes), sum);
                    }
                }
            }
        }
    }
    for (int place = kWays * kTickVectors - 1; place >= kTickVectors; --place) {
        sums[place - kTickVectors] += sums[place];
    }
    for (int v = 0; v < kTickVectors; ++v) {
        store(sums[v], &result[v * kLanes]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {

HWY_EXPORT(correlate);

Fir::Fir(std::span<const float> response)
    : taps_((response.size() + kTickFrames - 1) / kTickFrames * kTickFrames),
      history_(2 * (taps_.size() / kTickFrames + 1)) {
    std::ranges::copy(response, taps_.rbegin());
}

void Fir::reset() {
    std::ranges::fill(history_, Tick{});
}

void Fir::process(Tick& signal) {
    const std::size_t ringTicks = history_.size() / 2;
    history_[next_] = history_[next_ + ringTicks] = signal;
    next_ = next_ + 1 == ringTicks ? 0 : next_ + 1;
    HWY_DYNAMIC_DISPATCH(correlate)(taps_.data(), static_cast<int>(taps_.size()), history_[next_].data() + 1, signal);
}

std::vector<float> windowedSinc(int length, double cutoff) {
    std::vector<float> taps(length);
    for (int tap = 0; tap < length; ++tap) {
        const double place = tap - 0.5 * (length - 1);
        const double angle = kTwoPi * place / (length + 1);
        const double blackman = 0.42 + 0.5 * std::cos(angle) + 0.08 * std::cos(2 * angle);
        const double sinc = place == 0 ? 2 * cutoff : std::sin(kTwoPi * cutoff * place) / (kPi * place);
        taps[tap] = static_cast<float>(blackman * sinc);
    }
    return taps;
}

} // namespace halfmoon
#endif
