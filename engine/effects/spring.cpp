#include "engine/dsp/lag.h"
#include "engine/dsp/linear_system.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/spring_line.h"
#include "engine/effects/effect.h"

#include <bit>

namespace halfmoon::effects::spring {
namespace {

enum Control { kMix, kDecay };

// Nothing above 5 kHz gets through a spring, so the tank runs at the lowest whole division of the rate above this.
constexpr double kLowestTankRate = 11000;
constexpr double kHighestTransition = 0.43;
constexpr int kResamplerTankFrames = 32;
// No two springs are wound alike: these are the Leem KA-1210's 4672, 4887 and 4471 Hz, against the first.
constexpr std::array kTransitionRatios{1.0, 1.046, 0.957};
constexpr double kDecayLagSeconds = 0.03;

int divisionFor(double sampleRate) {
    return std::clamp(static_cast<int>(std::bit_floor(static_cast<unsigned>(sampleRate / kLowestTankRate))), 1,
                      kTickFrames);
}

class Spring final : public Effect {
public:
    explicit Spring(const EffectSetup& setup)
        : channelCount_(setup.inputChannels), division_(divisionFor(setup.sampleRate)),
          tankRate_(setup.sampleRate / division_),
          down_(windowedSinc(kResamplerTankFrames * division_, 0.49 / division_)), up_(down_),
          driver_(Cascade{
              FilterShape::highPass(setup.settings.number("low_cut_hz"), FilterShape::kButterworthQ, tankRate_)}),
          decaySeconds_(tankRate_, kDecayLagSeconds) {
        const std::vector<double>& echoesMs = setup.settings.numbers("echo_ms");
        for (std::size_t spring = 0; spring < echoesMs.size(); ++spring) {
            const double transitionHz = setup.settings.number("transition_hz") * kTransitionRatios.at(spring);
            springs_.emplace_back(
                SpringDesign{echoesMs[spring] / 1000, std::min(transitionHz, kHighestTransition * tankRate_)},
                tankRate_, kTickFrames + kResamplerTankFrames);
        }
        pickupGain_ = static_cast<float>(division_ / std::sqrt(springs_.size()));
    }

    void reset(EffectControls controls) override {
        down_.reset();
        up_.reset();
        driver_.reset();
        decaySeconds_.jumpTo(controls[kDecay].value());
        for (SpringLine& spring : springs_) {
            spring.reset(decaySeconds_.value());
        }
        pickup_ = {};
        tankFrame_ = 0;
    }

    void process(const EffectTick& tick) override {
        Tick send = average(tick.left, tick.right);
        down_.process(send);
        Tick wet{};
        for (int t = 0; t < kTickFrames; t += division_, ++tankFrame_) {
            drive_[tankFrame_] = send[t];
            wet[t] = pickupGain_ * pickup_[tankFrame_];
        }
        if (tankFrame_ == kTickFrames) {
            tankFrame_ = 0;
            runTank(decaySeconds_.follow(tick.controls[kDecay].value()));
        }
        up_.process(wet);
        mixAtEvenPower(tick.left, wet, tick.controls[kMix].frames());
        mixAtEvenPower(tick.right, wet, tick.controls[kMix].frames());
    }

    // With the mix at 0, a tail may be ringing unheard.
    bool rest(const EffectTick& /*tick*/) override { return peak(pickup_) < kSilenceLevel; }

    int outputChannels() const override { return channelCount_; }

private:
    void runTank(double decaySeconds) {
        driver_.process(drive_);
        pickup_ = {};
        for (SpringLine& spring : springs_) {
            spring.process(drive_, decaySeconds, pickup_);
        }
    }

    Tick drive_{};
    Tick pickup_{};
    int channelCount_;
    int division_;
    double tankRate_;
    Fir down_;
    Fir up_;
    LinearSystem driver_;
    Lag decaySeconds_;
    std::vector<SpringLine> springs_;
    float pickupGain_ = 0;
    int tankFrame_ = 0;
};

} // namespace

EffectType effectType() {
    SettingSpec echoes = numbersSetting("echo_ms", {33, 41}, {25, 80},
                                        "Time between echoes, for each of two or three springs. The default is the "
                                        "Accutronics Type 4; the Type 9 has 33, 37 and 41.");
    echoes.most = kTransitionRatios.size();
    return {.name = "spring",
            .summary = "A reverb tank of two or three springs, in which every echo is a rising chirp.",
            .channels = Channels::together,
            .controls = {amountControl("mix", "Reverb", 0.2F), rangeControl("decay", "Decay", {0.5F, 6}, 2.75F, "s")},
            .settings = {echoes.estimated(),
                         numberSetting("transition_hz", 4300, {2000, 4500},
                                       "Where the chirps end and the springs stop passing sound.")
                             .estimated(),
                         numberSetting("low_cut_hz", 200, {20, 1000}, "Corner of the driver's bass cut.").estimated()},
            .cost = 5,
            .make = makeEffect<Spring>};
}

} // namespace halfmoon::effects::spring
