#include "engine/dsp/peak_limiter.h"

#include "engine/dsp/units.h"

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
    release_ = static_cast<float>(1 - decayPerStep(seconds, ticksPerSecond_));
}

void PeakLimiter::reset() {
    std::ranges::fill(waiting_, Tick{});
    allowedForWaiting_ = gain_ = 1;
    heldTicksLeft_ = 0;
}

float PeakLimiter::process(std::span<Tick* const> channels) {
    float loudest = 0;
    for (std::size_t channel = 0; channel < channels.size(); ++channel) {
        loudest = std::max(loudest, peak(*channels[channel]));
        std::swap(*channels[channel], waiting_[channel]);
    }
    const float allowedForNext = ceiling_ / std::max(loudest, ceiling_);
    const float allowed = std::min(allowedForWaiting_, allowedForNext);
    allowedForWaiting_ = allowedForNext;
    if (gain_ == 1 && allowed == 1) {
        return loudest;
    }

    // A peak within 0.1 dB of the ceiling renews the hold, so a steady tone gets a steady gain.
    if (allowed < 1 && allowed < 1.01F * gain_) {
        heldTicksLeft_ = holdTicks_;
    } else if (heldTicksLeft_ > 0) {
        --heldTicksLeft_;
    }
    // The release aims a little above 1 in order to arrive.
    const float released = heldTicksLeft_ > 0 ? gain_ : gain_ + release_ * (1.01F - gain_);
    const float nextGain = std::min(released, allowed);
    const Tick gain = ramp(gain_, nextGain);
    gain_ = nextGain;
    for (Tick* channel : channels) {
        scale(*channel, gain);
    }
    return loudest;
}

} // namespace halfmoon
