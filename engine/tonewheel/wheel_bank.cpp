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

        const Vector scale = load(&lanes.waveScale[first]);
        const Vector startLevel =
            scale * splat(from.level) * hn::MulAdd(startSwing, splat(from.levelFlutter), splat(1));
        const Vector endLevel = scale * splat(to.level) * hn::MulAdd(endSwing, splat(to.levelFlutter), splat(1));
        store(startLevel, &lanes.level[first]);
        store((endLevel - startLevel) * splat(1.0F / kTickFrames), &lanes.levelStep[first]);

        // An axle that runs fast by a share d once a turn is ahead by d / 2 pi turns, which every tooth multiplies.
        const Vector teeth = load(&lanes.teeth[first]);
        const Vector startLead = startSwing * splat(from.pitchFlutter / static_cast<float>(kTwoPi));
        const Vector endLead = endSwing * splat(to.pitchFlutter / static_cast<float>(kTwoPi));
        store(hn::MulAdd(teeth, startLead, load(&lanes.toothTurns[first])), &lanes.phase[first]);
        const Vector phaseStep = teeth * (turnsPerTick + (endLead - startLead)) * splat(1.0F / kTickFrames);
        store(phaseStep, &lanes.phaseStep[first]);
        if (kTickVectors > 2) {
            store(splat(2) * cosineOfTurns(phaseStep * splat(kLanes)), &lanes.recurrence[first]);
        }
    }
}

/// The cosine divided by its series' highest coefficient. That turns a multiplication into an addition, for which the
/// processor has units to spare.
HWY_INLINE Vector scaledCosineOfTurns(Vector turns) {
    const Vector near = turns - hn::Round(turns);
    const Vector square = near * near;
    Vector sum = square + splat(kCosineSeries[4] / kCosineUnit);
    HWY_UNROLL(4)
    for (int power = 3; power >= 0; --power) {
        sum = hn::MulAdd(sum, square, splat(kCosineSeries[power] / kCosineUnit));
    }
    return sum;
}

/// `shaped` turns the fundamental's scaled cosine into the wheel's whole wave.
template <typename Shaped>
HWY_INLINE void renderWheel(const WheelBank::Lanes& lanes, int wheel, Shaped shaped, Tick& sound) {
    const Vector phase = splat(lanes.phase[wheel]);
    const Vector phaseStep = splat(lanes.phaseStep[wheel]);
    const Vector level = splat(lanes.level[wheel]);
    const Vector levelStep = splat(lanes.levelStep[wheel]);
    std::array<Vector, kTickVectors> cosines;
    HWY_UNROLL(4)
    for (int v = 0; v < kTickVectors; ++v) {
        const Vector time = frameNumbers(v * kLanes);
        // Two vectors of a cosine give the next by one multiplication. More than two so made would gather errors.
        cosines[v] = v % 4 < 2 ? scaledCosineOfTurns(hn::MulAdd(time, phaseStep, phase))
                               : hn::MulSub(splat(lanes.recurrence[wheel]), cosines[v - 1], cosines[v - 2]);
        store(hn::MulAdd(time, levelStep, level) * shaped(cosines[v]), &sound[v * kLanes]);
    }
}

/// Harmonics are Chebyshev polynomials of the fundamental, summed by Clenshaw's recurrence.
struct AnyHarmonics {
    const WheelShape& shape;

    HWY_INLINE Vector operator()(Vector scaledCosine) const {
        const Vector cosine = scaledCosine * splat(kCosineUnit);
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

/// The same in half the steps for the pedal wheels, whose square teeth make no even harmonics.
struct OddHarmonics {
    const WheelShape& shape;

    HWY_INLINE Vector operator()(Vector scaledCosine) const {
        const Vector cosine = scaledCosine * splat(kCosineUnit);
        const Vector twiceSecond = hn::MulSub(cosine + cosine, cosine + cosine, splat(2));
        Vector later = splat(0);
        Vector sum = splat(shape.harmonics.back());
        HWY_UNROLL(5)
        for (int harmonic = WheelShape::kMostHarmonics - 3; harmonic >= 0; harmonic -= 2) {
            later = std::exchange(sum, hn::MulAdd(twiceSecond, sum, splat(shape.harmonics[harmonic]) - later));
        }
        return cosine * (sum - later);
    }
};

/// The same for the first three, which is all that most wheels have, as a cubic whose highest coefficient is 1.
struct ThreeHarmonics {
    std::array<Vector, 3> powers;

    HWY_INLINE Vector operator()(Vector scaledCosine) const {
        return hn::MulAdd(hn::MulAdd(scaledCosine + powers[2], scaledCosine, powers[1]), scaledCosine, powers[0]);
    }
};

/// Along time: the sound of each wanted wheel.
void renderWheels(const WheelBank::Lanes& lanes, const WheelShape* shapes, const WheelSet& wanted, WheelTicks& ticks) {
    for (const int wheel : wanted) {
        if (lanes.waves[wheel] == WheelWave::threeHarmonics) {
            const std::array<float, 3>& cubic = lanes.cubics[wheel];
            renderWheel(lanes, wheel, ThreeHarmonics{{splat(cubic[0]), splat(cubic[1]), splat(cubic[2])}},
                        ticks[wheel]);
        } else if (lanes.waves[wheel] == WheelWave::oddHarmonics) {
            renderWheel(lanes, wheel, OddHarmonics{shapes[wheel]}, ticks[wheel]);
        } else {
            renderWheel(lanes, wheel, AnyHarmonics{shapes[wheel]}, ticks[wheel]);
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
// The cubic is divided by it, so it cannot be nothing. This is far below the rounding of the fundamental.
constexpr double kFaintestThirdHarmonic = 1e-10;

WheelWave waveOf(const WheelShape& shape) {
    if (shape.harmonicCount <= 3) {
        return WheelWave::threeHarmonics;
    }
    for (int harmonic = 2; harmonic <= shape.harmonicCount; harmonic += 2) {
        if (shape.harmonics[harmonic - 1] != 0) {
            return WheelWave::anyHarmonics;
        }
    }
    return WheelWave::oddHarmonics;
}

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
        const double second = shape.harmonics[1];
        const double third = std::max<double>(shape.harmonics[2], kFaintestThirdHarmonic);
        const double unit = kCosineUnit;
        const double scale = 4 * third * unit * unit * unit;
        lanes_.cubics[wheel] = {static_cast<float>(-second / scale),
                                static_cast<float>((shape.harmonics[0] - 3 * third) * unit / scale),
                                static_cast<float>(2 * second * unit * unit / scale)};
        lanes_.waves[wheel] = waveOf(shape);
        lanes_.waveScale[wheel] = lanes_.waves[wheel] == WheelWave::threeHarmonics ? static_cast<float>(scale) : 1;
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
