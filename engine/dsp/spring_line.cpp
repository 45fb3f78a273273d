#include "engine/dsp/spring_line.h"

#include "engine/dsp/fft.h"
#include "engine/dsp/units.h"

namespace halfmoon {
namespace {

// The published fit has 100 sections in a round trip.
constexpr double kSectionsEachWay = 50;
constexpr double kCoefficient = 0.62;
// Estimates: the share of the band over which transmission ends, and the decay time that the wire's own loss would
// give at the transition frequency.
constexpr double kEdgeShare = 0.12;
constexpr double kWireDecaySeconds = 3;
// The band's edge spreads the response by about this much to either side.
constexpr double kMarginSeconds = 0.003;

/// Of the sections of one way, at an angle that reaches pi at the transition frequency.
double groupDelaySeconds(double angle, double transitionHz) {
    constexpr double kSquare = kCoefficient * kCoefficient;
    return kSectionsEachWay * (1 - kSquare) / (1 + 2 * kCoefficient * std::cos(angle) + kSquare) / (2 * transitionHz);
}

int marginFrames(double sampleRate) {
    return static_cast<int>(kMarginSeconds * sampleRate);
}

/// One way along the spring, less the plain delay. The lowest frequencies come after marginFrames().
std::vector<float> chirpOf(const SpringDesign& design, double sampleRate) {
    constexpr int kSize = 4096;
    const int margin = marginFrames(sampleRate);
    const double lowSeconds = groupDelaySeconds(0, design.transitionHz);
    std::vector<std::complex<float>> conjugate(kSize);
    for (int bin = 0; bin < kSize / 2 && bin * sampleRate / kSize < design.transitionHz; ++bin) {
        const double hz = bin * sampleRate / kSize;
        const double share = hz / design.transitionHz;
        const double angle = kPi * share;
        const double sectionLag = 2 * std::atan(std::tan(angle / 2) * (1 - kCoefficient) / (1 + kCoefficient));
        const double lag = kSectionsEachWay * sectionLag + kTwoPi * hz * (margin / sampleRate - lowSeconds);
        const double travelSeconds = design.echoSeconds / 2 + groupDelaySeconds(angle, design.transitionHz);
        const double edge = 0.5 - 0.5 * std::cos(kPi * std::min(1.0, (1 - share) / kEdgeShare));
        const double gain = edge * gainFromDb(-60 * share * share * travelSeconds / kWireDecaySeconds);
        conjugate[bin] = std::complex<float>(std::polar((bin == 0 ? 1 : 2) * gain / kSize, lag));
    }
    std::vector<std::complex<float>> response(kSize);
    Fft(kSize, 1).run(conjugate.data(), response.data());

    const double spreadSeconds = groupDelaySeconds(kPi, design.transitionHz) - lowSeconds;
    const int length = static_cast<int>(spreadSeconds * sampleRate) + 2 * margin;
    std::vector<float> chirp(length);
    for (int frame = 0; frame < length; ++frame) {
        const double inside = std::min(1.0, 2.0 * std::min(frame + 1, length - frame) / margin);
        chirp[frame] = response[frame].real() * static_cast<float>(0.5 - 0.5 * std::cos(kPi * inside));
    }
    return chirp;
}

} // namespace

SpringLine::SpringLine(const SpringDesign& design, double sampleRate, int earlyFrames)
    : SpringLine(design, sampleRate, earlyFrames, chirpOf(design, sampleRate)) {}

SpringLine::SpringLine(const SpringDesign& design, double sampleRate, int earlyFrames, const std::vector<float>& chirp)
    : echoSeconds_(design.echoSeconds), outwardFrames_(std::max(0, static_cast<int>(echoSeconds_ / 2 * sampleRate) -
                                                                       marginFrames(sampleRate) - earlyFrames)),
      // The returning wave is read before this tick is written, which is a tick of delay already.
      returnFrames_(std::max(0, static_cast<int>(std::lround(echoSeconds_ * sampleRate)) - outwardFrames_ -
                                    2 * marginFrames(sampleRate) - kTickFrames)),
      outwardChirp_(chirp), returnChirp_(chirp), outward_(outwardFrames_), return_(returnFrames_) {}

float SpringLine::echoGain(double decaySeconds) const {
    return static_cast<float>(gainFromDb(-60 * echoSeconds_ / decaySeconds));
}

void SpringLine::reset(double decaySeconds) {
    outwardChirp_.reset();
    returnChirp_.reset();
    outward_.reset();
    return_.reset();
    echoGain_ = echoGain(decaySeconds);
}

void SpringLine::process(const Tick& input, double decaySeconds, Tick& sum) {
    const float from = echoGain_;
    echoGain_ = echoGain(decaySeconds);
    Tick wave;
    return_.readWhole(returnFrames_, wave);
    returnChirp_.process(wave);
    scale(wave, ramp(-from, -echoGain_));
    add(wave, input, ramp(std::sqrt(1 - from * from), std::sqrt(1 - echoGain_ * echoGain_)));
    outward_.write(wave);
    outward_.readWhole(outwardFrames_, wave);
    outwardChirp_.process(wave);
    return_.write(wave);
    add(sum, wave);
}

} // namespace halfmoon
