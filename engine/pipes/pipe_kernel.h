#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

// The vector code of the pipes. Once a hop, each partial of each sounding pipe adds a narrow peak to one spectrum.
// Frequencies are "pitch words": 2^32 stands for the sample rate, so that phases wrap as integers do and every
// instruction set keeps the very same ones.
namespace halfmoon {

inline constexpr int kGroupPartials = 16;
inline constexpr int kNarrowResonators = 32;
inline constexpr int kChiffPings = 32;
inline constexpr int kHissBands = 16;
/// The bins that one peak covers, and the places between two bins at which its shape is tabulated.
inline constexpr int kPeakBins = 4;
inline constexpr int kPeakPlaceBits = 6;

template <typename Value>
using PerPartial = std::array<Value, kGroupPartials>;

template <typename Value>
using PerPing = std::array<Value, kChiffPings>;

/// EnvelopeSteps for each partial of a group.
struct alignas(64) GroupEnvelope {
    std::array<PerPartial<float>, 3> feedback{};
    std::array<PerPartial<float>, 2> start{};
};

struct alignas(64) PartialGroup {
    /// The envelope's distance from its goal, with its first and second differences.
    PerPartial<float> gap{}, slope{}, bend{};
    PerPartial<std::uint32_t> phase{};
    PerPartial<float> ratio{}, amplitude{};
    /// Above the middle of the pipe's spectrum, about which its brightness tilts.
    PerPartial<float> octaves{};
    /// The turn of phase by which the right channel is delayed.
    PerPartial<float> delayCosine{}, delaySine{};
    /// The RMS of the noise that clings to each partial, against the partial.
    PerPartial<float> skirt{};
    /// Release, then attack.
    std::array<GroupEnvelope, 2> envelopes{};
    /// For which the attack waits, if it starts from silence.
    PerPartial<float> waitHops{};
};

struct alignas(64) PipeNoise {
    using PerResonator = std::array<float, kNarrowResonators>;

    /// The power of the resonators that are too broad to follow hop by hop.
    std::array<float, kHissBands> hissPower{};
    /// The same with that of the narrow ones, for a pipe in a crowd.
    std::array<float, kHissBands> wholePower{};
    /// Each narrow resonator is a complex pole, fed with white noise. A steep one has the same pole twice in a row.
    PerResonator roughReal{}, roughImaginary{}, real{}, imaginary{}, poleReal{}, poleImaginary{}, drive{};
    std::array<std::uint32_t, kNarrowResonators> pitchWord{}, random{};
    bool isSteep = false;
};

/// Slow complex noise with a power of 1 in each lane, from two lags in a row. All of a pipe's groups share it.
struct alignas(64) SkirtNoise {
    PerPartial<float> roughReal{}, roughImaginary{}, real{}, imaginary{};
    PerPartial<std::uint32_t> random{};
    float step = 0, drive = 0;
};

/// The pings and the puff. Times are in hops since the pallet opened.
struct alignas(64) PipeChiff {
    PerPing<float> ratio{}, amplitude{};
    PerPing<float> startHop{}, risePerHop{}, peakHop{};
    /// The share of each ping that is left, and that a hop leaves of it once it is past its height.
    PerPing<float> remaining{}, decay{};
    PerPing<std::uint32_t> phase{};
    std::array<float, kHissBands> puffPower{};
    int pingCount = 0;
};

/// One pipe's part in one hop.
struct PipeHop {
    PartialGroup* groups = nullptr;
    PipeNoise* noise = nullptr;
    int partialCount = 0;
    int resonatorCount = 0;
    /// One of its noise's lists.
    const std::array<float, kHissBands>* hissPower = nullptr;
    /// 1 while it is blown: the goal of its envelopes, and which of them runs.
    int blown = 0;
    /// At the end of the hop, and on average over it.
    float pitchWord = 0, meanPitchWord = 0;
    float left = 0, right = 0;
    /// Nepers for each octave.
    float tilt = 0;
    float noiseGain = 0;
    /// Null if it has no skirts, and once its chiff is over.
    SkirtNoise* skirts = nullptr;
    PipeChiff* chiff = nullptr;
    int pingCount = 0;
    float pingGain = 0, puffGain = 0;
    /// Since the pallet opened, and whether any partial may still be waiting to speak.
    float ageHops = 0;
    bool hesitates = false;
};

/// Left and right, each as real and imaginary part.
using StereoBin = std::array<float, 4>;

struct alignas(64) Peak {
    std::array<StereoBin, kPeakBins> bins{};
};

struct HopSpectrum {
    int hopBits = 0;
    int sizeBits = 0;
    /// Partials fade away just below this.
    float highestPitchWord = 0;
    std::array<Peak, 1 << kPeakPlaceBits> shapes{};
    /// The sum of the peaks that begin at each bin. Kept apart, they are aligned and never overlap in memory.
    std::vector<Peak> peaks;
    /// The first bin of each band and the end of the last, and the amplitude of a bin for a band's power of 1.
    std::array<int, kHissBands + 1> hissEdges{};
    std::array<float, kHissBands> hissGains{};
    std::vector<std::array<std::uint32_t, 4>> hissRandom;
    /// The result, from bin -1 up.
    std::vector<StereoBin> bins;
};

/// Moves the pipes on by a hop, and overwrites `spectrum.bins` with their sound at its end.
void soundPipes(std::span<const PipeHop> pipes, HopSpectrum& spectrum);

} // namespace halfmoon
