#include "src/voicing/harmonic_curves.h"

#include "engine/pipes/rank_voice.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <array>

namespace halfmoon {
namespace {

constexpr double kHighestHz = 18000;
/// Lower levels are mostly noise, and would bend the curves of the harmonics that matter.
constexpr double kFloorDb = -72;

// How large each part of a curve is expected to be, in dB. Trends are counted over two octaves of the compass.
constexpr double kTrendSemitones = 24;
constexpr double kLevelDb = 30;
constexpr double kFallPerOctaveDb = 10;
constexpr double kFormantDb = 10;
constexpr double kFormantOctaves = 1.2;
constexpr double kEvenHarmonicsDb = 15;
constexpr double kOneHarmonicDb = 4;
constexpr double kFormantTrendDb = 6;
constexpr double kFallTrendDb = 3;
constexpr double kEvenTrendDb = 3;
constexpr double kBendDb = 2;
constexpr double kOnePipeSemitones = 4;

double squared(double value) {
    return value * value;
}

/// Tabulated, because a whole rank asks for millions of covariances.
struct HarmonicKinship {
    HarmonicKinship() {
        for (int one = 0; one < kMostHarmonics; ++one) {
            octaves[one] = std::log2(one + 1);
            for (int other = 0; other <= one; ++other) {
                nearness[one][other] = nearness[other][one] =
                    std::exp(-squared((octaves[one] - octaves[other]) / kFormantOctaves) / 2);
            }
        }
    }

    std::array<double, kMostHarmonics> octaves{};
    std::array<std::array<double, kMostHarmonics>, kMostHarmonics> nearness{};
};

/// A curve passes through a lone pipe, but only near pipes that stand close, which may differ by 10 dB.
double slackDb(const std::vector<MeasuredSpectrum>& pipes, const MeasuredSpectrum& pipe) {
    double crowding = 0;
    for (const MeasuredSpectrum& other : pipes) {
        crowding += &other == &pipe ? 0 : std::exp(-squared((other.note - pipe.note) / 6));
    }
    return 0.3 + 2.5 * crowding;
}

/// How far single harmonics scatter from pipe to pipe, judged by how each stands out from the two beside it. If the
/// pipes agree on a jagged spectrum, then it is the rank's, and holds between them too.
double scatterDb(const std::vector<MeasuredSpectrum>& pipes) {
    constexpr std::size_t kHarmonics = 10;
    constexpr double kLeastDb = 0.3;
    constexpr double kMostDb = 3;
    const auto standsOutDb = [](const MeasuredSpectrum& pipe, std::size_t index) {
        const auto at = [&](std::size_t place) { return std::max(pipe.harmonicsDb[place], kFloorDb); };
        return at(index) - (at(index - 1) + at(index + 1)) / 2;
    };
    double sum = 0;
    int count = 0;
    for (std::size_t pipe = 1; pipe < pipes.size(); ++pipe) {
        const std::size_t common =
            std::min({pipes[pipe - 1].harmonicsDb.size(), pipes[pipe].harmonicsDb.size(), kHarmonics});
        for (std::size_t index = 1; index + 1 < common; ++index, ++count) {
            sum += squared(standsOutDb(pipes[pipe], index) - standsOutDb(pipes[pipe - 1], index));
        }
    }
    // Each difference holds the variance of one harmonic three times over.
    return count == 0 ? kMostDb : std::clamp(std::sqrt(sum / count / 3), kLeastDb, kMostDb);
}

} // namespace

HarmonicCurves::HarmonicCurves(std::vector<MeasuredSpectrum> pipes)
    : pipes_(std::move(pipes)), onePipeDb_(scatterDb(pipes_)) {
    Numbers levelsDb;
    Numbers slacksDb;
    for (const MeasuredSpectrum& pipe : pipes_) {
        middleNote_ += pipe.note / static_cast<double>(pipes_.size());
        for (int index = 0; index < std::min<long>(std::ssize(pipe.harmonicsDb), kMostHarmonics); ++index) {
            points_.push_back({pipe.note, index + 1});
            levelsDb.push_back(std::max(pipe.harmonicsDb[index], kFloorDb));
            slacksDb.push_back(slackDb(pipes_, pipe));
        }
    }
    Eigen::MatrixXd matrix(points_.size(), points_.size());
    for (int column = 0; column < matrix.cols(); ++column) {
        for (int row = column; row < matrix.rows(); ++row) {
            matrix(row, column) = covariance(points_[column], points_[row]);
        }
        matrix(column, column) += squared(slacksDb[column]);
    }
    const Eigen::VectorXd weights = matrix.llt().solve(Eigen::VectorXd::Map(levelsDb.data(), matrix.rows()));
    weights_.assign(weights.begin(), weights.end());
}

double HarmonicCurves::covariance(const Point& one, const Point& other) const {
    const double trend = (one.note - middleNote_) * (other.note - middleNote_) / squared(kTrendSemitones);
    static const HarmonicKinship kinship;
    const double oneOctaves = kinship.octaves[one.harmonic - 1];
    const double otherOctaves = kinship.octaves[other.harmonic - 1];
    const double near = kinship.nearness[one.harmonic - 1][other.harmonic - 1];
    // Levels are shares of the whole, so the fundamental, which is most of it, moves least.
    const double moves = (one.harmonic == 1 ? 0.6 : 1) * (other.harmonic == 1 ? 0.6 : 1);
    double sum = squared(kLevelDb) +
                 oneOctaves * otherOctaves * (squared(kFallPerOctaveDb) + trend * squared(kFallTrendDb)) +
                 near * (squared(kFormantDb) + moves * (trend * squared(kFormantTrendDb) + squared(trend * kBendDb)));
    if (one.harmonic % 2 == 0 && other.harmonic % 2 == 0) {
        sum += squared(kEvenHarmonicsDb) + trend * squared(kEvenTrendDb);
    }
    if (one.harmonic == other.harmonic) {
        sum += squared(kOneHarmonicDb) +
               squared(onePipeDb_) * std::exp(-squared((one.note - other.note) / kOnePipeSemitones) / 2);
    }
    return sum;
}

Numbers HarmonicCurves::at(double note) const {
    // However far the trend points, a harmonic stays this near to the levels at which it was measured.
    constexpr double kMostAboveDb = 3;
    constexpr double kMostBelowDb = 10;
    const double inside = std::clamp(note, pipes_.front().note, pipes_.back().note);
    const double levelledOff = inside + kReach * std::tanh((note - inside) / kReach);
    Numbers levelsDb;
    for (int index = 0; index == 0 || (index + 1) * hzOfNote(note) < kHighestHz; ++index) {
        Numbers measuredDb;
        for (const MeasuredSpectrum& pipe : pipes_) {
            if (index < std::ssize(pipe.harmonicsDb)) {
                measuredDb.push_back(pipe.harmonicsDb[index]);
            }
        }
        if (measuredDb.empty() || index == kMostHarmonics) {
            break;
        }
        double db = 0;
        for (std::size_t point = 0; point < points_.size(); ++point) {
            db += weights_[point] * covariance({levelledOff, index + 1}, points_[point]);
        }
        const auto [lowest, highest] = std::ranges::minmax(measuredDb);
        levelsDb.push_back(std::clamp(db, std::max(lowest - kMostBelowDb, kAbsentDb), highest + kMostAboveDb));
    }
    return normalisedDb(levelsDb);
}

double spectralErrorDb(const Numbers& oneDb, const Numbers& otherDb) {
    constexpr std::size_t kHarmonics = 10;
    constexpr double kLeastDb = -45;
    const auto firstTen = [&](Numbers levelsDb) {
        levelsDb.resize(kHarmonics, kAbsentDb);
        return normalisedDb(levelsDb);
    };
    const Numbers one = firstTen(oneDb);
    const Numbers other = firstTen(otherDb);
    double sum = 0;
    for (std::size_t index = 0; index < kHarmonics; ++index) {
        sum += squared(std::max(one[index], kLeastDb) - std::max(other[index], kLeastDb));
    }
    return std::sqrt(sum / kHarmonics);
}

} // namespace halfmoon
