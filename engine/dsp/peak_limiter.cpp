#include "engine/dsp/peak_limiter.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

#include <utility>

namespace halfmoon {
namespace {

// Longer than a cycle of the lowest pedal note, so that the gain does not ride the waveform and distort it.
constexpr double kHoldSeconds = 0.035;

} // namespace

PeakLimiter::PeakLimiter(double sampleRate, int channelCount)
    : ticksPerSecond_(sampleRate / kTickFrames), holdTicks_(static_cast<int>(kHoldSeconds * ticksPerSecond_)),
      waiting_(channelCount) {
    setCeilingDb(kDefaultCeilingDb);
    setReleaseSeconds(kDefaultReleaseSeconds);
}

void PeakLimiter::setCeilingDb(float db) {
    ceiling_ = gainFromDb(db);
}

void PeakLimiter::setReleaseSeconds(float seconds) {
    fallPerTick_ = static_cast<float>(decayPerStep(seconds, ticksPerSecond_));
}

void PeakLimiter::reset() {
    std::ranges::fill(waiting_, Tick{});
    waitingPeak_ = level_ = 0;
    gain_ = 1;
    heldTicksLeft_ = 0;
}

LimiterWork PeakLimiter::work() const {
    return {-20 * std::log10(lowestGain_), static_cast<double>(limitedTicks_) / ticksPerSecond_};
}

float PeakLimiter::process(std::span<Tick* const> channels) {
    return widest([&] {
        float loudest = 0;
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            loudest = std::max(loudest, peak(*channels[channel]));
            // std::swap() would go sample by sample.
            const Tick newest = *channels[channel];
            *channels[channel] = waiting_[channel];
            waiting_[channel] = newest;
        }
        const float coming = std::max(std::exchange(waitingPeak_, loudest), loudest);
        // A peak within 0.1 dB of the held level renews the hold, so a steady tone gets a steady gain.
        if (1.01F * coming > level_) {
            heldTicksLeft_ = holdTicks_;
        } else if (heldTicksLeft_ > 0) {
            --heldTicksLeft_;
        }
        level_ = std::max(coming, heldTicksLeft_ > 0 ? level_ : level_ * fallPerTick_);
        const float nextGain = ceiling_ / std::max(level_, ceiling_);
        if (gain_ == 1 && nextGain == 1) {
            return loudest;
        }
        const Tick gain = ramp(gain_, nextGain);
        gain_ = nextGain;
        lowestGain_ = std::min(lowestGain_, gain_);
        ++limitedTicks_;
        for (Tick* channel : channels) {
            scale(*channel, gain);
        }
        return loudest;
    });
}

} // namespace halfmoon
