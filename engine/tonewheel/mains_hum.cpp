#include "engine/tonewheel/mains_hum.h"

#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

constexpr std::array kMainsHz{60.0, 50.0};

} // namespace

MainsHum::Controls MainsHum::declareControls(const std::string& sourceName, ControlTable& table) {
    return {table.add(amountControl(sourceName + ".hum", "Mains hum", 0)),
            table.add(choiceControl(sourceName + ".mains_hz", "Mains, Hz", {"60", "50"}, 0))};
}

std::vector<SettingSpec> MainsHum::settings() {
    return {numberSetting("hum_db", -47, {-100, -20},
                          "Each of the hum's two tones against level_db, with its control at 0.5")};
}

MainsHum::MainsHum(const Controls& controls, const Settings& settings, std::span<const float> values, double sampleRate)
    : controls_(controls), sampleRate_(sampleRate),
      halfwayGain_(gainFromDb(settings.single("level_db") + settings.single("hum_db"))), gain_(sampleRate, 0) {
    follow(values, 0);
    gain_.jumpTo(gain_.target());
}

void MainsHum::follow(std::span<const float> values, int frameInTick) {
    // The top of the control is 18 dB above its middle.
    const float amount = 2 * values[controls_.amount];
    gain_.setTarget(halfwayGain_ * amount * amount * amount, frameInTick);
    turnPerFrame_ = std::polar(1.0, kTwoPi * kMainsHz[static_cast<int>(values[controls_.mains])] / sampleRate_);
}

void MainsHum::render(Tick& sound) {
    gain_.advance();
    sound = {};
    if (gain_.restsAt(0)) {
        return;
    }
    for (int t = 0; t < kTickFrames; ++t) {
        // sin x + sin 2x
        sound[t] = gain_.frames()[t] * static_cast<float>(phasor_.imag() * (1 + 2 * phasor_.real()));
        phasor_ *= turnPerFrame_;
    }
    phasor_ /= std::sqrt(std::norm(phasor_));
}

} // namespace halfmoon
