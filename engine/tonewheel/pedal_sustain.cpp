#include "engine/tonewheel/pedal_sustain.h"

#include "engine/dsp/units.h"

#include <utility>

namespace halfmoon {
namespace {

// As long as the contacts of the note before take to open, which it hides.
constexpr double kAttackSeconds = 0.006;
// For a note that still rings when the sustain is switched off.
constexpr double kDampedSeconds = 0.08;
constexpr double kDecayDb = -60;
constexpr float kInaudibleGain = 1e-4F;

} // namespace

PedalSustain::Plan PedalSustain::declareControls(int division, const std::string& divisionName, ControlTable& table) {
    return {division, table.add(switchControl(divisionName + ".string_bass", "Pedal sustain", false)),
            table.add(rangeControl(divisionName + ".string_bass_decay", "Sustain time", {0.2F, 8}, 1.5F, "s"))};
}

PedalSustain::PedalSustain(const Plan& plan, double sampleRate)
    : plan_(plan), ticksPerSecond_(sampleRate / kTickFrames),
      attackPerTick_(static_cast<float>(1 / (kAttackSeconds * ticksPerSecond_))) {}

void PedalSustain::follow(std::span<const float> values) {
    const double seconds = values[plan_.enabledControl] != 0 ? values[plan_.decayControl] : kDampedSeconds;
    decayPerTick_ = static_cast<float>(gainFromDb(kDecayDb / (seconds * ticksPerSecond_)));
}

std::optional<int> PedalSustain::press() {
    ++heldCount_;
    closing_ = false;
    return std::exchange(ringingKey_, std::nullopt);
}

bool PedalSustain::release(int key, std::span<const float> values) {
    --heldCount_;
    if (heldCount_ > 0 || values[plan_.enabledControl] == 0) {
        return false;
    }
    ringingKey_ = key;
    closing_ = true;
    return true;
}

std::optional<int> PedalSustain::process(Tick& sound) {
    if (!closing_ && gain_ == 1) {
        return std::nullopt;
    }
    const float from = gain_;
    gain_ = closing_ ? gain_ * decayPerTick_ : std::min(1.0F, gain_ + attackPerTick_);
    const bool hasDiedAway = closing_ && gain_ < kInaudibleGain;
    if (hasDiedAway) {
        gain_ = 0;
    }
    scale(sound, ramp(from, gain_));
    return hasDiedAway ? std::exchange(ringingKey_, std::nullopt) : std::nullopt;
}

} // namespace halfmoon
