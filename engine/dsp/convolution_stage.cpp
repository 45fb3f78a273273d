#include "engine/dsp/convolution_stage.h"

#include "engine/dsp/units.h"

#include <numeric>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "engine/dsp/convolution_stage.cpp"
#include <hwy/foreach_target.h>

#include "engine/dsp/vector-inl.h"

HWY_BEFORE_NAMESPACE();
namespace halfmoon::HWY_NAMESPACE {

using Points = ConvolutionStage::Points;

struct Complexes {
    Vector real;
    Vector imaginary;
};

HWY_INLINE Complexes loadPoints(const Points& points, int first) {
    return {load(&points.real[first]), load(&points.imaginary[first])};
}

HWY_INLINE void storePoints(const Complexes& values, Points& points, int first) {
    store(values.real, &points.real[first]);
    store(values.imaginary, &points.imaginary[first]);
}

HWY_INLINE Complexes times(const Complexes& one, const Complexes& other) {
    return {hn::NegMulAdd(one.imaginary, other.imaginary, one.real * other.real),
            hn::MulAdd(one.imaginary, other.real, one.real * other.imaginary)};
}

void addProduct(const Points& one, const Points& other, Points& sum) {
    for (int first = 0; first < ConvolutionStage::kJobPoints; first += kLanes) {
        const Complexes product = times(loadPoints(one, first), loadPoints(other, first));
        const Complexes before = loadPoints(sum, first);
        storePoints({before.real + product.real, before.imaginary + product.imaginary}, sum, first);
    }
}

/// Times `factors` unless that is null, and into FFTW's order.
void interleave(const Points& points, const Points* factors, std::complex<float>* pairs) {
    for (int first = 0; first < ConvolutionStage::kJobPoints; first += kLanes) {
        Complexes values = loadPoints(points, first);
        if (factors != nullptr) {
            values = times(values, loadPoints(*factors, first));
        }
        hn::StoreInterleaved2(values.real, values.imaginary, Floats{}, reinterpret_cast<float*>(pairs + first));
    }
}

/// Out of FFTW's order, and times `factors` unless that is null.
void separate(const std::complex<float>* pairs, const Points* factors, Points& points) {
    for (int first = 0; first < ConvolutionStage::kJobPoints; first += kLanes) {
        Complexes values{};
        hn::LoadInterleaved2(Floats{}, reinterpret_cast<const float*>(pairs + first), values.real, values.imaginary);
        storePoints(factors != nullptr ? times(values, loadPoints(*factors, first)) : values, points, first);
    }
}

} // namespace halfmoon::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace halfmoon {
namespace {

HWY_EXPORT(addProduct);
HWY_EXPORT(interleave);
HWY_EXPORT(separate);

} // namespace

ConvolutionStage::ConvolutionStage(int blockFrames, std::span<const float> response, std::vector<int>& tickWork)
    : rows_(blockFrames / kJobPoints), groupColumns_(kJobPoints / rows_),
      partitions_(static_cast<int>((response.size() + blockFrames - 1) / blockFrames)),
      columnFft_(rows_, groupColumns_), weights_(rows_), twiddles_(rows_), responseSpectra_(rows_ * partitions_),
      inputSpectra_(rows_ * partitions_), silence_(rows_ * kRowPitch), matrix_(rows_ * kRowPitch) {
    inputs_.fill(silence_);
    outputs_.fill(silence_);
    makeFactors();
    transformResponse(response);
    schedule(tickWork);
}

void ConvolutionStage::makeFactors() {
    const double size = rows_ * kJobPoints;
    const auto set = [](Points& points, int point, double turns) {
        points.real[point] = static_cast<float>(std::cos(kTwoPi * turns));
        points.imaginary[point] = static_cast<float>(std::sin(kTwoPi * turns));
    };
    for (int point = 0; point < kJobPoints; ++point) {
        const int row = point / groupColumns_;
        places_[point] = row * kRowPitch + point % groupColumns_;
        for (int group = 0; group < rows_; ++group) {
            const int column = group * groupColumns_ + point % groupColumns_;
            set(weights_[group], point, (row * kJobPoints + column) / (4 * size));
            set(twiddles_[group], point, -row * column / size);
        }
    }
}

void ConvolutionStage::transformResponse(std::span<const float> response) {
    const std::size_t size = rows_ * kJobPoints;
    for (int partition = 0; partition < partitions_; ++partition) {
        std::vector<float> block = silence_;
        for (std::size_t frame = 0; frame < size && partition * size + frame < response.size(); ++frame) {
            block[frame / kJobPoints * kRowPitch + frame % kJobPoints] =
                response[partition * size + frame] / static_cast<float>(size);
        }
        for (int group = 0; group < rows_; ++group) {
            forwardColumns(group, block.data(), silence_.data());
        }
        for (int row = 0; row < rows_; ++row) {
            forwardRow(row, responseSpectra_[row * partitions_ + partition]);
        }
    }
}

// Measured times, against that of a product.
int ConvolutionStage::workOf(Step step) const {
    if (step == Step::product) {
        return 1;
    }
    if (step == Step::forwardRow || step == Step::backwardRow) {
        return 3;
    }
    return rows_ == kJobPoints ? 8 : 5;
}

void ConvolutionStage::schedule(std::vector<int>& tickWork) {
    for (int group = 0; group < rows_; ++group) {
        jobs_.push_back({Step::forwardColumns, group});
    }
    for (int row = 0; row < rows_; ++row) {
        jobs_.push_back({Step::forwardRow, row});
        for (int partition = 0; partition < partitions_; ++partition) {
            jobs_.push_back({Step::product, row, partition});
        }
        jobs_.push_back({Step::backwardRow, row});
    }
    for (int group = 0; group < rows_; ++group) {
        jobs_.push_back({Step::backwardColumns, group});
    }

    const int ticks = rows_ * kJobPoints / kTickFrames;
    const std::vector<int> shorter = tickWork.empty() ? std::vector<int>{0} : tickWork;
    tickWork.resize(ticks);
    for (int tick = 0; tick < ticks; ++tick) {
        tickWork[tick] = shorter[tick % shorter.size()];
    }
    double total = std::accumulate(tickWork.begin(), tickWork.end(), 0.0);
    for (const Job& job : jobs_) {
        total += workOf(job.step);
    }
    // Each tick takes jobs for as long as that brings the work so far closer to its even share.
    const auto jobCount = static_cast<int>(jobs_.size());
    int next = 0;
    int done = 0;
    for (int tick = 0; tick < ticks; ++tick) {
        firstJobOfTick_.push_back(next);
        const double share = total * (tick + 1) / ticks - done;
        for (; next < jobCount && tickWork[tick] + 0.5 * workOf(jobs_[next].step) <= share; ++next) {
            tickWork[tick] += workOf(jobs_[next].step);
        }
        done += tickWork[tick];
    }
    firstJobOfTick_.push_back(jobCount);
}

void ConvolutionStage::reset() {
    tick_ = nextJob_ = 0;
    wholeBlocks_ = 0;
}

int ConvolutionStage::workAhead(int tickCount) {
    const int endJob = firstJobOfTick_[std::min(tick_ + tickCount, rows_ * kJobPoints / kTickFrames)];
    int work = 0;
    for (; wholeBlocks_ > 0 && nextJob_ < endJob; ++nextJob_) {
        work += run(jobs_[nextJob_]);
    }
    return work;
}

int ConvolutionStage::process(const Tick& input, Tick& sum) {
    const int frame = tick_ * kTickFrames;
    const int place = frame / kJobPoints * kRowPitch + frame % kJobPoints;
    std::ranges::copy(input, &inputs_[0][place]);
    if (wholeBlocks_ >= 2) {
        Tick played;
        std::copy_n(&outputs_[0][place], kTickFrames, played.begin());
        add(sum, played);
    }
    const int work = workAhead(1);
    if (++tick_ * kTickFrames == rows_ * kJobPoints) {
        tick_ = nextJob_ = 0;
        wholeBlocks_ = std::min(wholeBlocks_ + 1, partitions_ + 1);
        newestSpectrum_ = (newestSpectrum_ + partitions_ - 1) % partitions_;
        std::swap(inputs_[1], inputs_[2]);
        std::swap(inputs_[0], inputs_[1]);
        std::swap(outputs_[0], outputs_[1]);
    }
    return work;
}

int ConvolutionStage::run(const Job& job) {
    const int first = job.part * partitions_;
    switch (job.step) {
    case Step::forwardColumns:
        forwardColumns(job.part, wholeBlocks_ >= 2 ? inputs_[2].data() : silence_.data(), inputs_[1].data());
        break;
    case Step::forwardRow:
        forwardRow(job.part, inputSpectra_[first + newestSpectrum_]);
        sum_ = {};
        break;
    case Step::product: {
        if (job.partition >= wholeBlocks_) {
            return 0;
        }
        const Points& heard = inputSpectra_[first + (newestSpectrum_ + job.partition) % partitions_];
        HWY_DYNAMIC_DISPATCH(addProduct)(heard, responseSpectra_[first + job.partition], sum_);
        break;
    }
    case Step::backwardRow:
        backwardRow(job.part);
        break;
    case Step::backwardColumns:
        backwardColumns(job.part, outputs_[1].data());
        break;
    }
    return workOf(job.step);
}

void ConvolutionStage::forwardColumns(int group, const float* older, const float* newer) {
    const int first = group * groupColumns_;
    for (int point = 0; point < kJobPoints; ++point) {
        gathered_.real[point] = older[first + places_[point]];
        gathered_.imaginary[point] = newer[first + places_[point]];
    }
    transformColumns(weights_[group], twiddles_[group]);
    for (int point = 0; point < kJobPoints; ++point) {
        matrix_[first + places_[point]] = {gathered_.real[point], gathered_.imaginary[point]};
    }
}

void ConvolutionStage::transformColumns(const Points& factorsBefore, const Points& factorsAfter) {
    HWY_DYNAMIC_DISPATCH(interleave)(gathered_, &factorsBefore, before_.data());
    columnFft_.run(before_.data(), after_.data());
    HWY_DYNAMIC_DISPATCH(separate)(after_.data(), &factorsAfter, gathered_);
}

void ConvolutionStage::forwardRow(int row, Points& spectrum) {
    rowFft_.run(&matrix_[row * kRowPitch], after_.data());
    HWY_DYNAMIC_DISPATCH(separate)(after_.data(), nullptr, spectrum);
}

// With its two parts exchanged before and after, a forward transform is the backward one, factors and all.
void ConvolutionStage::backwardRow(int row) {
    gathered_ = {sum_.imaginary, sum_.real};
    HWY_DYNAMIC_DISPATCH(interleave)(gathered_, nullptr, before_.data());
    rowFft_.run(before_.data(), &matrix_[row * kRowPitch]);
}

void ConvolutionStage::backwardColumns(int group, float* block) {
    const int first = group * groupColumns_;
    for (int point = 0; point < kJobPoints; ++point) {
        gathered_.real[point] = matrix_[first + places_[point]].real();
        gathered_.imaginary[point] = matrix_[first + places_[point]].imag();
    }
    transformColumns(twiddles_[group], weights_[group]);
    for (int point = 0; point < kJobPoints; ++point) {
        block[first + places_[point]] = gathered_.real[point];
    }
}

} // namespace halfmoon
#endif
