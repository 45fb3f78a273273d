#include "engine/dsp/fft.h"

#include <mutex>
#include <stdexcept>
#include <vector>

#include <fftw3.h>

namespace halfmoon {
namespace {

std::mutex plannerMutex;

fftwf_complex* asFftw(const std::complex<float>* values) {
    return reinterpret_cast<fftwf_complex*>(const_cast<std::complex<float>*>(values));
}

} // namespace

Fft::Fft(int size, int count) {
    std::vector<std::complex<float>> from(size * count);
    std::vector<std::complex<float>> to(size * count);
    const std::scoped_lock lock(plannerMutex);
    // A buffered plan would allocate each time it runs.
    plan_ = fftwf_plan_many_dft(1, &size, count, asFftw(from.data()), nullptr, count, 1, asFftw(to.data()), nullptr,
                                count, 1, FFTW_FORWARD, FFTW_ESTIMATE | FFTW_PRESERVE_INPUT | FFTW_NO_BUFFERING);
    if (plan_ == nullptr) {
        throw std::runtime_error("FFTW has no plan for a transform of " + std::to_string(size) + " points");
    }
}

Fft::~Fft() {
    const std::scoped_lock lock(plannerMutex);
    fftwf_destroy_plan(plan_);
}

void Fft::run(const std::complex<float>* from, std::complex<float>* to) const {
    fftwf_execute_dft(plan_, asFftw(from), asFftw(to));
}

} // namespace halfmoon
