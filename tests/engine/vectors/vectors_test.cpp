#include "engine/vectors/cooccurrence.h"
#include "engine/vectors/decomposition.h"
#include "engine/vectors/kernels.h"

#include <QTest>

#include <cmath>
#include <random>

using namespace syntagma;
using namespace syntagma::vectors;

namespace {

Matrix randomMatrix(std::size_t rows, std::size_t columns, std::mt19937& random)
{
    Matrix matrix(rows, columns);
    for (std::size_t row = 0; row < rows; ++row) {
        std::ranges::generate(matrix[row].first(columns),
                              [&] { return std::uniform_real_distribution<float>(-1, 1)(random); });
    }
    return matrix;
}

/// How far a product is from left · right, worked out plainly.
double largestError(const Matrix& product, const Matrix& left, const Matrix& right)
{
    double largest = 0;
    for (std::size_t row = 0; row < left.rowCount(); ++row) {
        for (std::size_t column = 0; column < right.columnCount(); ++column) {
            double sum = 0;
            for (std::size_t inner = 0; inner < left.columnCount(); ++inner) {
                sum += double{left[row][inner]} * right[inner][column];
            }
            largest = std::max(largest, std::abs(sum - product[row][column]));
        }
    }
    return largest;
}

} // namespace

class VectorsTest : public QObject {
    Q_OBJECT

    Progress m_progress;

private slots:
    void cleanup() { useInstructionSet({}); }

    void productsAreRightAndTheSameInEveryInstructionSet()
    {
        std::mt19937 random(1999);
        for (int trial = 0; trial < 20; ++trial) {
            const Matrix left = randomMatrix(1 + random() % 40, 1 + random() % 70, random);
            const Matrix right = randomMatrix(left.columnCount(), 1 + random() % 90, random);
            const QuantizedWeights weights = QuantizedWeights::of(RoundedMatrix::of(transposed(right)));
            std::vector<std::array<Matrix, 3>> results;
            for (const std::string& set : instructionSets()) {
                useInstructionSet(set);
                Matrix rounded(left.rowCount(), right.columnCount());
                addProduct(rounded.view(), left.view(), weights);
                results.push_back({product(left, right, {2, m_progress}),
                                   transposedProduct(transposed(left), right, {1, m_progress}), rounded});
                QVERIFY2(results.back() == results.front(), set.c_str());
            }
            QVERIFY(largestError(results.front()[0], left, right) < 1e-4);
            QVERIFY(largestError(results.front()[1], left, right) < 1e-4);
            QVERIFY(largestError(results.front()[2], left, right) < 0.08);
        }
    }

    void contextsAreCountedByPositionWithinTheirParagraph()
    {
        const std::vector<std::uint32_t> text = {0, 1, 2, 1, noWord, 0, 1};
        const std::vector<std::uint32_t> contextOf = {0, 1, 2};
        const SparseMatrix near = countContexts(text, 3, contextOf, {.reach = 2}, {1, m_progress});
        QCOMPARE(near[0].at(1), 2);
        QCOMPARE(near[0].at(2), 1);
        QCOMPARE(near[2].at(1), 2);
        const Window ordered{.reach = 2, .order = Window::Order::ByPosition};
        const SparseMatrix placed = countContexts(text, 3, contextOf, ordered, {2, m_progress});
        QCOMPARE(placed[1].at(ordered.columnOf(-1, 1)), 2);
        QCOMPARE(placed[1].at(ordered.columnOf(1, 2)), 0);
        QCOMPARE(placed[2].at(ordered.columnOf(-1, 2)), 1);
    }

    void allLeadingDimensionsKeepTheRowsProducts()
    {
        constexpr std::uint32_t words = 12;
        std::mt19937 random(1991);
        std::vector<std::uint32_t> text(600);
        std::ranges::generate(text, [&] { return random() % words; });
        std::vector<std::uint32_t> contextOf(words);
        std::iota(contextOf.begin(), contextOf.end(), 0);
        const SparseMatrix counts = countContexts(text, words, contextOf, {}, {1, m_progress});
        const Matrix reduced = leadingDimensions(counts, words, 1, {1, m_progress});
        QVERIFY(reduced == leadingDimensions(counts, words, 1, {3, m_progress}));
        for (std::uint32_t row = 1; row < words; ++row) {
            float expected = 0;
            for (std::uint32_t column = 0; column < words; ++column) {
                expected += counts[0].at(column) * counts[row].at(column);
            }
            QVERIFY(std::abs(dot(reduced[0], reduced[row]) / expected - 1) < 0.02);
        }
    }
};

QTEST_GUILESS_MAIN(VectorsTest)
#include "vectors_test.moc"
