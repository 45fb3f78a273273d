#include "engine/dsp/response_level.h"

#include "engine/dsp/fft.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace halfmoon {

double responseGainDb(const SoundClip& response, double sampleRate) {
    constexpr double kLowestHz = 63;
    constexpr double kHighestHz = 4000;
    // Even a short response needs bins that are far narrower than the lowest octave.
    const std::size_t size = std::bit_ceil(std::max<std::size_t>(response.channels.front().size(), 1 << 15));
    const Fft fft(static_cast<int>(size), 1);
    const auto binOf = [&](double hz) { return std::lround(hz / sampleRate * static_cast<double>(size)); };
    std::vector<std::complex<float>> frames(size);
    std::vector<std::complex<float>> bins(size);
    double power = 0;
    for (const std::vector<float>& channel : response.channels) {
        std::ranges::copy(channel, frames.begin());
        fft.run(frames.data(), bins.data());
        for (long bin = binOf(kLowestHz); bin < binOf(kHighestHz); ++bin) {
            power += std::norm(std::complex<double>(bins[bin])) / static_cast<double>(bin);
        }
    }
    double weights = 0;
    for (long bin = binOf(kLowestHz); bin < binOf(kHighestHz); ++bin) {
        weights += (response.channels.size() > 1 ? 2.0 : 1.0) / static_cast<double>(bin);
    }
    return 10 * std::log10(std::max(power / weights, 1e-20));
}

} // namespace halfmoon
