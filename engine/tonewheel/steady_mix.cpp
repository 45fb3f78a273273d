#include "engine/tonewheel/steady_mix.h"

namespace halfmoon {
namespace {

// A leak is under 1, so this leaves room for gains far beyond any sound.
constexpr float kGainUnits = 0x1p26F;
constexpr float kLeakUnits = 0x1p26F;

} // namespace

void SteadyMix::follow(const Crosstalk& crosstalk) {
    if (crosstalk.gain() != leakGain_) {
        leakGain_ = crosstalk.gain();
        for (int wheel = kHarnessSlot; wheel <= kWheelCount; ++wheel) {
            weigh(wheel);
        }
    }
    if (!changed_.any()) {
        return;
    }
    for (const int terminal : changed_) {
        spread(terminal, crosstalk.leaksInto(terminal));
    }
    for (const int wheel : crosstalk.wheelsBehind(std::exchange(changed_, {}))) {
        weigh(wheel);
    }
}

void SteadyMix::spread(int terminal, std::span<const Term> leaks) {
    const auto gain = static_cast<std::int64_t>(gains_[terminal] * kGainUnits);
    const std::int64_t change = gain - std::exchange(spreadGains_[terminal], gain);
    for (const Term& leak : leaks) {
        leakSums_[leak.row] += change * static_cast<std::int64_t>(leak.gain * kLeakUnits);
    }
}

void SteadyMix::weigh(int wheel) {
    const float gain = gains_[wheel] + leakGain_ / (kGainUnits * kLeakUnits) * static_cast<float>(leakSums_[wheel]);
    std::uint8_t& place = termPlaces_[wheel];
    if (gain != 0) {
        if (!wheels_.has(wheel)) {
            place = termCount_++;
            wheels_.set(wheel);
        }
        terms_[place] = {wheel, gain};
    } else if (wheels_.has(wheel)) {
        terms_[place] = terms_[--termCount_];
        termPlaces_[terms_[place].row] = place;
        wheels_.set(wheel, false);
    }
}

} // namespace halfmoon
