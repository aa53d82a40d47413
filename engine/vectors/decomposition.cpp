#include "engine/vectors/decomposition.h"

#include "engine/core/hash.h"

#include <Eigen/Eigenvalues>
#include <cmath>

namespace syntagma::vectors {
namespace {

Matrix orthonormalColumns(const Matrix& matrix, const Work& work)
{
    return product(matrix, Eigensystem::of(transposedProduct(matrix, matrix, work)).scaled(-0.5F), work);
}

Matrix randomSigns(std::size_t rows, std::size_t columns)
{
    Matrix signs(rows, columns);
    for (std::size_t row = 0; row < rows; ++row) {
        for (std::size_t column = 0; column < columns; ++column) {
            signs[row][column] = mix(mix(mix(1, row), column), 0) >> 63 == 0 ? 1 : -1;
        }
    }
    return signs;
}

} // namespace

Eigensystem Eigensystem::of(const Matrix& symmetric)
{
    constexpr double negligible = 1e-6;
    const auto size = static_cast<Eigen::Index>(symmetric.rowCount());
    if (size == 0) {
        return {};
    }
    const Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> solver(
        Eigen::MatrixXd::NullaryExpr(size, size, [&symmetric](Eigen::Index row, Eigen::Index column) {
            return double{symmetric[row][column]};
        }));
    Eigensystem system;
    const Eigen::VectorXd& ascending = solver.eigenvalues();
    for (Eigen::Index index = size - 1; index >= 0 && ascending[index] > negligible * ascending[size - 1];
         --index) {
        system.values.push_back(static_cast<float>(ascending[index]));
    }
    system.vectors.reset(size, system.values.size());
    for (Eigen::Index row = 0; row < size; ++row) {
        for (Eigen::Index column = 0; column < std::ssize(system.values); ++column) {
            system.vectors[row][column] = static_cast<float>(solver.eigenvectors()(row, size - 1 - column));
        }
    }
    return system;
}

Matrix Eigensystem::scaled(float power) const
{
    Matrix result = vectors;
    for (std::size_t column = 0; column < values.size(); ++column) {
        const auto factor = static_cast<float>(std::pow(double{values[column]}, double{power}));
        for (std::size_t row = 0; row < result.rowCount(); ++row) {
            result[row][column] *= factor;
        }
    }
    return result;
}

Matrix leadingDimensions(const SparseMatrix& matrix, std::size_t rank, float power, const Work& work)
{
    constexpr int iterations = 2;
    constexpr std::size_t spareDimensions = 32;
    const SparseMatrix transposed = matrix.transposed(work.progress);
    const std::size_t width = std::min({rank + spareDimensions, matrix.rowCount(), matrix.columnCount()});
    Matrix rows = randomSigns(matrix.rowCount(), width);
    for (int iteration = 0; iteration <= iterations; ++iteration) {
        const Matrix columns = orthonormalColumns(
            product(transposed, iteration == 0 ? rows : orthonormalColumns(rows, work), work), work);
        rows = product(matrix, columns, work);
    }
    // The rows are now U·S in some rotation, and their Gram matrix has the squares of S as its values.
    Eigensystem gram = Eigensystem::of(transposedProduct(rows, rows, work));
    const Matrix rotation = gram.scaled((power - 1) / 2);
    Matrix leading(rotation.rowCount(), std::min(rank, rotation.columnCount()));
    for (std::size_t row = 0; row < leading.rowCount(); ++row) {
        std::ranges::copy(rotation[row].first(leading.columnCount()), leading[row].begin());
    }
    return product(rows, leading, work);
}

} // namespace syntagma::vectors
