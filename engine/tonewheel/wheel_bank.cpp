#include "engine/tonewheel/wheel_bank.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/tonewheel/wheel_bank.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// Across the wheels: phase and level at both ends of the tick.
void planWheels(const WheelMotion& from, const WheelMotion& to, WheelBank::Lanes& lanes) {
    for (int first = 0; first < kWheelSlots; first += kLanes) {
        const Vector turnsPerTick = load(&lanes.axleTurnsPerTick[first]);
        const Vector startTurns = load(&lanes.axleTurns[first]) + load(&lanes.eccentricTurns[first]);
        const Vector eccentricity = load(&lanes.eccentricity[first]);
        const Vector startSwing = eccentricity * cosineOfTurns(startTurns);
        const Vector endSwing = eccentricity * cosineOfTurns(startTurns + turnsPerTick);

        const Vector startLevel = splat(from.level) * hn::MulAdd(startSwing, splat(from.levelFlutter), splat(1));
        const Vector endLevel = splat(to.level) * hn::MulAdd(endSwing, splat(to.levelFlutter), splat(1));
        store(startLevel, &lanes.level[first]);
        store((endLevel - startLevel) * splat(1.0F / kTickFrames), &lanes.levelStep[first]);

        // An axle that runs fast by a share d once a turn is ahead by d / 2 pi turns, which every tooth multiplies.
        const Vector teeth = load(&lanes.teeth[first]);
        const Vector startLead = startSwing * splat(from.pitchFlutter / static_cast<float>(kTwoPi));
        const Vector endLead = endSwing * splat(to.pitchFlutter / static_cast<float>(kTwoPi));
        store(hn::MulAdd(teeth, startLead, load(&lanes.toothTurns[first])), &lanes.phase[first]);
        store(teeth * (turnsPerTick + (endLead - startLead)) * splat(1.0F / kTickFrames), &lanes.phaseStep[first]);
    }
}

/// `shaped` turns the fundamental's cosine into the wheel's whole wave.
template <typename Shaped>
HWY_INLINE void renderWheel(const WheelBank::Lanes& lanes, int wheel, Shaped shaped, Tick& sound) {
    const Vector phase = splat(lanes.phase[wheel]);
    const Vector phaseStep = splat(lanes.phaseStep[wheel]);
    const Vector level = splat(lanes.level[wheel]);
    const Vector levelStep = splat(lanes.levelStep[wheel]);
    HWY_UNROLL(4)
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector time = frameNumbers(t);
        store(hn::MulAdd(time, levelStep, level) * shaped(cosineOfTurns(hn::MulAdd(time, phaseStep, phase))),
              &sound[t]);
    }
}

/// Harmonics are Chebyshev polynomials of the fundamental, summed by Clenshaw's recurrence.
struct AnyHarmonics {
    const WheelShape& shape;

    HWY_INLINE Vector operator()(Vector cosine) const {
        const Vector twice = cosine + cosine;
        Vector later = splat(0);
        Vector sum = splat(shape.harmonics.back());
        HWY_UNROLL(10)
        for (int harmonic = WheelShape::kMostHarmonics - 2; harmonic >= 0; --harmonic) {
            later = std::exchange(sum, hn::MulAdd(twice, sum, splat(shape.harmonics[harmonic]) - later));
        }
        return hn::MulSub(cosine, sum, later);
    }
};

/// The same for the first three, which is all that most wheels have, as a plain cubic.
struct ThreeHarmonics {
    std::array<Vector, 4> powers;

    HWY_INLINE Vector operator()(Vector cosine) const {
        return hn::MulAdd(hn::MulAdd(hn::MulAdd(powers[3], cosine, powers[2]), cosine, powers[1]), cosine, powers[0]);
    }
};

struct Fundamental {
    HWY_INLINE Vector operator()(Vector cosine) const { return cosine; }
};

/// Along time: the sound of each wanted wheel.
void renderWheels(const WheelBank::Lanes& lanes, const WheelShape* shapes, const WheelSet& wanted, WheelTicks& ticks) {
    for (const int wheel : wanted) {
        if (shapes[wheel].harmonicCount > 3) {
            renderWheel(lanes, wheel, AnyHarmonics{shapes[wheel]}, ticks[wheel]);
        } else if (shapes[wheel].harmonicCount == 1) {
            renderWheel(lanes, wheel, Fundamental{}, ticks[wheel]);
        } else {
            const std::array<float, 4>& cubic = lanes.cubics[wheel];
            renderWheel(lanes, wheel,
                        ThreeHarmonics{{splat(cubic[0]), splat(cubic[1]), splat(cubic[2]), splat(cubic[3])}},
                        ticks[wheel]);
        }
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(planWheels);
HWY_EXPORT(renderWheels);

// How the wheels happen to sit on their axles belongs to the instrument, so it does not follow a render's seed.
constexpr std::uint64_t kAssemblySeed = 1955;
// Tuning and the start motor together can take a wheel this far above its normal pitch.
constexpr double kFastestSpeed = 1.2;

} // namespace

WheelBank::WheelBank(double sampleRate, std::span<const WheelShape> shapes)
    : ticksPerSecond_(sampleRate / kTickFrames) {
    Random random(kAssemblySeed);
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        teeth_.present[wheel] = random.bits();
        lanes_.teeth[wheel] = static_cast<float>(teethOf(wheel));
        lanes_.eccentricity[wheel] = random.between(0.3F, 1);
        lanes_.eccentricTurns[wheel] = random.between(0, 1);
    }
    setShapes(shapes);
}

void WheelBank::setShapes(std::span<const WheelShape> shapes) {
    const double sampleRate = ticksPerSecond_ * kTickFrames;
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        WheelShape& shape = shapes_[wheel] = shapes[wheel - 1];
        const auto belowNyquist = static_cast<int>(sampleRate / 2 / (kFastestSpeed * wheelHz(wheel)));
        shape.harmonicCount = std::min(shape.harmonicCount, belowNyquist);
        std::fill(shape.harmonics.begin() + shape.harmonicCount, shape.harmonics.end(), 0.0F);
        const auto amplitude = [&](int harmonic) { return shape.harmonics[harmonic - 1]; };
        lanes_.cubics[wheel] = {-amplitude(2), amplitude(1) - 3 * amplitude(3), 2 * amplitude(2), 4 * amplitude(3)};
    }
}

void WheelBank::Angles::advance(Lanes::Values& turns) {
    for (int wheel = 0; wheel < kWheelSlots; ++wheel) {
        turns[wheel] = static_cast<float>(static_cast<std::int32_t>(present[wheel] >> 32U)) * 0x1p-32F;
        present[wheel] += steps[wheel];
    }
}

void WheelBank::setSpeed(double speed) {
    std::array<std::uint64_t, kGearCount> gearSteps{};
    for (int gear = 0; gear < kGearCount; ++gear) {
        gearSteps[gear] = static_cast<std::uint64_t>(gearHz(gear) * speed / ticksPerSecond_ * 0x1p64);
    }
    for (int wheel = 1; wheel <= kWheelCount; ++wheel) {
        axles_.steps[wheel] = gearSteps[gearOf(wheel)];
        // Whole teeth on a whole angle, so that the wheels of one gear stay locked for good.
        teeth_.steps[wheel] = axles_.steps[wheel] * teethOf(wheel);
        lanes_.axleTurnsPerTick[wheel] = static_cast<float>(axles_.steps[wheel]) * 0x1p-64F;
    }
}

void WheelBank::advance(const WheelMotion& motion, const WheelSet& wanted) {
    if (motion.speed != motion_.speed) {
        setSpeed(motion.speed);
    }
    lastMotion_ = motion_.speed < 0 ? motion : motion_;
    motion_ = motion;
    widest([&] {
        axles_.advance(lanes_.axleTurns);
        teeth_.advance(lanes_.toothTurns);
    });
    if (wanted.any()) {
        HWY_DYNAMIC_DISPATCH(planWheels)(lastMotion_, motion_, lanes_);
        HWY_DYNAMIC_DISPATCH(renderWheels)(lanes_, shapes_.data(), wanted, ticks_);
    }
}

} // namespace halfmoon
#endif
