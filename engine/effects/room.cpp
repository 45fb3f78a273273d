#include "engine/dsp/lag.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/room_network.h"
#include "engine/effects/widened.h"

namespace halfmoon::effects::room {
namespace {

enum Control { kMix, kSize, kDecay, kBassDecay, kTrebleDecay, kPreDelay, kHighCut, kMotion, kWidth };

constexpr float kLongestPreDelayMs = 200;
constexpr double kLagSeconds = 0.02;
// The controls of RoomNetwork::Sound, which is worked out once a tick.
constexpr std::array kSoundControls{kDecay, kBassDecay, kTrebleDecay, kHighCut, kMotion};

class Room : public Effect {
public:
    explicit Room(const EffectSetup& setup)
        : network_(setup.sampleRate, setup.inputChannels, kLongestPreDelayMs / 1000, setup.seed),
          lags_(kWidth, Lag(setup.sampleRate, kLagSeconds)) {}

    void reset(EffectControls controls) override {
        for (const Control control : kSoundControls) {
            lags_[control].jumpTo(lagged(controls, control));
        }
        network_.reset(shapeOf(controls), sound());
    }

    void process(const EffectTick& tick) override {
        bool moving = false;
        for (const Control control : kSoundControls) {
            if (tick.controls[control].moving() || lags_[control].moving()) {
                lags_[control].follow(lagged(tick.controls, control));
                moving = true;
            }
        }
        if (moving) {
            network_.setSound(sound());
        }
        network_.process(tick.left, tick.right, shapeOf(tick.controls), halves_);

        // The first half is the middle and the second the side, turned so that the power stays the same.
        const Tick& width = tick.controls[kWidth].frames();
        Tick left;
        Tick right;
        for (int t = 0; t < kTickFrames; ++t) {
            const float middle = halves_[0][t] * std::sqrt(2 - width[t] * width[t]);
            left[t] = middle + width[t] * halves_[1][t];
            right[t] = middle - width[t] * halves_[1][t];
        }
        mixAtEvenPower(tick.left, left, tick.controls[kMix].frames());
        mixAtEvenPower(tick.right, right, tick.controls[kMix].frames());
    }

    // With the mix at 0, a tail may be ringing unheard.
    bool rest(const EffectTick& /*tick*/) override { return peak(halves_[0]) < kSilenceLevel; }

private:
    static RoomShape shapeOf(EffectControls controls) {
        return {controls[kSize].value(), controls[kPreDelay].value() / 1000};
    }

    /// Times and frequencies move evenly in their logarithm.
    static double lagged(EffectControls controls, Control control) {
        const double value = controls[control].value();
        return control == kMotion ? value : std::log(value);
    }

    RoomNetwork::Sound sound() const {
        const auto value = [this](Control control) { return std::exp(lags_[control].value()); };
        const double decay = value(kDecay);
        return {
            {decay * value(kBassDecay), decay, decay * value(kTrebleDecay)}, value(kHighCut), lags_[kMotion].value()};
    }

    RoomNetwork network_;
    std::array<Tick, 2> halves_{};
    std::vector<Lag> lags_;
};

} // namespace

EffectType effectType() {
    return {.name = "room",
            .summary = "A dense stereo reverb, from a parlour to a cathedral, with its decay set by band.",
            .channels = Channels::together,
            .controls = {amountControl("mix", "Room", 0.15F), amountControl("size", "Size", 0.4F),
                         rangeControl("decay", "Decay at 1 kHz", {0.3F, 12}, 1.4F, "s"),
                         rangeControl("bass_decay", "Decay at 125 Hz", {0.5F, 2}, 1.2F, "×"),
                         rangeControl("treble_decay", "Decay at 8 kHz", {0.2F, 1}, 0.5F, "×"),
                         rangeControl("pre_delay", "Pre-delay", {0, kLongestPreDelayMs}, 10, "ms"),
                         rangeControl("high_cut", "High cut", {1000, 20000}, 8000, "Hz"),
                         amountControl("motion", "Motion", 0.2F), amountControl("width", "Width", 1)},
            .cost = 5,
            .make = makeEffect<Widened<Room>>};
}

} // namespace halfmoon::effects::room
