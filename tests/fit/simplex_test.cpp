// The steps of the simplex methods, and the updates of their basis.
#include <gtest/gtest.h>

#include "fit/linear/least_absolute.h"
#include "fit/linear/least_largest.h"
#include "linalg/scans.h"
#include "linalg/vectors.h"
#include "support/data.h"

namespace knotwork::test {
namespace {

using DescentOutcome = AbsoluteDescent::Outcome;
constexpr RankTolerance usual_rank_tolerance = {1e-12, 1e-12};

/// `a` is stored by rows, and its last rows are the constraints.
LinearSystem<double> system_of(const Reals& a, const Reals& b, Index constraints = 0) {
  const Index unknowns = std::ssize(a) / std::ssize(b);
  return {a.data(), unknowns, 1, b.data(), std::ssize(b) - constraints, constraints, unknowns};
}

TEST(Simplex, TheEdgesStayTheInverseAsRowsAreReplaced) {
  Random random(1);
  constexpr Index size = 6;
  BasisInverse basis(size);
  std::vector<Reals> rows(size, Reals(size));
  for (Index k = 0; k < size; ++k) rows[k][k] = 1;
  const auto expect_inverse = [&] {
    for (Index i = 0; i < size; ++i) {
      for (Index k = 0; k < size; ++k) EXPECT_NEAR(dot(rows[i], basis.edge(k)), i == k, 1e-11);
    }
  };
  for (int step = 0; step < 50; ++step) {
    const Reals row = random.uniforms(size, -1, 1);
    const auto products = basis.offer(row);
    const Index k = std::ranges::max_element(products, {}, [](double p) { return std::abs(p); }) -
                    products.begin();
    basis.accept(k);
    rows[k] = row;
    expect_inverse();
  }
  std::ranges::reverse(rows);
  ASSERT_TRUE(basis.invert([&](Index k, auto row) { std::ranges::copy(rows[k], row.begin()); }));
  expect_inverse();
  EXPECT_FALSE(basis.invert([](Index /*k*/, auto row) { std::ranges::fill(row, 0); }));
  expect_inverse();
}

TEST(Simplex, OneStepPassesManyVerticesToReachAMedian) {
  const Reals b = {9, 2, 7, 1, 8, 3, 5, 6, 4};
  const Equations equations(system_of(Reals(9, 1), b), usual_rank_tolerance);
  AbsoluteDescent descent(equations);
  EXPECT_EQ(descent.advance(false), DescentOutcome::must_move);
  EXPECT_EQ(descent.point().x[0], 0);
  EXPECT_EQ(descent.advance(), DescentOutcome::moved);
  EXPECT_EQ(descent.advance(), DescentOutcome::optimal);
  EXPECT_EQ(descent.steps(), 1);
  EXPECT_DOUBLE_EQ(equations.unscaled(descent.point()).x[0], 5);
  EXPECT_FALSE(descent.may_have_ties(1e-10));

  const Equations even(system_of(Reals(4, 1), {1, 2, 3, 4}), usual_rank_tolerance);
  EXPECT_TRUE(fit_least_absolute(even, 1e-10).may_have_ties);
}

TEST(Simplex, EachStepLowersTheSumUntilTheBestOfAllVertices) {
  Random random(2);
  constexpr Index m = 25;
  for (int trial = 0; trial < 20; ++trial) {
    const Reals a = random.uniforms(2 * m, -1, 1);
    const Reals b = random.uniforms(m, -1, 1);
    const auto sum_at = [&](const Reals& x) {
      double sum = 0;
      for (Index i = 0; i < m; ++i) sum += std::abs(b[i] - a[2 * i] * x[0] - a[2 * i + 1] * x[1]);
      return sum;
    };
    double best = infinity;
    for (Index i = 0; i < m; ++i) {
      for (Index j = 0; j < i; ++j) {
        const double determinant = a[2 * i] * a[2 * j + 1] - a[2 * j] * a[2 * i + 1];
        best = std::min(best, sum_at({(b[i] * a[2 * j + 1] - b[j] * a[2 * i + 1]) / determinant,
                                      (a[2 * i] * b[j] - a[2 * j] * b[i]) / determinant}));
      }
    }
    const Equations equations(system_of(a, b), usual_rank_tolerance);
    AbsoluteDescent descent(equations);
    double sum = sum_at({0, 0});
    while (descent.advance() == DescentOutcome::moved) {
      const double next = sum_at(equations.unscaled(descent.point()).x);
      ASSERT_LT(next, sum);
      sum = next;
    }
    EXPECT_NEAR(sum, best, 1e-12);

    AbsoluteDescent again(equations, descent.point().x);
    EXPECT_EQ(again.advance(), DescentOutcome::optimal);
    EXPECT_EQ(again.steps(), 0);
  }
}

TEST(Simplex, AConstraintStopsTheDescentOrContradictsAnother) {
  // The median of 1, 2 and 3, with x >= 2.5 and -x >= -upper.
  for (const double upper : {2.5, 2.4}) {
    const Equations equations(system_of({1, 1, 1, 1, -1}, {1, 2, 3, 2.5, -upper}, 2),
                              usual_rank_tolerance);
    AbsoluteDescent descent(equations);
    DescentOutcome outcome = DescentOutcome::moved;
    while (outcome == DescentOutcome::moved) outcome = descent.advance();
    EXPECT_EQ(outcome, upper < 2.5 ? DescentOutcome::contradictory : DescentOutcome::optimal);
    const double x = equations.unscaled(descent.point()).x[0];
    EXPECT_TRUE(upper - 1e-14 <= x && x <= 2.5 + 1e-14) << x;
  }
}

TEST(Simplex, TheExchangesEndAtChebyshevsPolynomial) {
  // The best cubic for t^4 leaves T_4(t) / 8, whose extrema are among these points.
  Reals a;
  Reals b;
  for (int k = 0; k <= 40; ++k) {
    const double t = std::cos(k * std::acos(-1.0) / 40);
    a.insert(a.end(), {1, t, t * t, t * t * t});
    b.push_back(t * t * t * t);
  }
  const Equations equations(system_of(a, b), usual_rank_tolerance);
  LinearSolution fit = fit_least_largest(equations);
  EXPECT_TRUE(fit.is_optimal && !fit.may_have_ties);
  const LinearPoint point = equations.unscaled(std::move(fit.point));
  for (int j = 0; const double expected : {-0.125, 0.0, 1.0, 0.0})
    EXPECT_NEAR(point.x[j++], expected, 1e-14);
  EXPECT_NEAR(largest_magnitude(point.residuals.span()), 0.125, 1e-14);
}

}  // namespace
}  // namespace knotwork::test
