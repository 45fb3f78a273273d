#include "src/plugin/track_input.h"

#include <cmath>

namespace halfmoon {
namespace {

class TrackSource final : public Source, public SourcePlan {
public:
    explicit TrackSource(TrackInput& input) : input_(input) {}

    void handle(const Event& /*event*/, int /*frameInTick*/) override {}
    void render(std::span<Tick> channels) override { input_.read(channels); }

    std::vector<PortSpec> ports() const override { return {{"sound", 2}}; }
    int cost() const override { return 0; }
    std::unique_ptr<Source> build(const SourceSetup& /*setup*/) const override {
        return std::make_unique<TrackSource>(input_);
    }

private:
    TrackInput& input_;
};

} // namespace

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
    spec.sources.push_back({"input", std::make_shared<TrackSource>(input)});
    BusSpec output{.name = "main", .inputs = {{"input"}}, .channels = {0, 1}};
    for (const char* name : {"amplifier", "rotary"}) {
        output.chain.push_back(declareEffect(*findEffectType(name), name, spec.controls));
    }
    spec.buses.push_back(std::move(output));
    return effect;
}

} // namespace halfmoon
