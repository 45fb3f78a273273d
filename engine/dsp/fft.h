#pragma once

#include <complex>

struct fftwf_plan_s;

namespace halfmoon {

/// A planned forward transform, unscaled. Making and destroying one takes a lock, because FFTW's planner is shared;
/// running one is safe on an audio thread. Plans are estimated and not timed, so every run gives the same bits.
class Fft {
public:
    /// Transforms `count` interleaved sequences at once: point n of sequence s stands at n * count + s.
    Fft(int size, int count);
    Fft(const Fft&) = delete;
    Fft& operator=(const Fft&) = delete;
    ~Fft();

    /// The arrays must be aligned to 16 bytes and must not overlap.
    void run(const std::complex<float>* from, std::complex<float>* to) const;

private:
    fftwf_plan_s* plan_;
};

} // namespace halfmoon
