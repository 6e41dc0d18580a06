// The small dense tools, against LAPACK's singular value decomposition.
#include <gtest/gtest.h>

#include "linalg/dense_qr.h"
#include "linalg/packed_triangle.h"
#include "linalg/rotation.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

std::vector<Reals> random_rows(Random& random, Index rows, Index columns) {
  std::vector<Reals> matrix(rows);
  for (Reals& row : matrix) row = random.uniforms(columns, -1, 1);
  return matrix;
}

TEST(Dense, ARotationIsSoundAtAnyScale) {
  for (const int exponent : {-1060, -600, 0, 600, 1020}) {
    double pivot = std::ldexp(3, exponent);
    const Rotation by = clear_against(pivot, std::ldexp(-4, exponent));
    EXPECT_EQ(pivot, std::ldexp(5, exponent));
    EXPECT_TRUE(by.cosine == 0.6 && by.sine == -0.8);
  }
}

TEST(Dense, FoldedAndMergedTrianglesSolveTheWholeProblem) {
  Random random(1);
  for (const Index columns : {1, 4, 17}) {
    const std::vector<Reals> rows = random_rows(random, 70, columns);
    const Reals b = random.uniforms(70);
    const Index size = kernels::packed_size(columns);
    Reals parts(3 * size);
    for (Index i = 0; i < 70; ++i) {
      Reals equation = rows[i];
      equation.push_back(b[i]);
      fold_row(std::span(parts).subspan(i % 3 * size, size), 0, equation);
    }
    for (const auto reduction : {kernels::Reduction::rotations, kernels::Reduction::reflections}) {
      Reals whole(size);
      merge_triangles(parts, columns, reduction, whole);
      const PackedTriangle triangle(whole.data(), columns);
      Reals x(columns);
      triangle.store_solution(x);
      EXPECT_LT(largest_difference(x, solve_by_svd(rows, b, 1e-15).x), 1e-13);
      const double at_zero = std::inner_product(b.begin(), b.end(), b.begin(), 0.0);
      EXPECT_NEAR(triangle.residual_of(Reals(columns).data()), at_zero, 1e-12);
    }
  }
}

TEST(Dense, PivotingFindsTheRankWhateverTheScalesOfTheColumns) {
  Random random(2);
  std::vector<Reals> rows = random_rows(random, 21, 6);
  for (Reals& row : rows) row = {row[0], 2 * row[0], row[2], row[0] - row[2], row[4], row[5]};
  const Reals b = random.uniforms(21);
  const Reals scales = {1, 1e9, 1e-9, 1, 1e-30, 1e30};
  DenseQr qr;
  qr.reset(21, 6);
  for (Index k = 0; k < Index{21} * 6; ++k)
    qr.column(k % 6)[k / 6] = rows[k / 6][k % 6] * scales[k % 6];
  ASSERT_EQ(qr.factorise(DenseQr::Pivoting::columns, 1e-12), 4);
  qr.replace_rhs(b);
  Reals x(6);
  qr.store_solution(4, x);
  const Reals shortest = solve_by_svd(rows, b, 1e-12).x;
  for (const Reals& row : rows) {
    double gap = 0;
    for (Index j = 0; j < 6; ++j) gap += row[j] * (x[j] * scales[j] - shortest[j]);
    EXPECT_NEAR(gap, 0, 1e-13);
  }
}

}  // namespace
}  // namespace knotwork::test
