#include "engine/dsp/room_network.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/room_network.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/one_pole-inl.h"
#include "engine/dsp/transpose-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Reads = RoomNetwork::Reads;
using Writes = RoomNetwork::Rings::Places<float>;
using Lines = std::array<Vector, kRoomLines>;

/// The signs of a bent function, which is equally far from every row of the Hadamard matrix.
constexpr bool inverted(int line) {
    return (((line & (line >> 1)) ^ ((line >> 2) & (line >> 3))) & 1) != 0;
}

HWY_INLINE Vector rampAt(GainRamp gain, int frame) {
    return hn::MulAdd(frameNumbers(frame), splat((gain.to - gain.from) / kTickFrames), splat(gain.from));
}

/// The stages of an unscaled Hadamard matrix, from the one that pairs lines `kFirstSpan` apart.
template <int kFirstSpan>
HWY_INLINE void mixAndStore(Lines& lines, const Writes& to, int frame) {
    HWY_UNROLL(4)
    for (int span = kFirstSpan; span < kRoomLines; span *= 2) {
        HWY_UNROLL(16)
        for (int line = 0; line < kRoomLines; ++line) {
            if ((line & span) == 0) {
                const Vector other = lines[line + span];
                lines[line + span] = lines[line] - other;
                lines[line] += other;
            }
        }
    }
    // The matrix's symmetry would favour some modes and colour the tail. This shuffle breaks it, and keeps every
    // eigenvalue well away from 1, which would ring at 0 Hz.
    HWY_UNROLL(16)
    for (int line = 0; line < kRoomLines; ++line) {
        store(lines[line], to[(5 * line + 10) % kRoomLines] + frame);
    }
}

void scatterEntries(GainRamp gain, const Reads& entries, const Writes& scatters) {
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector level = rampAt(gain, t) * splat(1.0F / kRoomLines);
        Lines lines;
        HWY_UNROLL(16)
        for (int line = 0; line < kRoomLines; ++line) {
            lines[line] = load(entries[line] + t) * (inverted(line) ? hn::Neg(level) : level);
        }
        mixAndStore<1>(lines, scatters, t);
    }
}

/// The filters are recursions in time, so for them the vectors are turned to run across the loops.
HWY_INLINE void absorb(RoomNetwork::State& state, int first, const Reads& returning, const Reads& entering,
                       Tick* sounds) {
    const Vector pole = load(&state.poles[first]);
    const Vector bassShare = splat(1 - state.bassPole);
    Vector damped = load(&state.damped[first]);
    Vector bass = load(&state.bass[first]);
    Vector gain = load(&state.gains.from[first]);
    Vector bassGain = load(&state.bassGains.from[first]) * bassShare;
    const Vector gainStep = (load(&state.gains.to[first]) - gain) * splat(1.0F / kTickFrames);
    const Vector bassGainStep =
        (load(&state.bassGains.to[first]) - load(&state.bassGains.from[first])) * bassShare * splat(1.0F / kTickFrames);
    for (int t = 0; t < kTickFrames; t += kLanes) {
        Square square;
        HWY_UNROLL(16)
        for (int line = 0; line < kLanes; ++line) {
            square[line] = load(returning[first + line] + t);
        }
        transpose(square);
        HWY_UNROLL(16)
        for (Vector& frame : square) {
            damped = hn::MulAdd(pole, damped, hn::NegMulAdd(pole, frame, frame));
            bass = hn::MulAdd(splat(state.bassPole), bass, damped);
            frame = hn::MulAdd(gain, damped, bassGain * bass);
            gain += gainStep;
            bassGain += bassGainStep;
        }
        transpose(square);
        HWY_UNROLL(16)
        for (int line = 0; line < kLanes; ++line) {
            store(square[line] + load(entering[first + line] + t), &sounds[first + line][t]);
        }
    }
    store(damped, &state.damped[first]);
    store(bass, &state.bass[first]);
}

/// The rotations that stand in for the matrix's first stage, with the scale of the other three taken in.
void sway(RoomNetwork::State& state) {
    const Vector norm = splat(1 / std::sqrt(kRoomLines / 2.0F));
    for (int pair = 0; pair < kRoomLines / 2; pair += kLanes) {
        const Vector wave = cosineOfTurns(load(&state.swayTurns[pair]));
        const Vector turns = hn::MulAdd(wave, splat(state.swayDepthTurns), splat(0.125F));
        store(norm * cosineOfTurns(turns), &state.cosines[pair]);
        store(norm * cosineOfTurns(turns - splat(0.25F)), &state.sines[pair]);
    }
}

void circulate(RoomNetwork::State& state, const Reads& returning, const Reads& entering, const Writes& loops,
               std::array<Tick, 2>& halves) {
    const auto oldCosines = state.cosines;
    const auto oldSines = state.sines;
    sway(state);
    std::array<Tick, kRoomLines> sounds;
    for (int line = 0; line < kRoomLines; ++line) {
        // Sixty-four streams are more than the processor follows by itself.
        for (const float* next : {returning[line], entering[line], static_cast<const float*>(loops[line])}) {
            __builtin_prefetch(next + kTickFrames + 15);
            __builtin_prefetch(next + 2 * kTickFrames - 1);
        }
    }
    for (int first = 0; first < kRoomLines; first += kLanes) {
        absorb(state, first, returning, entering, sounds.data());
    }
    state.gains.from = state.gains.to;
    state.bassGains.from = state.bassGains.to;
    std::array lastOutputs{splat(state.highCutOutputs[0]), splat(state.highCutOutputs[1])};
    for (int t = 0; t < kTickFrames; t += kLanes) {
        Lines lines;
        std::array sums{splat(0), splat(0)};
        HWY_UNROLL(8)
        for (int pair = 0; pair < kRoomLines / 2; ++pair) {
            const Vector even = load(&sounds[2 * pair][t]);
            const Vector odd = load(&sounds[2 * pair + 1][t]);
            sums[0] = inverted(2 * pair) ? sums[0] - even : sums[0] + even;
            sums[1] = inverted(2 * pair + 1) ? sums[1] - odd : sums[1] + odd;
            const Vector cosine = rampAt({oldCosines[pair], state.cosines[pair]}, t);
            const Vector sine = rampAt({oldSines[pair], state.sines[pair]}, t);
            lines[2 * pair] = hn::MulAdd(cosine, even, sine * odd);
            lines[2 * pair + 1] = hn::NegMulAdd(sine, even, cosine * odd);
        }
        mixAndStore<2>(lines, loops, t);
        for (int half = 0; half < 2; ++half) {
            store(lowPassed(sums[half], state.highCut, lastOutputs[half]), &halves[half][t]);
        }
    }
    state.highCutOutputs = {hn::GetLane(lastOutputs[0]), hn::GetLane(lastOutputs[1])};
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(scatterEntries);
HWY_EXPORT(sway);
HWY_EXPORT(circulate);

constexpr double kReshapeSeconds = 0.05;
constexpr double kWidestSwayTurns = 0.1;
constexpr float kSlowestSwayHz = 0.2F;
constexpr float kFastestSwayHz = 0.9F;

} // namespace

RoomNetwork::RoomNetwork(double sampleRate, int inputChannels, float longestPreDelaySeconds, std::uint64_t seed)
    : RoomNetwork(sampleRate, inputChannels, roomDelays({1, longestPreDelaySeconds}, sampleRate), seed) {}

RoomNetwork::RoomNetwork(double sampleRate, int inputChannels, const RoomDelays& longest, std::uint64_t seed)
    : sampleRate_(sampleRate), shape_(sampleRate, kReshapeSeconds), entries_(longest.entry, inputChannels),
      scatters_(longest.scatter), loops_(longest.loop) {
    Random random(seed);
    for (int line = 0; line < kRoomLines; ++line) {
        state_.swayTurns[line] = random.between(0, 1);
        swayStepTurns_[line] =
            random.between(kSlowestSwayHz, kFastestSwayHz) * static_cast<float>(kTickFrames / sampleRate);
    }
    state_.bassPole = static_cast<float>(poleForLoss(kRoomBassCornerHz, 0.5, sampleRate));
}

void RoomNetwork::reset(const RoomShape& shape, const Sound& sound) {
    shape_.jumpTo(shape);
    delays_ = roomDelays(shape, sampleRate_);
    setSound(sound);
    designLosses();
    HWY_DYNAMIC_DISPATCH(sway)(state_);
    for (Rings* rings : {&entries_, &scatters_, &loops_}) {
        rings->reset();
    }
    state_.damped = state_.bass = {};
    state_.highCutOutputs = {};
    state_.inputGain.from = state_.inputGain.to;
}

void RoomNetwork::setSound(const Sound& sound) {
    sound_ = sound;
    lossesStale_ = true;
    state_.highCut.setPole(poleForLoss(sound.highCutHz, 0.5, sampleRate_));
    state_.swayDepthTurns = static_cast<float>(kWidestSwayTurns * sound.motion);
}

void RoomNetwork::designLosses() {
    const double oldShare = shape_.fading() ? shape_.oldShare().back() : 0;
    double powerLeft = 0;
    for (int line = 0; line < kRoomLines; ++line) {
        const double seconds = std::lerp(delays_.loop[line], oldDelays_.loop[line], oldShare) / sampleRate_;
        const PassLoss loss = passLoss(seconds, sound_.decay, sampleRate_);
        state_.poles[line] = loss.pole;
        state_.gains.to[line] = loss.gain;
        state_.bassGains.to[line] = loss.bassGain;
        powerLeft += gainFromDb(-120 * seconds / sound_.decay.at1kHz) / kRoomLines;
    }
    // What goes in makes up for what one pass loses, so a long decay is no louder than a short one.
    state_.inputGain.to = static_cast<float>(std::sqrt(1 - powerLeft));
    lossesStale_ = false;
}

RoomNetwork::Reads RoomNetwork::read(const Rings& rings, Rings::Frames RoomDelays::*kind,
                                     std::array<Tick, kRoomLines>& faded) const {
    Reads reads = rings.past(delays_.*kind);
    if (shape_.fading()) {
        const Tick oldShare = shape_.oldShare();
        const Reads oldReads = rings.past(oldDelays_.*kind);
        for (int line = 0; line < kRoomLines; ++line) {
            Tick old;
            copyTick(oldReads[line], old.data());
            copyTick(reads[line], faded[line].data());
            blend(faded[line], old, oldShare);
            reads.starts[line] = line * kTickFrames;
        }
        reads.samples = faded.front().data();
    }
    return reads;
}

void RoomNetwork::process(const Tick& left, const Tick& right, const RoomShape& shape, std::array<Tick, 2>& halves) {
    if (shape_.follow(shape)) {
        oldDelays_ = delays_;
        delays_ = roomDelays(shape, sampleRate_);
    }
    if (lossesStale_ || shape_.fading()) {
        designLosses();
    }
    widest([&] {
        for (int pair = 0; pair < kRoomLines; ++pair) {
            const float turns = state_.swayTurns[pair] + swayStepTurns_[pair];
            state_.swayTurns[pair] = turns - static_cast<float>(static_cast<int>(turns));
        }

        const Reads entries = read(entries_, &RoomDelays::entry, faded_[0]);
        const Reads entering = read(scatters_, &RoomDelays::scatter, faded_[1]);
        const Reads returning = read(loops_, &RoomDelays::loop, faded_[2]);
        HWY_DYNAMIC_DISPATCH(scatterEntries)(state_.inputGain, entries, scatters_.present());
        HWY_DYNAMIC_DISPATCH(circulate)(state_, returning, entering, loops_.present(), halves);
        state_.inputGain.from = state_.inputGain.to;

        const auto inputs = entries_.present();
        copyTick(right.data(), inputs[1]);
        copyTick(left.data(), inputs[0]);
        entries_.advance();
        scatters_.advance();
        loops_.advance();
    });
}

} // namespace halfmoon
#endif
