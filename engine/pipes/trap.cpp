#include "engine/pipes/trap.h"

#include "engine/dsp/units.h"
#include "engine/pipes/pipe_design.h"

#include <stdexcept>
#include <utility>

namespace halfmoon {
namespace {

/// The beater needs this long to fall back, so the keys of a chord give one stroke.
constexpr double kBeaterSeconds = 0.04;
/// The briefest touch still fills a whistle's chest for this long.
constexpr double kShortestBlastSeconds = 0.35;
/// A recording can be paused, or a cable pulled, with a piston down.
constexpr double kLongestPistonSeconds = 10;
/// A sound is cut off when it has fallen by 90 dB.
constexpr double kRingsToSilence = 1.5;
constexpr double kStretchSeconds = 0.035;
/// In a roll the beater has no time to swing fully back.
constexpr float kRollStrength = 0.6F;
constexpr double kHighestShareOfRate = 0.45;
const double kTimeConstantsInRing = std::log(1000.0);

const TrapSound& trapSoundNamed(const std::string& name) {
    const auto sound = std::ranges::find(trapSounds(), name, &TrapSound::name);
    if (sound == trapSounds().end()) {
        throw std::invalid_argument("there is no trap sound '" + name + "'");
    }
    return *sound;
}

float peakOfTone(double rmsDb) {
    return static_cast<float>(std::numbers::sqrt2 * gainFromDb(rmsDb));
}

} // namespace

Trap::Trap(const TrapSpec& spec, double sampleRate, Random random)
    : sound_(&trapSoundNamed(spec.sound)), sampleRate_(sampleRate), tickSeconds_(kTickFrames / sampleRate),
      random_(random), strokeAgeSeconds_(kLongestPistonSeconds), nextBounce_(sound_->bounces.size()) {
    const double sideGain = gainFromDb(spec.levelDb + kPlainPipeDb) / std::sqrt(1 + spec.pan * spec.pan);
    leftGain_ = static_cast<float>(sideGain * (1 - spec.pan));
    rightGain_ = static_cast<float>(sideGain * (1 + spec.pan));

    int count = 0;
    for (const TrapMode& mode : sound_->modes) {
        if (mode.hz * (1 + sound_->stretch) < kHighestShareOfRate * sampleRate) {
            const int lane = count++ % kLanes;
            ModeGroup& group = lane == 0 ? modes_.emplace_back() : modes_.back();
            group.amplitude[lane] = peakOfTone(mode.levelDb);
            group.radians[lane] = static_cast<float>(kTwoPi * mode.hz / sampleRate);
            group.radius[lane] = static_cast<float>(decayPerStep(mode.ringSeconds / kTimeConstantsInRing, sampleRate));
            ringSeconds_ = std::max(ringSeconds_, mode.ringSeconds);
        }
    }
    tuneModes();
    for (const TrapNoise& noise : sound_->noises) {
        // Uniform noise has a power of 1/3, and the band passes this share of it.
        const double width = std::sin(kTwoPi * std::min(noise.hz / sampleRate, kHighestShareOfRate)) / (2 * noise.q);
        const double power = width / (1 + width) / 3;
        const auto perTick = [&](double seconds) {
            return seconds > 0 ? static_cast<float>(decayPerStep(seconds, 1 / tickSeconds_)) : 0;
        };
        noises_.push_back({Filter(FilterShape::bandPass(noise.hz, noise.q, sampleRate)),
                           static_cast<float>(gainFromDb(noise.levelDb) / std::sqrt(power)),
                           perTick(noise.ringSeconds / kTimeConstantsInRing), 1 - perTick(noise.riseSeconds)});
        ringSeconds_ = std::max(ringSeconds_, noise.ringSeconds);
    }
    for (const TrapWhistle& design : sound_->whistles) {
        Whistle& whistle = whistles_.emplace_back(Whistle{design.hz, {}});
        double hz = 0;
        for (const double levelDb : design.harmonicsDb) {
            hz += design.hz * (1 + sound_->wind.warbleShare);
            whistle.amplitudes.push_back(hz < kHighestShareOfRate * sampleRate ? peakOfTone(levelDb) : 0);
        }
        ringSeconds_ = std::max(ringSeconds_, sound_->wind.fallSeconds * kTimeConstantsInRing);
    }
}

void Trap::strike() {
    if (strokeAgeSeconds_ >= kBeaterSeconds) {
        strokeAgeSeconds_ = 0;
        nextBounce_ = 0;
        hit(1);
    }
}

void Trap::setKeys(bool held, double reiterateHz) {
    keysHeld_ = held;
    reiterateHz_ = reiterateHz;
}

void Trap::setPiston(bool down) {
    if (!std::exchange(pistonDown_, down) && down) {
        pistonSeconds_ = 0;
        strike();
    }
}

bool Trap::isHeld() const {
    return keysHeld_ || (pistonDown_ && pistonSeconds_ < kLongestPistonSeconds);
}

void Trap::hit(float strength) {
    // No two blows are equally hard, or land on the same spot.
    strength *= random_.between(0.9F, 1.1F);
    const bool isHead = sound_->stretch > 0;
    for (ModeGroup& group : modes_) {
        for (int lane = 0; lane < kLanes; ++lane) {
            // Modes that all began in step would make a click that metal does not have.
            const float side = isHead || (random_.bits() & 1U) == 0 ? 1 : -1;
            group.real[lane] += side * strength * group.amplitude[lane] * random_.between(0.75F, 1.25F);
        }
    }
    for (NoiseBand& noise : noises_) {
        noise.drive = std::hypot(noise.drive, strength);
    }
    stretch_ = sound_->stretch * strength;
    secondsToSilence_ = kRingsToSilence * ringSeconds_;
}

void Trap::runAction() {
    const double rollHz = reiterateHz_ > 0 ? reiterateHz_ : sound_->repeatHz;
    if (isHeld() && strokeAgeSeconds_ * rollHz >= rollUnevenness_) {
        rollUnevenness_ = random_.between(0.95F, 1.05F);
        strokeAgeSeconds_ = 0;
        nextBounce_ = 0;
        hit(reiterateHz_ > 0 ? kRollStrength : 1);
    }
    if (nextBounce_ < sound_->bounces.size() && strokeAgeSeconds_ >= sound_->bounces[nextBounce_].seconds) {
        hit(static_cast<float>(gainFromDb(sound_->bounces[nextBounce_++].levelDb)));
    }
    if (!whistles_.empty()) {
        const bool blown = isHeld() || strokeAgeSeconds_ < kShortestBlastSeconds;
        const TrapWind& wind = sound_->wind;
        wind_ += ((blown ? 1 : 0) - wind_) * tickSeconds_ / (blown ? wind.riseSeconds : wind.fallSeconds);
        secondsToSilence_ = blown ? kRingsToSilence * ringSeconds_ : secondsToSilence_;
    }
    strokeAgeSeconds_ += tickSeconds_;
    pistonSeconds_ += tickSeconds_;
}

void Trap::addTick(Tick& left, Tick& right) {
    runAction();
    if (secondsToSilence_ <= 0) {
        return;
    }
    secondsToSilence_ -= tickSeconds_;
    Tick sound{};
    addModes(sound);
    addWhistles(sound);
    addNoises(sound);
    add(left, sound, leftGain_);
    add(right, sound, rightGain_);
}

void Trap::tuneModes() {
    for (ModeGroup& group : modes_) {
        for (int lane = 0; lane < kLanes; ++lane) {
            const float radians = group.radians[lane] * static_cast<float>(1 + stretch_);
            group.poleReal[lane] = group.radius[lane] * std::cos(radians);
            group.poleImaginary[lane] = group.radius[lane] * std::sin(radians);
        }
    }
}

void Trap::addModes(Tick& sound) {
    constexpr double kFaintestStretch = 1e-4;
    if (stretch_ > kFaintestStretch) {
        stretch_ -= stretch_ * tickSeconds_ / kStretchSeconds;
        tuneModes();
    }
    for (float& sample : sound) {
        Lanes sum{};
        for (ModeGroup& group : modes_) {
            for (int lane = 0; lane < kLanes; ++lane) {
                const float real = group.real[lane];
                const float imaginary = group.imaginary[lane];
                group.real[lane] = real * group.poleReal[lane] - imaginary * group.poleImaginary[lane];
                group.imaginary[lane] = real * group.poleImaginary[lane] + imaginary * group.poleReal[lane];
                sum[lane] += imaginary;
            }
        }
        for (const float part : sum) {
            sample += part;
        }
    }
}

void Trap::addNoises(Tick& sound) {
    for (NoiseBand& noise : noises_) {
        const float before = noise.level;
        noise.level += noise.rise * ((noise.decay > 0 ? noise.drive : loudness_) - noise.level);
        noise.drive *= noise.decay;
        Tick band;
        std::ranges::generate(band, [&] { return random_.between(-1, 1); });
        noise.filter.process(band);
        add(sound, band, ramp(before * noise.amplitude, noise.level * noise.amplitude));
    }
}

void Trap::addWhistles(Tick& sound) {
    if (whistles_.empty()) {
        return;
    }
    const TrapWind& wind = sound_->wind;
    double pitch = std::lerp(wind.slackPitch, 1.0, wind_);
    double loudness = wind_;
    if (wind.warbleHz > 0) {
        bubbleTurns_ += wind.warbleHz * bubbleSpeed_ * tickSeconds_;
        if (bubbleTurns_ >= 1) {
            bubbleTurns_ -= 1;
            bubbleSpeed_ = random_.between(0.6F, 1.4F);
            bubbleSize_ = random_.between(0.4F, 1);
        }
        pitch *= 1 + wind.warbleShare * bubbleSize_ * std::sin(kTwoPi * bubbleTurns_);
        loudness *= std::sin(kPi * bubbleTurns_);
    }
    Tick tone{};
    for (Whistle& whistle : whistles_) {
        for (float& sample : tone) {
            whistle.turns += whistle.hz * pitch / sampleRate_;
            whistle.turns -= std::floor(whistle.turns);
            // Each harmonic follows from the two below it.
            const auto radians = static_cast<float>(kTwoPi * whistle.turns);
            const float twiceCosine = 2 * std::cos(radians);
            float sine = std::sin(radians);
            float below = 0;
            for (const float amplitude : whistle.amplitudes) {
                sample += amplitude * sine;
                below = std::exchange(sine, twiceCosine * sine - below);
            }
        }
    }
    const float before = std::exchange(loudness_, static_cast<float>(loudness));
    add(sound, tone, ramp(before, loudness_));
}

} // namespace halfmoon
