#include "engine/dsp/oversampler.h"

#include "engine/dsp/units.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/oversampler.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// Of a signal in several phases, the samples `step` places after the frames from `t`. They may lie in the past.
template <std::size_t Phases>
HWY_INLINE Vector samplesAt(const std::array<TickHistory, Phases>& signal, int t, int step) {
    constexpr int kPhases = Phases;
    const int place = kPhases * kTickFrames + step;
    return loadEarlier(&signal[place % kPhases][kTickFrames + t], kTickFrames - place / kPhases);
}

/// The value half way along a run of samples that ends at `step` and takes every `apart`th.
template <std::size_t Phases, std::size_t Pairs>
HWY_INLINE Vector between(const std::array<TickHistory, Phases>& signal, const std::array<float, Pairs>& weights, int t,
                          int step, int apart) {
    constexpr int kPairs = Pairs;
    std::array sums{splat(0), splat(0)};
    HWY_UNROLL(12)
    for (int pair = 0; pair < kPairs; ++pair) {
        const Vector both =
            samplesAt(signal, t, step - apart * pair) + samplesAt(signal, t, step - apart * (2 * kPairs - 1 - pair));
        sums[pair % 2] = hn::MulAdd(both, splat(weights[pair]), sums[pair % 2]);
    }
    return sums[0] + sums[1];
}

template <int Phases, int Taps>
HWY_INLINE void doubleRate(Oversampler::Stage<Phases, Taps>& stage, Tick* phases) {
    for (int phase = 0; phase < Phases; ++phase) {
        push(phases[phase], stage.slow[phase]);
    }
    for (int t = 0; t < kTickFrames; t += kLanes) {
        std::array<Vector, 2 * Phases> fast;
        HWY_UNROLL(4)
        for (int phase = 0; phase < Phases; ++phase) {
            fast[2 * phase] = between(stage.slow, stage.weights, t, phase, 1);
            fast[2 * phase + 1] = samplesAt(stage.slow, t, phase + 1 - Taps / 2);
        }
        for (int phase = 0; phase < 2 * Phases; ++phase) {
            store(fast[phase], &phases[phase][t]);
        }
    }
}

/// There and back takes an odd number of slow samples. The later stages add one, so that it comes to whole frames.
template <int Phases, int Taps>
HWY_INLINE void halveRate(Oversampler::Stage<Phases, Taps>& stage, Tick* phases) {
    for (int phase = 0; phase < 2 * Phases; ++phase) {
        push(phases[phase], stage.fast[phase]);
    }
    for (int t = 0; t < kTickFrames; t += kLanes) {
        std::array<Vector, Phases> slow;
        HWY_UNROLL(4)
        for (int phase = 0; phase < Phases; ++phase) {
            const int step = 2 * (Phases > 1 ? phase - 1 : phase);
            slow[phase] = between(stage.fast, stage.weights, t, step, 2) + samplesAt(stage.fast, t, step + 1 - Taps);
        }
        for (int phase = 0; phase < Phases; ++phase) {
            store(slow[phase] * splat(0.5F), &phases[phase][t]);
        }
    }
}

void upsample(Oversampler::Stages& stages, int factor, Tick* phases) {
    doubleRate(stages.first, phases);
    if (factor >= 4) {
        doubleRate(stages.second, phases);
    }
    if (factor == 8) {
        doubleRate(stages.third, phases);
    }
}

void downsample(Oversampler::Stages& stages, int factor, Tick* phases) {
    if (factor == 8) {
        halveRate(stages.third, phases);
    }
    if (factor >= 4) {
        halveRate(stages.second, phases);
    }
    halveRate(stages.first, phases);
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(upsample);
HWY_EXPORT(downsample);

constexpr double kLowestFastRate = 350000;
constexpr double kKaiserBeta = 10;

/// A Kaiser-windowed sinc.
template <int Phases, int Taps>
void design(Oversampler::Stage<Phases, Taps>& stage) {
    std::array<double, Taps / 2> weights{};
    double sum = 0;
    for (int pair = 0; pair < Taps / 2; ++pair) {
        const double samples = (Taps - 1) / 2.0 - pair;
        const double place = samples / (Taps / 2.0);
        weights[pair] =
            std::cyl_bessel_i(0.0, kKaiserBeta * std::sqrt(1 - place * place)) * std::sin(kPi * samples) / samples;
        sum += 2 * weights[pair];
    }
    std::ranges::transform(weights, stage.weights.begin(), [sum](double weight) { return weight / sum; });
}

template <int Phases, int Taps>
void clear(Oversampler::Stage<Phases, Taps>& stage) {
    stage.slow = {};
    stage.fast = {};
}

template <int Phases, int Taps>
int latencyOf(const Oversampler::Stage<Phases, Taps>& /*stage*/) {
    return Phases == 1 ? Taps - 1 : Taps / Phases;
}

} // namespace

Oversampler::Oversampler(double sampleRate) {
    while (factor_ < 8 && factor_ * sampleRate < kLowestFastRate) {
        factor_ *= 2;
    }
    design(stages_.first);
    design(stages_.second);
    design(stages_.third);
}

void Oversampler::reset() {
    clear(stages_.first);
    clear(stages_.second);
    clear(stages_.third);
}

int Oversampler::latencyFrames() const {
    return latencyOf(stages_.first) + (factor_ >= 4 ? latencyOf(stages_.second) : 0) +
           (factor_ == 8 ? latencyOf(stages_.third) : 0);
}

std::span<Tick> Oversampler::up(const Tick& input) {
    phases_.front() = input;
    HWY_DYNAMIC_DISPATCH(upsample)(stages_, factor_, phases_.data());
    return std::span(phases_).first(factor_);
}

void Oversampler::down(Tick& output) {
    HWY_DYNAMIC_DISPATCH(downsample)(stages_, factor_, phases_.data());
    output = phases_.front();
}

} // namespace halfmoon
#endif
