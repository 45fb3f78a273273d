#include "engine/pipes/pipe.h"

#include "engine/dsp/units.h"
#include "engine/pipes/narrow_resonance.h"

#include <utility>

namespace halfmoon {
namespace {

constexpr float kSharePerCent = std::numbers::ln2_v<float> / 1200;
constexpr float kNepersPerDb = std::numbers::ln10_v<float> / 20;
/// A pallet that has begun to close cannot be open again any sooner, so even a seamless repetition is heard.
constexpr double kPalletSeconds = 0.018;
constexpr double kStraySeconds = 0.04;
constexpr double kGlideSeconds = 0.025;
/// More wind feeds the upper harmonics most: tilt for each octave, against the change of level.
constexpr float kTiltPerLevel = 0.35F;
/// A pipe comes up to pitch with its wind, from this many times its usual straying below.
constexpr float kOnsetStrays = 8;
/// A rank lists the strongest first.
constexpr int kPingsInCrowd = 16;

float uniformOf(std::uint64_t bits) {
    return static_cast<float>(static_cast<std::int32_t>(bits)) * 0x1p-31F;
}

/// Never 0, where it would stay.
std::uint32_t xorshiftStateOf(Random& random) {
    return static_cast<std::uint32_t>(random.bits()) | 1U;
}

} // namespace

Pipe::Pipe(PipeDesign design, const HopClock& clock, Random random)
    : design_(std::move(design)), clock_(clock), random_(random), chiffRandom_(Random(random).bits(), 1),
      strayStep_(static_cast<float>(clock.seconds / kStraySeconds)),
      // The pitch strays by white noise through two one-pole filters. The noise is uniform, so its power is 1/3, and
      // the filters pass strayStep_ / 4 of that. This gain brings the power back to 1.
      strayDrive_(std::sqrt(12 / strayStep_)), glideStep_(static_cast<float>(clock.seconds / kGlideSeconds)) {
    for (std::size_t lane = 0; lane < kNarrowResonators; ++lane) {
        design_.noise.random[lane] = xorshiftStateOf(lane < kNarrowWithoutHiss ? random_ : chiffRandom_);
    }
    std::ranges::generate(design_.skirts.random, [&] { return xorshiftStateOf(chiffRandom_); });
}

void Pipe::press() {
    if (design_.struck) {
        strike();
    } else {
        wanted_ = true;
        if (hopsUntilOpen_ == 0) {
            speak();
        }
    }
}

void Pipe::release() {
    wanted_ = false;
    if (blown_) {
        turnEnvelopes(-1, 0);
        blown_ = false;
        hopsUntilOpen_ = static_cast<int>(kPalletSeconds / clock_.seconds);
        hopsLeft_ = std::max(design_.hopsToDie, hopsUntilOpen_ + 1);
    }
}

void Pipe::voice(double tuning, float levelDb, float brightnessDb) {
    gainGoal_ = gainFromDb(levelDb);
    tiltGoal_ = brightnessDb * kNepersPerDb;
    const auto word = static_cast<float>(clock_.pitchWordOf(design_.hz * tuning));
    if (word != tunedWord_) {
        retuningWord_ += tunedWord_ - word;
        tunedWord_ = word;
        resonatorsAreTuned_ = false;
    }
}

void Pipe::tuneResonators() {
    PipeNoise& noise = design_.noise;
    for (std::size_t index = 0; index < design_.resonators.size(); ++index) {
        const Resonator& resonator = design_.resonators[index];
        const double wantedHz = resonator.ratio * tunedWord_ * 0x1p-32 * clock_.sampleRate;
        const double hz = std::min(wantedHz, clock_.highestHz);
        const NarrowResonance resonance(hz / resonator.q, noise.isSteep, clock_.seconds);
        const double radius = resonance.radius();
        noise.pitchWord[index] = static_cast<std::uint32_t>(clock_.pitchWordOf(hz));
        noise.poleReal[index] = static_cast<float>(radius * std::cos(kTwoPi * hz * clock_.seconds));
        noise.poleImaginary[index] = static_cast<float>(radius * std::sin(kTwoPi * hz * clock_.seconds));
        const double drive = gainFromDb(resonator.levelDb) * std::sqrt(3 / resonance.powerGain());
        noise.drive[index] = wantedHz > hz ? 0 : static_cast<float>(drive);
    }
}

void Pipe::wake() {
    if (std::exchange(awake_, true)) {
        return;
    }
    for (PartialGroup& group : design_.groups) {
        group.gap = {};
        std::ranges::generate(group.phase, [&] { return static_cast<std::uint32_t>(random_.bits()); });
    }
    PipeNoise& noise = design_.noise;
    noise.roughReal = noise.roughImaginary = noise.real = noise.imaginary = {};
    noise_ = swell_ = retuningWord_ = 0;
    gain_ = gainGoal_;
    tilt_ = tiltGoal_;
    lastWord_ = tunedWord_;
}

void Pipe::speak() {
    wake();
    turnEnvelopes(1, 1);
    blown_ = true;
    // A pipe that still sounds has less far to go, and starts more quietly.
    const float rest = 1 - 0.7F * noise_;
    swellDrive_ = rest * design_.swellGain * random_.between(0.7F, 1.3F);
    startChiff(rest);
    onsetCents_ = -rest * kOnsetStrays * design_.strayCents * random_.between(0.3F, 1.7F);
}

void Pipe::startChiff(float strength) {
    ageHops_ = 0;
    chiffStrength_ = strength * chiffRandom_.between(0.85F, 1.15F);
    puffRemaining_ = 1;
    PipeChiff& chiff = design_.chiff;
    ringingPings_ = chiff.pingCount;
    for (int lane = 0; lane < chiff.pingCount; ++lane) {
        chiff.remaining[lane] = chiffRandom_.between(0.8F, 1.2F);
        chiff.phase[lane] = static_cast<std::uint32_t>(chiffRandom_.bits());
    }
}

void Pipe::advanceChiff(PipeHop& hop, bool inCrowd) {
    hop.ageHops = static_cast<float>(++ageHops_);
    hop.hesitates = blown_ && ageHops_ <= design_.waitHops;
    if (ageHops_ > design_.chiffHops) {
        return;
    }
    if (!blown_ && !design_.struck) {
        chiffStrength_ -= design_.noiseFallStep * chiffStrength_;
    }
    const BurstSteps& puff = design_.puff;
    const float risen = std::clamp((hop.ageHops - puff.startHop) * puff.risePerHop, 0.0F, 1.0F);
    puffRemaining_ *= hop.ageHops > puff.peakHop ? puff.decay : 1;
    hop.chiff = &design_.chiff;
    ringingPings_ = inCrowd ? std::min(ringingPings_, kPingsInCrowd) : ringingPings_;
    hop.pingCount = ringingPings_;
    hop.pingGain = chiffStrength_;
    hop.puffGain = chiffStrength_ * puffRemaining_ * risen * risen * (3 - 2 * risen);
}

void Pipe::turnEnvelopes(float goalChange, int blown) {
    for (PartialGroup& group : design_.groups) {
        const auto& start = group.envelopes[blown].start;
        for (int lane = 0; lane < kGroupPartials; ++lane) {
            group.gap[lane] -= goalChange;
            group.slope[lane] = group.gap[lane] * start[0][lane];
            group.bend[lane] = group.gap[lane] * start[1][lane];
        }
    }
}

void Pipe::strike() {
    wake();
    // The hammer never lands twice on quite the same spot.
    for (PartialGroup& group : design_.groups) {
        std::ranges::generate(group.gap, [&] { return random_.between(0.9F, 1.1F); });
    }
    turnEnvelopes(0, 0);
    swellDrive_ = design_.swellGain;
    startChiff(1);
    hopsLeft_ = std::max(design_.hopsToDie, 1);
}

void Pipe::prefetch() const {
    constexpr std::size_t kLineBytes = 64;
    const auto* end = reinterpret_cast<const char*>(this + 1);
    for (const auto* line = reinterpret_cast<const char*>(&design_.note); line < end; line += kLineBytes) {
        __builtin_prefetch(line);
    }
}

PipeHop Pipe::nextHop(const RankWind& wind, bool inCrowd) {
    if (hopsUntilOpen_ > 0 && --hopsUntilOpen_ == 0 && wanted_) {
        speak();
    }
    hopsLeft_ = std::max(hopsLeft_ - 1, 0);
    awake_ = !isSilent();

    // A piston may wake hundreds of pipes at once, and in such a crowd none needs its resonators.
    if (!inCrowd && !std::exchange(resonatorsAreTuned_, true)) {
        tuneResonators();
    }

    const std::uint64_t bits = random_.bits();
    const std::array white{uniformOf(bits), uniformOf(bits >> 32U)};
    for (int index = 0; index < 2; ++index) {
        roughStray_[index] += strayStep_ * (strayDrive_ * white[index] - roughStray_[index]);
        stray_[index] += strayStep_ * (roughStray_[index] - stray_[index]);
    }
    gain_ += glideStep_ * (gainGoal_ - gain_);
    retuningWord_ -= glideStep_ * retuningWord_;
    tilt_ += glideStep_ * (tiltGoal_ - tilt_);
    noise_ += blown_ ? design_.noiseRiseStep * (1 - noise_) : -design_.noiseFallStep * noise_;
    // Two equal lags in a row reach 1/e of what the first began with.
    swell_ += design_.swellStep * (std::numbers::e_v<float> * swellDrive_ - swell_);
    swellDrive_ -= design_.swellStep * swellDrive_;
    onsetCents_ -= design_.swellStep * onsetCents_;

    const float cents = wind.sagCents + design_.shake * wind.shakeCents + design_.strayCents * stray_[0] + onsetCents_;
    const float nepers = wind.sagNepers + design_.shake * wind.shakeNepers + design_.strayNepers * stray_[1];
    const float word = (tunedWord_ + retuningWord_) * (1 + kSharePerCent * cents);
    const float meanWord = (word + std::exchange(lastWord_, word)) / 2;
    const float gain = gain_ * (1 + nepers * (1 + nepers / 2));
    PipeHop hop{design_.groups.data(),
                &design_.noise,
                design_.partialCount,
                inCrowd ? 0 : static_cast<int>(design_.resonators.size()),
                inCrowd ? &design_.noise.wholePower : &design_.noise.hissPower,
                blown_ ? 1 : 0,
                word,
                meanWord,
                gain * design_.left,
                gain * design_.right,
                tilt_ + kTiltPerLevel * nepers,
                noise_ + swell_,
                design_.hasSkirts ? &design_.skirts : nullptr};
    if (ageHops_ < std::max(design_.chiffHops, design_.waitHops)) {
        advanceChiff(hop, inCrowd);
    }
    return hop;
}

} // namespace halfmoon
