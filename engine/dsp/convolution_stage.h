#pragma once

#include "engine/dsp/fft.h"
#include "engine/dsp/tick.h"

#include <span>
#include <vector>

namespace halfmoon {

/// Uniformly partitioned convolution whose work comes in small pieces. A block is gathered during one period, worked
/// on during the next and played during the third, so the result is two blocks late.
///
/// Two real blocks go in as the parts of one complex block, weighted so that the transform multiplies modulo
/// z^N - i; the imaginary part of the product is then the overlap-save result. The transform is split into columns
/// and rows (the four-step method), so that no job touches more than kJobPoints points, however long the block.
class ConvolutionStage {
public:
    static constexpr int kJobPoints = 128;

    /// The points of one job, as the vector code wants them.
    struct alignas(64) Points {
        std::array<float, kJobPoints> real;
        std::array<float, kJobPoints> imaginary;
    };

    /// `blockFrames` is kJobPoints times a power of two, and at most its square. `tickWork` comes with the work that
    /// shorter stages do in each tick of their period; this stage fills the gaps in it, and adds its own.
    ConvolutionStage(int blockFrames, std::span<const float> response, std::vector<int>& tickWork);

    /// Clears nothing, so it takes no time: what is stale is not read.
    void reset();
    /// Adds to `sum`. Returns the work done, counted in products of kJobPoints points.
    int process(const Tick& input, Tick& sum);
    /// Does the jobs of the next `tickCount` ticks, as far as they lie in this period. Returns their work.
    int workAhead(int tickCount);

private:
    // Rows are padded, or a column would fall into a single set of the cache.
    static constexpr int kRowPitch = kJobPoints + 16;

    enum class Step { forwardColumns, forwardRow, product, backwardRow, backwardColumns };

    struct Job {
        Step step;
        int part; ///< the row, or the group of columns
        int partition = 0;
    };

    void makeFactors();
    void transformResponse(std::span<const float> response);
    void schedule(std::vector<int>& tickWork);
    int workOf(Step step) const;

    int run(const Job& job);
    void forwardColumns(int group, const float* older, const float* newer);
    void transformColumns(const Points& factorsBefore, const Points& factorsAfter);
    void forwardRow(int row, Points& spectrum);
    void backwardRow(int row);
    void backwardColumns(int group, float* block);

    int rows_;
    int groupColumns_;
    int partitions_;
    Fft columnFft_;
    Fft rowFft_{kJobPoints, 1};

    // Where each point of the first group of columns stands in a block.
    std::array<int, kJobPoints> places_{};
    std::vector<Points> weights_;
    std::vector<Points> twiddles_;
    // Row by row, and within a row by partition. The input's are a ring, newest first.
    std::vector<Points> responseSpectra_;
    std::vector<Points> inputSpectra_;
    std::vector<Job> jobs_;
    std::vector<int> firstJobOfTick_;

    // Being gathered, newest whole, the one before.
    std::array<std::vector<float>, 3> inputs_;
    // Being played, being made.
    std::array<std::vector<float>, 2> outputs_;
    std::vector<float> silence_;
    std::vector<std::complex<float>> matrix_;
    Points sum_{};
    Points gathered_{};
    alignas(64) std::array<std::complex<float>, kJobPoints> before_{};
    alignas(64) std::array<std::complex<float>, kJobPoints> after_{};

    int tick_ = 0;
    int nextJob_ = 0;
    int newestSpectrum_ = 0;
    // Since the last reset, and no further than it matters.
    int wholeBlocks_ = 0;
};

} // namespace halfmoon
