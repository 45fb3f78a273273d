#include "engine/pipes/hop_synthesis.h"

#include "engine/dsp/random.h"
#include "engine/dsp/units.h"

#include <bit>

namespace halfmoon {
namespace {

// Only a quarter of each transform is used, which is what lets a peak be as narrow as four bins.
constexpr int kHopsInTransform = 8;
constexpr int kPeakPlaces = 1 << kPeakPlaceBits;

/// The "exponential of a semicircle", whose transform is very nearly confined to the used part and its guard.
double peakShape(double binsFromCentre) {
    constexpr double kSharpness = 10.7;
    const double across = binsFromCentre / (kPeakBins / 2.0);
    return std::exp(kSharpness * (std::sqrt(1 - across * across) - 1));
}

double binsFromCentre(int place, int bin) {
    return bin - 1 - (place + 0.5) / kPeakPlaces;
}

double windowAt(double shareOfTransform) {
    double sum = 0;
    for (int place = 0; place < kPeakPlaces; ++place) {
        for (int bin = 0; bin < kPeakBins; ++bin) {
            const double distance = binsFromCentre(place, bin);
            sum += peakShape(distance) * std::cos(kTwoPi * distance * shareOfTransform);
        }
    }
    return sum / kPeakPlaces;
}

} // namespace

HopClock::HopClock(double rate, bool quick)
    : sampleRate(rate), frames((quick ? 64 : 128) << std::lround(std::log2(rate / 48000))), seconds(frames / rate),
      highestHz(std::min(20000.0, 0.45 * rate)) {}

double hissEdgeHz(int edge) {
    constexpr double kEvenBelowHz = 900;
    constexpr double kTopHz = 19000;
    return 50 + kEvenBelowHz * (std::pow(1 + kTopHz / kEvenBelowHz, static_cast<double>(edge) / kHissBands) - 1);
}

HopSynthesis::HopSynthesis(const HopClock& clock, std::uint64_t seed)
    : hopFrames_(clock.frames), fft_(kHopsInTransform * hopFrames_, 1), packed_(kHopsInTransform * hopFrames_),
      tones_(packed_.size()), hop_(hopFrames_), fadingOut_(hopFrames_) {
    const double size = kHopsInTransform * hopFrames_;
    double fadePower = 0;
    for (int distance = 0; distance <= hopFrames_; ++distance) {
        const double fade = (1 - static_cast<double>(distance) / hopFrames_) / windowAt(distance / size);
        // The packing of two channels into one transform doubles each.
        fade_.push_back(static_cast<float>(fade / 2));
        fadePower += (distance == 0 ? 1 : 2) * fade * fade / hopFrames_;
    }

    spectrum_.hopBits = std::countr_zero(static_cast<unsigned>(hopFrames_));
    spectrum_.sizeBits = std::countr_zero(packed_.size());
    spectrum_.highestPitchWord = static_cast<float>(clock.pitchWordOf(clock.highestHz));
    for (int place = 0; place < kPeakPlaces; ++place) {
        for (int bin = 0; bin < kPeakBins; ++bin) {
            spectrum_.shapes[place].bins[bin].fill(static_cast<float>(peakShape(binsFromCentre(place, bin))));
        }
    }
    const double binHz = clock.sampleRate / size;
    const auto binCount = static_cast<std::size_t>(clock.highestHz / binHz) + kPeakBins + 1;
    spectrum_.peaks.resize(binCount);
    spectrum_.bins.resize(binCount);
    spectrum_.hissRandom.resize(binCount);
    Random random(seed);
    for (auto& states : spectrum_.hissRandom) {
        std::ranges::generate(states, [&] { return static_cast<std::uint32_t>(random.bits()) | 1U; });
    }
    for (int edge = 0; edge <= kHissBands; ++edge) {
        spectrum_.hissEdges[edge] = static_cast<int>(std::ceil(hissEdgeHz(edge) / binHz));
    }
    for (int band = 0; band < kHissBands; ++band) {
        // A bin with both parts uniform from -1 to 1 is a tone with a power of a third.
        const int bins = std::max(1, spectrum_.hissEdges[band + 1] - spectrum_.hissEdges[band]);
        spectrum_.hissGains[band] = static_cast<float>(std::sqrt(3 / (bins * fadePower)));
    }
}

void HopSynthesis::makeHop(std::span<const PipeHop> pipes) {
    hop_.swap(fadingOut_);
    if (pipes.empty()) {
        std::ranges::fill(fadingOut_, Complex{});
        return;
    }
    soundPipes(pipes, spectrum_);
    transform();
    const Complex* before = &tones_[tones_.size() - hopFrames_];
    for (int t = 0; t < hopFrames_; ++t) {
        hop_[t] += before[t] * fade_[hopFrames_ - t];
        fadingOut_[t] = tones_[t] * fade_[t];
    }
}

void HopSynthesis::transform() {
    // The transform runs forward, so each frequency stands at the place of its negative.
    const auto own = [](const StereoBin& bin) { return Complex(bin[0] - bin[3], bin[1] + bin[2]); };
    const auto mirrored = [](const StereoBin& bin) { return Complex(bin[0] + bin[3], bin[2] - bin[1]); };
    const StereoBin* bins = &spectrum_.bins[1];
    const std::size_t size = packed_.size();
    for (std::size_t bin = 1; bin + 1 < spectrum_.bins.size(); ++bin) {
        packed_[size - bin] = own(bins[bin]);
        packed_[bin] = mirrored(bins[bin]);
    }
    packed_[0] = own(bins[0]) + mirrored(bins[0]);
    packed_[1] += own(bins[-1]);
    packed_[size - 1] += mirrored(bins[-1]);
    fft_.run(packed_.data(), tones_.data());
}

void HopSynthesis::copyTick(int tick, Tick& left, Tick& right) const {
    const Complex* frames = &hop_[tick * kTickFrames];
    for (int t = 0; t < kTickFrames; ++t) {
        left[t] = frames[t].real();
        right[t] = frames[t].imag();
    }
}

} // namespace halfmoon
