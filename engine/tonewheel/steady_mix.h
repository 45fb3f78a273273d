#pragma once

#include "engine/tonewheel/crosstalk.h"

namespace halfmoon {

/// A sum of terminals at steady gains, worked out as a sum of the wheels behind them. That takes each wheel once,
/// however many terminals it leaks into.
class SteadyMix {
public:
    float gain(int terminal) const { return gains_[terminal]; }

    /// Takes effect with the next follow().
    void setGain(int terminal, float gain) {
        gains_[terminal] = gain;
        changed_.set(terminal);
    }

    void follow(const Crosstalk& crosstalk);

    /// The wheels that render() will read.
    const WheelSet& wheels() const { return wheels_; }
    void render(const WheelTicks& wheels, Tick& sum) const {
        sumTerms(wheels.data(), std::span(terms_).first(termCount_), sum);
    }

private:
    void spread(int terminal, std::span<const Term> leaks);
    void weigh(int wheel);

    std::array<float, kWheelSlots> gains_{};
    WheelSet changed_;
    // In fixed point, so that taking a terminal away undoes adding it, and silence is exact.
    std::array<std::int64_t, kWheelSlots> spreadGains_{};
    std::array<std::int64_t, kWheelSlots> leakSums_{};
    float leakGain_ = 0;
    WheelSet wheels_;
    // One for each of `wheels_`, in no order.
    std::array<Term, kWheelSlots> terms_{};
    std::array<std::uint8_t, kWheelSlots> termPlaces_{};
    std::uint8_t termCount_ = 0;
};

} // namespace halfmoon
