#pragma once

#include "src/formats/description/description.h"

namespace halfmoon {

/// Brings sound from outside into an engine. `Input` has channelCount() and read(std::span<Tick>), and must outlive it.
template <typename Input>
class InputSource final : public Source, public SourcePlan {
public:
    explicit InputSource(Input& input) : input_(input) {}

    void handle(const Event& /*event*/, int /*frameInTick*/) override {}
    void render(std::span<Tick> channels) override { input_.read(channels); }

    std::vector<PortSpec> ports() const override { return {{"sound", input_.channelCount()}}; }
    int cost() const override { return 0; }
    std::unique_ptr<Source> build(const SourceSetup& /*setup*/) const override {
        return std::make_unique<InputSource>(input_);
    }

private:
    Input& input_;
};

} // namespace halfmoon
