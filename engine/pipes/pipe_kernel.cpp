#include "engine/pipes/pipe_kernel.h"

#include <hwy/cache_control.h>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/pipes/pipe_kernel.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

/// Partials that wait to be added to the spectrum.
struct Waiting {
    static constexpr int kRoom = 256;

    alignas(64) std::array<StereoBin, kRoom> values;
    alignas(64) std::array<std::uint32_t, kRoom> pitchWords;
    int count = 0;
};

/// Uniform from -1 to 1, by a xorshift generator in each lane.
template <typename Tag>
HWY_INLINE hn::Vec<Tag> whiteNoise(Tag tag, std::uint32_t* state) {
    const hn::RebindToUnsigned<Tag> words;
    auto bits = hn::LoadU(words, state);
    bits = hn::Xor(bits, hn::ShiftLeft<13>(bits));
    bits = hn::Xor(bits, hn::ShiftRight<17>(bits));
    bits = hn::Xor(bits, hn::ShiftLeft<5>(bits));
    hn::StoreU(bits, words, state);
    return hn::ConvertTo(tag, hn::BitCast(hn::RebindToSigned<Tag>{}, bits)) * hn::Set(tag, 0x1p-31F);
}

/// Within 0.7 dB up to 36 dB either way, and far closer for the tilts that are usual.
HWY_INLINE Vector roughExponential(Vector nepers) {
    const Vector eighth = nepers * splat(0.125F);
    Vector value = hn::MulAdd(eighth, hn::MulAdd(eighth, splat(0.5F), splat(1)), splat(1));
    value = value * value;
    value = value * value;
    return value * value;
}

HWY_INLINE Vector advanceEnvelopes(PartialGroup& group, int lane, const PipeHop& pipe) {
    const auto& feedback = group.envelopes[pipe.blown].feedback;
    const Vector gap = load(&group.gap[lane]);
    const Vector slope = load(&group.slope[lane]);
    const Vector bend = load(&group.bend[lane]);
    Vector nextBend = hn::NegMulAdd(load(&feedback[0][lane]), gap, bend);
    nextBend = hn::NegMulAdd(load(&feedback[1][lane]), slope, nextBend);
    nextBend = hn::NegMulAdd(load(&feedback[2][lane]), bend, nextBend);
    Vector nextSlope = slope + bend;
    Vector nextGap = gap + slope;
    if (pipe.hesitates) {
        // A partial that still sounds from the last note has a smaller gap, and waits less.
        const auto waits = hn::Neg(gap) * load(&group.waitHops[lane]) > splat(pipe.ageHops - 0.5F);
        nextBend = hn::IfThenElse(waits, bend, nextBend);
        nextSlope = hn::IfThenElse(waits, slope, nextSlope);
        nextGap = hn::IfThenElse(waits, gap, nextGap);
    }
    store(nextBend, &group.bend[lane]);
    store(nextSlope, &group.slope[lane]);
    store(nextGap, &group.gap[lane]);
    return nextGap + splat(static_cast<float>(pipe.blown));
}

HWY_INLINE void advanceSkirts(SkirtNoise& noise, int partialCount) {
    const Vector step = splat(noise.step);
    for (int lane = 0; lane < std::min(partialCount, kGroupPartials); lane += kLanes) {
        for (const auto& [rough, smooth] : {std::pair{&noise.roughReal[lane], &noise.real[lane]},
                                            std::pair{&noise.roughImaginary[lane], &noise.imaginary[lane]}}) {
            const Vector white = whiteNoise(Floats{}, &noise.random[lane]) * splat(noise.drive);
            const Vector lagged = hn::MulAdd(white - load(rough), step, load(rough));
            store(lagged, rough);
            store(hn::MulAdd(lagged - load(smooth), step, load(smooth)), smooth);
        }
    }
}

/// Moves phases on by a hop, and returns them in turns.
HWY_INLINE Vector advancePhases(std::uint32_t* phases, Vector meanPitchWord, int hopBits) {
    const hn::RebindToSigned<Floats> integers;
    const hn::RebindToUnsigned<Floats> words;
    const auto step = hn::BitCast(words, hn::ConvertTo(integers, meanPitchWord));
    const auto phase = hn::LoadU(words, phases) + hn::ShiftLeftSame(step, hopBits);
    hn::StoreU(phase, words, phases);
    return hn::ConvertTo(Floats{}, hn::BitCast(integers, phase)) * splat(0x1p-32F);
}

HWY_INLINE void storePitchWords(Vector pitch, std::uint32_t* to) {
    const hn::RebindToUnsigned<Floats> words;
    hn::StoreU(hn::BitCast(words, hn::ConvertTo(hn::RebindToSigned<Floats>{}, pitch)), words, to);
}

HWY_INLINE void addHarmonics(const PipeHop& pipe, const HopSpectrum& spectrum, Waiting& waiting) {
    const Vector highest = splat(spectrum.highestPitchWord);
    const Vector fadeSlope = splat(20 / spectrum.highestPitchWord);
    for (int first = 0; first < pipe.partialCount; first += kLanes) {
        PartialGroup& group = pipe.groups[first / kGroupPartials];
        const int lane = first % kGroupPartials;
        const Vector ratio = load(&group.ratio[lane]);
        const Vector pitch = hn::Min(ratio * splat(pipe.pitchWord), highest);
        const Vector turns =
            advancePhases(&group.phase[lane], hn::Min(ratio * splat(pipe.meanPitchWord), highest), spectrum.hopBits);
        const Vector level = advanceEnvelopes(group, lane, pipe) * load(&group.amplitude[lane]) *
                             roughExponential(load(&group.octaves[lane]) * splat(pipe.tilt)) *
                             hn::Min((highest - pitch) * fadeSlope, splat(1));
        Vector real = level * cosineOfTurns(turns);
        Vector imaginary = level * cosineOfTurns(turns - splat(0.25F));
        if (pipe.skirts != nullptr) {
            const Vector skirt = load(&group.skirt[lane]);
            const Vector along = hn::MulAdd(skirt, load(&pipe.skirts->real[lane]), splat(1));
            const Vector across = skirt * load(&pipe.skirts->imaginary[lane]);
            const Vector turned = hn::MulSub(real, along, imaginary * across);
            imaginary = hn::MulAdd(imaginary, along, real * across);
            real = turned;
        }
        const Vector cosine = load(&group.delayCosine[lane]) * splat(pipe.right);
        const Vector sine = load(&group.delaySine[lane]) * splat(pipe.right);
        hn::StoreInterleaved4(real * splat(pipe.left), imaginary * splat(pipe.left),
                              hn::MulAdd(real, cosine, imaginary * sine), hn::MulSub(imaginary, cosine, real * sine),
                              Floats{}, waiting.values[waiting.count + first].data());
        storePitchWords(pitch, &waiting.pitchWords[waiting.count + first]);
    }
    waiting.count += pipe.partialCount;
}

HWY_INLINE void addPings(const PipeHop& pipe, const HopSpectrum& spectrum, Waiting& waiting) {
    PipeChiff& chiff = *pipe.chiff;
    const Vector highest = splat(spectrum.highestPitchWord);
    const Vector age = splat(pipe.ageHops);
    for (int lane = 0; lane < pipe.pingCount; lane += kLanes) {
        const Vector pitch = hn::Min(load(&chiff.ratio[lane]) * splat(pipe.pitchWord), highest);
        const Vector turns = advancePhases(&chiff.phase[lane], pitch, spectrum.hopBits);
        const Vector remaining = load(&chiff.remaining[lane]) *
                                 hn::IfThenElse(age > load(&chiff.peakHop[lane]), load(&chiff.decay[lane]), splat(1));
        store(remaining, &chiff.remaining[lane]);
        const Vector risen =
            hn::Min(hn::Max((age - load(&chiff.startHop[lane])) * load(&chiff.risePerHop[lane]), splat(0)), splat(1));
        const Vector level = hn::IfThenElseZero(pitch < highest, load(&chiff.amplitude[lane]) * splat(pipe.pingGain)) *
                             remaining * risen * risen * hn::NegMulAdd(risen, splat(2), splat(3));
        const Vector real = level * cosineOfTurns(turns);
        const Vector imaginary = level * cosineOfTurns(turns - splat(0.25F));
        hn::StoreInterleaved4(real * splat(pipe.left), imaginary * splat(pipe.left), real * splat(pipe.right),
                              imaginary * splat(pipe.right), Floats{}, waiting.values[waiting.count + lane].data());
        storePitchWords(pitch, &waiting.pitchWords[waiting.count + lane]);
    }
    waiting.count += pipe.pingCount;
}

HWY_INLINE void addResonators(const PipeHop& pipe, Waiting& waiting) {
    const hn::CappedTag<float, kNarrowResonators> tag;
    PipeNoise& noise = *pipe.noise;
    for (int first = 0; first < pipe.resonatorCount; first += static_cast<int>(hn::Lanes(tag))) {
        const auto drive = hn::LoadU(tag, &noise.drive[first]) * hn::Set(tag, pipe.noiseGain);
        const auto poleReal = hn::LoadU(tag, &noise.poleReal[first]);
        const auto poleImaginary = hn::LoadU(tag, &noise.poleImaginary[first]);
        auto real = drive * whiteNoise(tag, &noise.random[first]);
        auto imaginary = drive * whiteNoise(tag, &noise.random[first]);
        const auto passPole = [&](float* realState, float* imaginaryState) HWY_ATTR {
            const auto wasReal = hn::LoadU(tag, realState);
            const auto wasImaginary = hn::LoadU(tag, imaginaryState);
            real = wasReal * poleReal - wasImaginary * poleImaginary + real;
            imaginary = wasReal * poleImaginary + wasImaginary * poleReal + imaginary;
            hn::StoreU(real, tag, realState);
            hn::StoreU(imaginary, tag, imaginaryState);
        };
        if (noise.isSteep) {
            passPole(&noise.roughReal[first], &noise.roughImaginary[first]);
        }
        passPole(&noise.real[first], &noise.imaginary[first]);
        const auto left = hn::Set(tag, pipe.left);
        const auto right = hn::Set(tag, pipe.right);
        hn::StoreInterleaved4(real * left, imaginary * left, real * right, imaginary * right, tag,
                              waiting.values[waiting.count + first].data());
    }
    std::ranges::copy(noise.pitchWord, &waiting.pitchWords[waiting.count]);
    waiting.count += pipe.resonatorCount;
}

HWY_INLINE void addPeaks(Waiting& waiting, HopSpectrum& spectrum) {
    const int shift = 32 - spectrum.sizeBits - kPeakPlaceBits;
    Peak* const peaks = spectrum.peaks.data();
    const int count = waiting.count;
    for (int index = 0; index < count; ++index) {
        const std::uint32_t place = waiting.pitchWords[index] >> shift;
        const auto* shape = reinterpret_cast<const float*>(&spectrum.shapes[place % (1U << kPeakPlaceBits)]);
        auto* sum = reinterpret_cast<float*>(&peaks[place >> kPeakPlaceBits]);
        const StereoBin& value = waiting.values[index];
        for (int lane = 0; lane < 4 * kPeakBins; lane += kLanes) {
            const Vector values = kLanes < 4 ? load(&value[lane % 4]) : hn::LoadDup128(Floats{}, value.data());
            store(hn::MulAdd(values, load(shape + lane), load(sum + lane)), sum + lane);
        }
    }
    waiting.count = 0;
}

using HissPowers = std::array<std::array<float, kHissBands>, 2>;

/// The noises of different pipes are unrelated, so one noise with the sum of their powers stands for all.
HWY_INLINE void addHissPowers(const PipeHop& pipe, const std::array<float, kHissBands>& powers, float gain,
                              HissPowers& hiss) {
    const Vector left = splat(gain * pipe.left);
    const Vector right = splat(gain * pipe.right);
    for (int band = 0; band < kHissBands; band += kLanes) {
        const Vector power = load(&powers[band]);
        store(hn::MulAdd(power, left * left, load(&hiss[0][band])), &hiss[0][band]);
        store(hn::MulAdd(power, right * right, load(&hiss[1][band])), &hiss[1][band]);
    }
}

/// Lays the peaks over one another and over the hiss, and leaves them empty for the next hop.
HWY_INLINE void gatherBins(const HissPowers& hiss, HopSpectrum& spectrum) {
    const hn::CappedTag<float, 4> tag;
    const int lanes = static_cast<int>(hn::Lanes(tag));
    StereoBin* const bins = spectrum.bins.data();
    Peak* const peaks = spectrum.peaks.data();
    const int peakCount = static_cast<int>(spectrum.peaks.size());
    for (int lane = 0; lane < 4; lane += lanes) {
        auto second = hn::Zero(tag);
        auto third = second;
        auto fourth = second;
        for (int bin = 0; bin < peakCount; ++bin) {
            const auto& peak = peaks[bin].bins;
            hn::StoreU(second + hn::LoadU(tag, &peak[0][lane]), tag, &bins[bin][lane]);
            second = third + hn::LoadU(tag, &peak[1][lane]);
            third = fourth + hn::LoadU(tag, &peak[2][lane]);
            fourth = hn::LoadU(tag, &peak[3][lane]);
        }
    }
    std::ranges::fill(spectrum.peaks, Peak{});
    for (int band = 0; band < kHissBands; ++band) {
        const float left = spectrum.hissGains[band] * std::sqrt(hiss[0][band]);
        const float right = spectrum.hissGains[band] * std::sqrt(hiss[1][band]);
        const StereoBin gains{left, left, right, right};
        auto* const random = spectrum.hissRandom.data();
        for (int bin = spectrum.hissEdges[band], end = spectrum.hissEdges[band + 1]; bin < end; ++bin) {
            for (int lane = 0; lane < 4; lane += lanes) {
                float* sum = &bins[bin + 1][lane];
                const auto noise = whiteNoise(tag, &random[bin][lane]);
                hn::StoreU(hn::MulAdd(noise, hn::LoadU(tag, &gains[lane]), hn::LoadU(tag, sum)), tag, sum);
            }
        }
    }
}

HWY_INLINE void prefetchBytes(const void* start, std::size_t count) {
    constexpr std::size_t kLineBytes = 64;
    for (std::size_t offset = 0; offset < count; offset += kLineBytes) {
        hwy::Prefetch(static_cast<const char*>(start) + offset);
    }
}

/// Full organ does not fit the nearer caches, and the processor cannot guess which pipe comes next.
HWY_INLINE void prefetch(const PipeHop& pipe) {
    for (int group = 0; group * kGroupPartials < std::min(pipe.partialCount, 2 * kGroupPartials); ++group) {
        prefetchBytes(&pipe.groups[group], offsetof(PartialGroup, envelopes));
        prefetchBytes(&pipe.groups[group].envelopes[pipe.blown], sizeof(GroupEnvelope::feedback));
    }
    hwy::Prefetch(pipe.hissPower);
    if (pipe.skirts != nullptr) {
        prefetchBytes(pipe.skirts, sizeof(SkirtNoise));
    }
}

void soundEachPipe(std::span<const PipeHop> pipes, HopSpectrum& spectrum) {
    Waiting waiting;
    HissPowers hiss{};
    for (const PipeHop& pipe : pipes) {
        if (&pipe != &pipes.back()) {
            prefetch((&pipe)[1]);
        }
        if (waiting.count + pipe.partialCount + kGroupPartials + kChiffPings + kNarrowResonators > Waiting::kRoom) {
            addPeaks(waiting, spectrum);
        }
        if (pipe.skirts != nullptr) {
            advanceSkirts(*pipe.skirts, pipe.partialCount);
        }
        addHarmonics(pipe, spectrum, waiting);
        if (pipe.resonatorCount > 0) {
            addResonators(pipe, waiting);
        }
        addHissPowers(pipe, *pipe.hissPower, pipe.noiseGain, hiss);
        if (pipe.chiff != nullptr) {
            addPings(pipe, spectrum, waiting);
            addHissPowers(pipe, pipe.chiff->puffPower, pipe.puffGain, hiss);
        }
    }
    addPeaks(waiting, spectrum);
    gatherBins(hiss, spectrum);
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(soundEachPipe);

} // namespace

void soundPipes(std::span<const PipeHop> pipes, HopSpectrum& spectrum) {
    HWY_DYNAMIC_DISPATCH(soundEachPipe)(pipes, spectrum);
}

} // namespace halfmoon
#endif
