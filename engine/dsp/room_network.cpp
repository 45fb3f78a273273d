#include "engine/dsp/room_network.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"
#include "engine/dsp/widest.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/room_network.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/one_pole-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Reads = std::array<const float*, kRoomLines>;
using Writes = std::array<float*, kRoomLines>;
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

HWY_INLINE void absorb(RoomNetwork::State::Loop& loop, const OnePole& bassCorner, const float* returning,
                       const float* entering, Tick& sound) {
    Vector lastDamped = splat(loop.damped);
    Vector lastBass = splat(loop.bass);
    for (int t = 0; t < kTickFrames; t += kLanes) {
        const Vector damped = lowPassed(load(returning + t), loop.damping, lastDamped);
        const Vector bass = lowPassed(damped, bassCorner, lastBass);
        const Vector sum = hn::MulAdd(damped, rampAt(loop.gain, t), load(entering + t));
        store(hn::MulAdd(bass, rampAt(loop.bassGain, t), sum), &sound[t]);
    }
    loop.damped = hn::GetLane(lastDamped);
    loop.bass = hn::GetLane(lastBass);
    loop.gain.from = loop.gain.to;
    loop.bassGain.from = loop.bassGain.to;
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
        absorb(state.loops[line], state.bassCorner, returning[line], entering[line], sounds[line]);
    }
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

std::array<float*, kRoomLines> presentOf(std::array<TickRing, kRoomLines>& rings) {
    std::array<float*, kRoomLines> ticks{};
    std::ranges::transform(rings, ticks.begin(), &TickRing::present);
    return ticks;
}

} // namespace

RoomNetwork::RoomNetwork(double sampleRate, int inputChannels, float longestPreDelaySeconds, std::uint64_t seed)
    : sampleRate_(sampleRate), shape_(sampleRate, kReshapeSeconds) {
    const RoomDelays longest = roomDelays({1, longestPreDelaySeconds}, sampleRate);
    entries_.assign(inputChannels, TickRing(std::ranges::max(longest.entry)));
    Random random(seed);
    for (int line = 0; line < kRoomLines; ++line) {
        scatters_[line] = TickRing(longest.scatter[line]);
        loops_[line] = TickRing(longest.loop[line]);
        state_.swayTurns[line] = random.between(0, 1);
        swayStepTurns_[line] =
            random.between(kSlowestSwayHz, kFastestSwayHz) * static_cast<float>(kTickFrames / sampleRate);
    }
    state_.bassCorner.setPole(static_cast<float>(poleForLoss(kRoomBassCornerHz, 0.5, sampleRate)));
}

void RoomNetwork::reset(const RoomShape& shape, const Sound& sound) {
    shape_.jumpTo(shape);
    delays_ = roomDelays(shape, sampleRate_);
    setSound(sound);
    designLosses();
    HWY_DYNAMIC_DISPATCH(sway)(state_);
    std::ranges::for_each(entries_, &TickRing::reset);
    std::ranges::for_each(scatters_, &TickRing::reset);
    std::ranges::for_each(loops_, &TickRing::reset);
    for (State::Loop& loop : state_.loops) {
        loop.damped = loop.bass = 0;
    }
    state_.highCutOutputs = {};
    state_.inputGain.from = state_.inputGain.to;
}

void RoomNetwork::setSound(const Sound& sound) {
    sound_ = sound;
    lossesStale_ = true;
    state_.highCut.setPole(static_cast<float>(poleForLoss(sound.highCutHz, 0.5, sampleRate_)));
    state_.swayDepthTurns = static_cast<float>(kWidestSwayTurns * sound.motion);
}

void RoomNetwork::designLosses() {
    const double oldShare = shape_.fading() ? shape_.oldShare().back() : 0;
    double powerLeft = 0;
    for (int line = 0; line < kRoomLines; ++line) {
        const double seconds = std::lerp(delays_.loop[line], oldDelays_.loop[line], oldShare) / sampleRate_;
        const PassLoss loss = passLoss(seconds, sound_.decay, sampleRate_);
        State::Loop& loop = state_.loops[line];
        loop.damping.setPole(loss.pole);
        loop.gain.to = loss.gain;
        loop.bassGain.to = loss.bassGain;
        powerLeft += gainFromDb(-120 * seconds / sound_.decay.at1kHz) / kRoomLines;
    }
    // What goes in makes up for what one pass loses, so a long decay is no louder than a short one.
    state_.inputGain.to = static_cast<float>(std::sqrt(1 - powerLeft));
    lossesStale_ = false;
}

template <typename RingOf>
RoomNetwork::Reads RoomNetwork::read(std::array<int, kRoomLines> RoomDelays::*kind, const RingOf& ringOf,
                                     std::array<Tick, kRoomLines>& faded) const {
    Reads reads;
    for (int line = 0; line < kRoomLines; ++line) {
        reads[line] = ringOf(line).past((delays_.*kind)[line]);
    }
    if (shape_.fading()) {
        const Tick oldShare = shape_.oldShare();
        for (int line = 0; line < kRoomLines; ++line) {
            Tick old;
            std::copy_n(ringOf(line).past((oldDelays_.*kind)[line]), kTickFrames, old.begin());
            std::copy_n(reads[line], kTickFrames, faded[line].begin());
            blend(faded[line], old, oldShare);
            reads[line] = faded[line].data();
        }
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
        for (int pair = 0; pair < kRoomLines / 2; ++pair) {
            const float turns = state_.swayTurns[pair] + swayStepTurns_[pair];
            state_.swayTurns[pair] = turns < 1 ? turns : turns - 1;
        }

        const std::array inputs{&entries_.front(), &entries_.back()};
        const auto entryOf = [&inputs](int line) -> const TickRing& { return *inputs[line % 2]; };
        const auto scatterOf = [this](int line) -> const TickRing& { return scatters_[line]; };
        const auto loopOf = [this](int line) -> const TickRing& { return loops_[line]; };
        const Reads entries = read(&RoomDelays::entry, entryOf, faded_[0]);
        const Reads entering = read(&RoomDelays::scatter, scatterOf, faded_[1]);
        const Reads returning = read(&RoomDelays::loop, loopOf, faded_[2]);
        HWY_DYNAMIC_DISPATCH(scatterEntries)(state_.inputGain, entries, presentOf(scatters_));
        HWY_DYNAMIC_DISPATCH(circulate)(state_, returning, entering, presentOf(loops_), halves);
        state_.inputGain.from = state_.inputGain.to;

        copyTick(right.data(), entries_.back().present());
        copyTick(left.data(), entries_.front().present());
        std::ranges::for_each(entries_, &TickRing::advance);
        std::ranges::for_each(scatters_, &TickRing::advance);
        std::ranges::for_each(loops_, &TickRing::advance);
    });
}

} // namespace halfmoon
#endif
