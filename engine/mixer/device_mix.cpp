#include "engine/mixer/device_mix.h"

#include "engine/dsp/widest.h"

#include <numbers>

namespace halfmoon {
namespace {

template <std::size_t Extent>
void interleave(std::span<const Tick, Extent> channels, float* __restrict frames) {
    for (std::size_t t = 0; t < kTickFrames; ++t) {
        for (std::size_t channel = 0; channel < channels.size(); ++channel) {
            frames[t * channels.size() + channel] = channels[channel][t];
        }
    }
}

} // namespace

DeviceMix::DeviceMix(const std::vector<DeviceInput>& inputs, int channelCount, double sampleRate)
    : sums_(channelCount) {
    for (const DeviceInput& input : inputs) {
        latencyFrames_ = std::max(latencyFrames_, input.outlet.latencyFrames);
        foldedDown_ = foldedDown_ || std::ranges::max(input.channels) >= channelCount;
    }
    for (const DeviceInput& input : inputs) {
        route(input);
    }
    std::vector<float> gains(channelCount);
    for (const Route& route : routes_) {
        gains[route.toChannel] += route.gain;
    }
    if (std::ranges::max(gains) > 1) {
        limiter_.emplace(sampleRate, channelCount);
        latencyFrames_ += PeakLimiter::kLatencyFrames;
    }
    for (Tick& sum : sums_) {
        sumPointers_.push_back(&sum);
    }
}

void DeviceMix::route(const DeviceInput& input) {
    const bool mono = input.channels.size() == 1 || channelCount() == 1;
    std::vector<int> channels = input.channels;
    if (foldedDown_) {
        channels = channelCount() == 1 ? std::vector{0} : std::vector{0, 1};
    }
    // One loudspeaker's sound, spread over two, keeps its power.
    const float gain = mono && channels.size() == 2 ? std::numbers::sqrt2_v<float> / 2 : 1;
    const TickDelay delay(latencyFrames_ - input.outlet.latencyFrames);
    for (int place = 0; place < std::ssize(channels); ++place) {
        if (!mono) {
            routes_.push_back({input.outlet, place % 2, channels[place], gain, delay});
            continue;
        }
        const float share = gain / static_cast<float>(input.outlet.channels);
        for (int from = 0; from < input.outlet.channels; ++from) {
            routes_.push_back({input.outlet, from, channels[place], share, delay});
        }
    }
}

void DeviceMix::mix(int tick, float* frames) {
    widest([&] {
        std::ranges::fill(sums_, Tick{});
        for (Route& route : routes_) {
            Tick signal = route.outlet.at(tick, route.fromChannel);
            route.delay.process(signal);
            add(sums_[route.toChannel], signal, route.gain);
        }
        if (limiter_) {
            limiter_->process(sumPointers_);
        }
        // With its stride known, the common case is a few shuffles.
        if (channelCount() == 2) {
            interleave(std::span<const Tick, 2>(sums_), frames);
        } else {
            interleave(std::span<const Tick>(sums_), frames);
        }
    });
}

} // namespace halfmoon
