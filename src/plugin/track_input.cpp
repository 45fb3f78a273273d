#include "src/plugin/track_input.h"

#include "src/instrument/input_source.h"

#include <cmath>

namespace halfmoon {

void TrackInput::write(const float* left, const float* right, std::size_t frames) {
    const std::array channels{left != nullptr ? left : right, right != nullptr ? right : left};
    for (std::size_t side = 0; side < channels.size(); ++side) {
        for (std::size_t frame = 0; frame < frames; ++frame) {
            const float sample = channels[side] != nullptr ? channels[side][frame] : 0;
            rings_[side][(written_ + frame) % kMostFrames] = std::isfinite(sample) ? sample : 0;
        }
    }
    written_ += frames;
}

void TrackInput::read(std::span<Tick> channels) {
    static_assert(kMostFrames % kTickFrames == 0, "a tick never wraps round the ring");
    for (std::size_t side = 0; side < channels.size(); ++side) {
        copyTick(&rings_[side][read_ % kMostFrames], channels[side].data());
    }
    read_ += kTickFrames;
}

Description rotaryEffect(TrackInput& input) {
    Description effect;
    effect.id = "rotary";
    ConsoleSpec& spec = effect.spec;
    spec.sources.push_back({"input", std::make_shared<InputSource<TrackInput>>(input)});
    BusSpec output{.name = "main", .inputs = {{"input"}}, .channels = {0, 1}};
    for (const char* name : {"amplifier", "rotary"}) {
        output.chain.push_back(declareEffect(*findEffectType(name), name, spec.controls));
    }
    spec.buses.push_back(std::move(output));
    return effect;
}

} // namespace halfmoon
