// Singular values and vectors: of small dense matrices exactly, and the leading ones of large sparse matrices
// by random projection.
#pragma once

#include "engine/vectors/sparse_matrix.h"

namespace syntagma::vectors {

/// Of a symmetric matrix.
struct Eigensystem {
    std::vector<float> values; ///< The largest first. Those that are lost in rounding are left out.
    Matrix vectors;            ///< A column for each.

    static Eigensystem of(const Matrix& symmetric);
    /// The vectors, each times its value to that power.
    [[nodiscard]] Matrix scaled(float power) const;
};

/// The rows in the `rank` leading dimensions: U·S^power, by the subspace iteration of Halko, Martinsson and
/// Tropp (2011). There are fewer columns where the matrix has a lower rank. The result does not depend on the
/// threads.
Matrix leadingDimensions(const SparseMatrix& matrix, std::size_t rank, float power, const Work& work);

} // namespace syntagma::vectors
