#include "engine/tonewheel/percussion.h"

#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

namespace halfmoon {
namespace {

constexpr int kNormal = 0;
constexpr int kFast = 0;
constexpr int kSecond = 0;

// Stray capacitance bridges the resistor that Normal puts in series with the drawbar sound.
constexpr double kDropCornerHz = 4000;

} // namespace

void PercussionPlan::declareControls(ControlTable& table) {
    controls = {
        table.add(switchControl("percussion.enabled", "Percussion", false)),
        table.add(choiceControl("percussion.volume", "Percussion volume", {"normal", "soft"}, kNormal)),
        table.add(choiceControl("percussion.decay", "Percussion decay", {"fast", "slow"}, kFast)),
        table.add(choiceControl("percussion.harmonic", "Percussion harmonic", {"second", "third"}, kSecond)),
        table.add(rangeControl("percussion.level", "Percussion level", {-18, 12}, 0, "dB")),
        table.add(rangeControl("percussion.fast_time", "Fast decay time", {0.01F, 1}, 0.25F, "s")),
        table.add(rangeControl("percussion.slow_time", "Slow decay time", {0.5F, 10}, 1.03F, "s")),
        table.add(switchControl("percussion.keep_one_foot", "Keep the 1' drawbar", false)),
        table.add(switchControl("percussion.keep_volume", "No drop in volume", false)),
        table.add(switchControl("percussion.every_key", "Strike on every key", false)),
    };
}

std::vector<SettingSpec> Percussion::settings() {
    return {
        numberSetting("normal_db", 8, {-20, 20}, "Normal, Slow strike against a drawbar at 8").estimated(),
        numberSetting("soft_db", -6, {-30, 0}, "Soft against Normal").estimated(),
        numberSetting("fast_db", 3.5, {0, 12}, "Fast against Slow"),
        numberSetting("drop_db", -6, {-20, 0}, "What Normal takes from the drawbar sound"),
        numberSetting("treble_drop_db", -3, {-20, 0}, "The same in the treble").estimated(),
        numberSetting("recharge_ms", 34, {1, 1000}, "Time constant of the capacitor's recharge"),
        numberSetting("cut_off", 0.6, {0.05, 0.95}, "Share of the full charge at which the tone is gone"),
    };
}

Percussion::Percussion(const PercussionPlan& plan, double sampleRate)
    : plan_(plan), sampleRate_(sampleRate), cutOffCharge_(plan.settings.single("cut_off")),
      rechargeShare_(static_cast<float>(1 - decayPerStep(plan.settings.number("recharge_ms") / 1000, sampleRate))),
      normalGain_(gainFromDb(plan.settings.single("normal_db"))),
      softGain_(gainFromDb(plan.settings.single("soft_db"))), fastGain_(gainFromDb(plan.settings.single("fast_db"))),
      dropFilter_(kDropCornerHz, gainFromDb(plan.settings.number("drop_db")),
                  gainFromDb(plan.settings.number("treble_drop_db")), sampleRate),
      drop_(sampleRate, 0), everyKey_(sampleRate, 0), tickEdge_(Edge::straightOverTick()) {
    wheelCharges_.fill(1);
}

void Percussion::settle() {
    drop_.jumpTo(drop_.target());
    everyKey_.jumpTo(everyKey_.target());
}

void Percussion::follow(std::span<const float> values, int presetKey, int frameInTick) {
    runTo(frameInTick);
    const PercussionPlan::Controls& control = plan_.controls;
    const bool normal = values[control.volume] == kNormal;
    const bool fast = values[control.decay] == kFast;
    active_ = values[control.enabled] != 0 && presetKey == kRightSetKey;
    stealsBusbar_ = active_ && values[control.keepsOneFoot] == 0;
    if (everyKey_.restsAt(0)) {
        // Keys that are down when the modification is switched in must not strike again.
        wheelCharges_.fill(charge_);
    }
    everyKey_.setTarget(values[control.everyKey], frameInTick);

    taps_ = {};
    if (active_) {
        taps_[values[control.harmonic] == kSecond ? plan_.secondBusbar : plan_.thirdBusbar] =
            gainFromDb(values[control.levelDb]) * normalGain_ * (normal ? 1 : softGain_) * (fast ? fastGain_ : 1);
    }
    drop_.setTarget(active_ && normal && values[control.keepsVolume] == 0 ? 1 : 0, frameInTick);
    const double secondsToCutOff = values[fast ? control.fastSeconds : control.slowSeconds];
    drainShare_ = static_cast<float>(1 - decayPerStep(secondsToCutOff / -std::log(cutOffCharge_), sampleRate_));
}

void Percussion::switchContact(int division, int busbar, bool closed, int frameInTick) {
    if (division == plan_.division && busbar == plan_.triggerBusbar) {
        runTo(frameInTick);
        closedTriggers_ += closed ? 1 : -1;
    }
}

// Over so few frames, either exponential is as good as straight.
void Percussion::runTo(int frameInTick) {
    const bool draining = active_ && closedTriggers_ > 0;
    const float slope = draining ? -drainShare_ * charge_ : rechargeShare_ * (1 - charge_);
    for (int t = framesRun_; t < frameInTick; ++t) {
        charges_[t] = charge_ + slope * static_cast<float>(t - framesRun_);
    }
    charge_ += slope * static_cast<float>(frameInTick - framesRun_);
    framesRun_ = frameInTick;
}

// A triode's gain grows about as the square of the voltage above its cut-off.
float Percussion::gainAt(float charge) const {
    const float excess = charge - cutOffCharge_;
    const float opening = 0.5F * (excess + std::abs(excess)) * (1 / (1 - cutOffCharge_));
    return opening * opening;
}

void Percussion::shapeWheels(BusbarNetwork& network, int line) {
    everyKey_.advance();
    if (everyKey_.restsAt(0)) {
        return;
    }
    const float share = std::min(1.0F, 2 * everyKey_.frames().back());
    const float drainShare = std::min(1.0F, kTickFrames * drainShare_);
    const float rechargeShare = std::min(1.0F, kTickFrames * rechargeShare_);
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        float& charge = wheelCharges_[wheel];
        charge += network.isTapped(line, wheel) ? -drainShare * charge : rechargeShare * (1 - charge);
        network.setEnvelope(line, wheel, std::lerp(1.0F, gainAt(charge), share), tickEdge_);
    }
}

void Percussion::process(Tick& strike, Tick& drawbarSound) {
    widest([&] {
        runTo(kTickFrames);
        framesRun_ = 0;
        for (int t = 0; t < kTickFrames; ++t) {
            strike[t] *= std::max(gainAt(charges_[t]), 2 * everyKey_.frames()[t] - 1);
        }

        drop_.advance();
        if (drop_.restsAt(0)) {
            dropFilter_.reset();
            return;
        }
        Tick dropped = drawbarSound;
        dropFilter_.process(dropped);
        blend(drawbarSound, dropped, drop_.frames());
    });
}

} // namespace halfmoon
