#include "engine/pipes/unevenness.h"

namespace halfmoon {
namespace {

// Standard deviations for one pipe. Two neighbours then differ by 6 dB RMS in a harmonic, and on average twofold in
// the time that they take to speak.
constexpr double kHarmonicSpreadDb = 4.4;
constexpr double kFundamentalSpreadDb = 2.5;
constexpr double kSpeechSpreadOctaves = 0.87;
constexpr double kLevelSpreadDb = 1.5;
constexpr double kChiffSpreadDb = 4;
constexpr double kResonanceSpread = 0.01;

/// With a standard deviation of 1. It is triangular, since a voicer would not let a pipe stand far out.
double boundedDeviate(Random& chance) {
    const double first = chance.between(-1, 1);
    return std::sqrt(1.5) * (first + chance.between(-1, 1));
}

} // namespace

void makeUneven(PipeVoice& voice, double amount, Random& chance) {
    const auto deviation = [&](double spread) { return amount * spread * boundedDeviate(chance); };
    voice.levelDb += deviation(kLevelSpreadDb);

    const double slowness = std::exp2(deviation(kSpeechSpreadOctaves));
    for (Envelope& attack : voice.attacks) {
        attack.seconds *= slowness;
        attack.delaySeconds *= std::min(slowness, 1.0);
    }

    const double chiffDb = deviation(kChiffSpreadDb);
    const double stretch = 1 + deviation(kResonanceSpread);
    voice.chiff.gainDb += voice.chiff.gainDb > 0 ? chiffDb : 0;
    for (double& db : voice.puff.bandsDb) {
        db += chiffDb;
    }
    for (Ping& ping : voice.pings) {
        ping.levelDb += chiffDb;
        ping.ratio *= stretch;
    }
    for (Resonator& resonator : voice.noise) {
        resonator.ratio *= stretch;
    }

    for (std::size_t index = 0; index < voice.harmonicsDb.size(); ++index) {
        voice.harmonicsDb[index] += deviation(index == 0 ? kFundamentalSpreadDb : kHarmonicSpreadDb);
    }
    voice.harmonicsDb = normalisedDb(voice.harmonicsDb);
}

} // namespace halfmoon
