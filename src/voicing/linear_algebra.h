#pragma once

#include <vector>

// All that the voicer asks of Eigen, in one file because Eigen is slow to compile.
namespace halfmoon {

using Numbers = std::vector<double>;

/// The weights with which `columns` add up nearest to `goal`.
Numbers leastSquares(const std::vector<Numbers>& columns, const Numbers& goal);

/// The same for a square matrix that is symmetric and positive definite.
Numbers solvePositive(const std::vector<Numbers>& columns, const Numbers& goal);

} // namespace halfmoon
