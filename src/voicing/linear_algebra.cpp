#include "src/voicing/linear_algebra.h"

#include <Eigen/Cholesky>
#include <Eigen/QR>

namespace halfmoon {
namespace {

Eigen::VectorXd vectorOf(const Numbers& numbers) {
    return Eigen::Map<const Eigen::VectorXd>(numbers.data(), std::ssize(numbers));
}

Eigen::MatrixXd matrixOf(const std::vector<Numbers>& columns) {
    Eigen::MatrixXd matrix(columns.front().size(), columns.size());
    for (int column = 0; column < matrix.cols(); ++column) {
        matrix.col(column) = vectorOf(columns[column]);
    }
    return matrix;
}

} // namespace

Numbers leastSquares(const std::vector<Numbers>& columns, const Numbers& goal) {
    const Eigen::VectorXd weights = matrixOf(columns).colPivHouseholderQr().solve(vectorOf(goal));
    return {weights.begin(), weights.end()};
}

Numbers solvePositive(const std::vector<Numbers>& columns, const Numbers& goal) {
    const Eigen::VectorXd weights = matrixOf(columns).ldlt().solve(vectorOf(goal));
    return {weights.begin(), weights.end()};
}

} // namespace halfmoon
