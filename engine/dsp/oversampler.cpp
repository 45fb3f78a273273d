#include "engine/dsp/oversampler.h"

#include "engine/dsp/units.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/oversampler.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Taps = Oversampler::Taps;
using History = Oversampler::History;

HWY_INLINE void push(const Tick& tick, History& history) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        store(load(&history[kTickFrames + t]), &history[t]);
        store(load(&tick[t]), &history[kTickFrames + t]);
    }
}

template <int PhaseCount>
HWY_INLINE void interpolatePhases(const Taps* taps, const History& input, Tick* phases) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        std::array<Vector, PhaseCount> sums;
        sums.fill(splat(0));
        for (int tap = 0; tap < Oversampler::kTapsPerPhase; ++tap) {
            const Vector samples = load(&input[kTickFrames + t - tap]);
            for (int phase = 0; phase < PhaseCount; ++phase) {
                sums[phase] = hn::MulAdd(splat(taps[phase][tap]), samples, sums[phase]);
            }
        }
        for (int phase = 0; phase < PhaseCount; ++phase) {
            store(sums[phase], &phases[phase][t]);
        }
    }
}

void upsample(std::span<const Taps> taps, const Tick& tick, History& input, Tick* phases) {
    push(tick, input);
    if (taps.size() == 8) {
        interpolatePhases<8>(taps.data(), input, phases);
    } else if (taps.size() == 4) {
        interpolatePhases<4>(taps.data(), input, phases);
    } else {
        interpolatePhases<2>(taps.data(), input, phases);
    }
}

void downsample(std::span<const Taps> taps, const Tick* phases, History* histories, Tick& output) {
    const auto count = static_cast<int>(taps.size());
    for (int phase = 0; phase < count; ++phase) {
        push(phases[phase], histories[phase]);
    }
    constexpr int kWays = 8;
    for (int t = 0; t < kTickFrames; t += kLanes) {
        std::array<Vector, kWays> sums;
        sums.fill(splat(0));
        for (int phase = 0; phase < count; ++phase) {
            // Going back `phase` fast steps from a frame lands late in the frame before.
            const float* newest =
                phase == 0 ? &histories[0][kTickFrames + t] : &histories[count - phase][kTickFrames + t - 1];
            for (int tap = 0; tap < Oversampler::kTapsPerPhase; tap += kWays) {
                for (int way = 0; way < kWays; ++way) {
                    sums[way] = hn::MulAdd(splat(taps[phase][tap + way]), load(newest - tap - way), sums[way]);
                }
            }
        }
        const Vector total = ((sums[0] + sums[1]) + (sums[2] + sums[3])) + ((sums[4] + sums[5]) + (sums[6] + sums[7]));
        store(total * splat(1.0F / static_cast<float>(count)), &output[t]);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(upsample);
HWY_EXPORT(downsample);

constexpr double kLowestFastRate = 350000;
constexpr double kKaiserBeta = 9.5;

int factorFor(double sampleRate) {
    int factor = 2;
    while (factor < 8 && factor * sampleRate < kLowestFastRate) {
        factor *= 2;
    }
    return factor;
}

/// A Kaiser-windowed sinc that cuts at half the slow rate, `frames` from its middle.
double lowPassAt(double frames) {
    const double place = frames / (Oversampler::kLatencyFrames / 2.0);
    if (std::abs(place) > 1) {
        return 0;
    }
    const double window =
        std::cyl_bessel_i(0.0, kKaiserBeta * std::sqrt(1 - place * place)) / std::cyl_bessel_i(0.0, kKaiserBeta);
    return frames == 0 ? 1 : window * std::sin(kPi * frames) / (kPi * frames);
}

} // namespace

Oversampler::Oversampler(double sampleRate)
    : taps_(factorFor(sampleRate)), phases_(taps_.size()), shaped_(taps_.size()) {
    for (std::size_t phase = 0; phase < taps_.size(); ++phase) {
        const double between = static_cast<double>(phase) / static_cast<double>(taps_.size());
        for (int tap = 0; tap < kTapsPerPhase; ++tap) {
            taps_[phase][tap] = static_cast<float>(lowPassAt(tap + between - kLatencyFrames / 2.0));
        }
    }
}

void Oversampler::reset() {
    input_ = {};
    std::ranges::fill(shaped_, History{});
}

std::span<Tick> Oversampler::up(const Tick& input) {
    HWY_DYNAMIC_DISPATCH(upsample)(taps_, input, input_, phases_.data());
    return phases_;
}

void Oversampler::down(Tick& output) {
    HWY_DYNAMIC_DISPATCH(downsample)(taps_, phases_.data(), shaped_.data(), output);
}

} // namespace halfmoon
#endif
