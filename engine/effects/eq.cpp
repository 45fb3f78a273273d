#include "engine/dsp/lag.h"
#include "engine/dsp/mixing.h"
#include "engine/dsp/morphing_filter.h"
#include "engine/effects/effect.h"

namespace halfmoon::effects::eq {
namespace {

enum Control {
    kLowCut,
    kBass,
    kBassHz,
    kLowMid,
    kLowMidHz,
    kLowMidQ,
    kHighMid,
    kHighMidHz,
    kHighMidQ,
    kTreble,
    kTrebleHz,
    kHighCut,
    kGain
};

// A cut at its outer end is out of the circuit.
constexpr Range kLowCutHz{10, 1000};
constexpr Range kHighCutHz{40, 20000};
constexpr Range kBandDb{-15, 15};
constexpr Range kBellQ{0.3F, 8};
constexpr double kLagSeconds = 0.02;

enum class Kind { lowCut, lowShelf, bell, highShelf, highCut };

/// One section and its controls. While it is flat it costs nothing and changes no bit.
class Band {
public:
    /// A band's gain, frequency and Q are declared in that order, from `first`; a cut has its frequency alone.
    Band(Kind kind, Control first, double sampleRate)
        : kind_(kind), first_(first), sampleRate_(sampleRate), amount_(sampleRate, kLagSeconds), logHz_(amount_),
          logQ_(amount_) {}

    void reset(EffectControls controls) {
        follow(controls, &Lag::jumpTo);
        filter_.reset(shape());
    }

    void process(Tick& signal, EffectControls controls) {
        const int count = isCut() ? 1 : (kind_ == Kind::bell ? 3 : 2);
        if (lagging() || std::ranges::any_of(controls.subspan(first_, count), &Glide::moving)) {
            if (!lagging() && amount_.value() == 0) {
                filter_.reset(shape());
            }
            follow(controls, &Lag::follow);
            filter_.process(signal, shape());
        } else if (amount_.value() != 0) {
            filter_.process(signal);
        }
    }

private:
    bool isCut() const { return kind_ == Kind::lowCut || kind_ == Kind::highCut; }
    bool lagging() const { return amount_.moving() || logHz_.moving() || logQ_.moving(); }

    template <typename Move>
    void follow(EffectControls controls, Move move) {
        const double value = controls[first_].value();
        const double outerHz = kind_ == Kind::lowCut ? kLowCutHz.minimum : kHighCutHz.maximum;
        (amount_.*move)(isCut() ? static_cast<double>(value != outerHz) : value);
        (logHz_.*move)(std::log(isCut() ? value : controls[first_ + 1].value()));
        (logQ_.*move)(std::log(kind_ == Kind::bell ? controls[first_ + 2].value() : FilterShape::kButterworthQ));
    }

    FilterShape shape() const {
        const double hz = std::exp(logHz_.value());
        const double q = std::exp(logQ_.value());
        const double amount = amount_.value();
        if (kind_ == Kind::bell) {
            return FilterShape::bell(hz, q, amount, sampleRate_);
        }
        if (!isCut()) {
            return (kind_ == Kind::lowShelf ? FilterShape::lowShelf : FilterShape::highShelf)(hz, amount, sampleRate_);
        }
        FilterShape cut = (kind_ == Kind::lowCut ? FilterShape::highPass : FilterShape::lowPass)(hz, q, sampleRate_);
        cut.inputMix = std::lerp(1.0, cut.inputMix, amount);
        cut.bandMix *= amount;
        cut.lowMix *= amount;
        return cut;
    }

    Kind kind_;
    Control first_;
    double sampleRate_;
    // Decibels; for a cut, 0 when out and 1 when in.
    Lag amount_;
    Lag logHz_;
    Lag logQ_;
    MorphingFilter filter_;
};

class Eq final : public Effect {
public:
    // Each cut is two Butterworth sections (Linkwitz-Riley), so a low and a high cut at one frequency add up flat.
    explicit Eq(const EffectSetup& setup)
        : bands_{{Kind::lowCut, kLowCut, setup.sampleRate},   {Kind::lowCut, kLowCut, setup.sampleRate},
                 {Kind::lowShelf, kBass, setup.sampleRate},   {Kind::bell, kLowMid, setup.sampleRate},
                 {Kind::bell, kHighMid, setup.sampleRate},    {Kind::highShelf, kTreble, setup.sampleRate},
                 {Kind::highCut, kHighCut, setup.sampleRate}, {Kind::highCut, kHighCut, setup.sampleRate}} {}

    void reset(EffectControls controls) override {
        for (Band& band : bands_) {
            band.reset(controls);
        }
    }

    void process(const EffectTick& tick) override {
        for (Band& band : bands_) {
            band.process(tick.left, tick.controls);
        }
        scale(tick.left, gainsFromDb(tick.controls[kGain]));
    }

    // A second without a moving control has outlasted every lag.
    bool rest(const EffectTick& /*tick*/) override { return true; }

private:
    std::vector<Band> bands_;
};

} // namespace

EffectType effectType() {
    return {.name = "eq",
            .summary = "Two shelves, two bells, and low and high cuts steep enough to split off a subwoofer.",
            .controls = {rangeControl("low_cut", "Low cut", kLowCutHz, kLowCutHz.minimum, "Hz"),
                         rangeControl("bass", "Bass", kBandDb, 0, "dB"),
                         rangeControl("bass_hz", "Bass corner", {40, 800}, 150, "Hz"),
                         rangeControl("low_mid", "Low middle", kBandDb, 0, "dB"),
                         rangeControl("low_mid_hz", "Low middle frequency", {40, 2000}, 400, "Hz"),
                         rangeControl("low_mid_q", "Low middle Q", kBellQ, 1, {}),
                         rangeControl("high_mid", "High middle", kBandDb, 0, "dB"),
                         rangeControl("high_mid_hz", "High middle frequency", {400, 12000}, 2000, "Hz"),
                         rangeControl("high_mid_q", "High middle Q", kBellQ, 1, {}),
                         rangeControl("treble", "Treble", kBandDb, 0, "dB"),
                         rangeControl("treble_hz", "Treble corner", {1000, 12000}, 4000, "Hz"),
                         rangeControl("high_cut", "High cut", kHighCutHz, kHighCutHz.maximum, "Hz"),
                         rangeControl("gain", "Gain", {-24, 12}, 0, "dB")},
            .cost = 2,
            .make = makeEffect<Eq>};
}

} // namespace halfmoon::effects::eq
