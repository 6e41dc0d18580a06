#include <gtest/gtest.h>

#include <algorithm>
#include <numeric>

#include "linalg/band_solve.h"
#include "linalg/row_folding.h"
#include "support/oracle.h"

namespace knotwork::test {
namespace {

TEST(Band, RandomStaircasesMatchLapackByEitherReduction) {
  Random random(1);
  for (int trial = 0; trial < 60; ++trial) {
    SCOPED_TRACE(trial);
    const Index size = random.integer(1, 120);
    const Index bandwidth = random.integer(1, 60);
    std::vector<Range> columns;
    std::vector<Reals> rows;
    // Some columns get no rows, and some stretches too few.
    for (Index k = 0; k < size; k += random.uniform() < 0.05 ? random.integer(1, 80) : 1) {
      for (Index count = random.integer(k == 0 ? 1 : 0, 6); count > 0; --count) {
        columns.push_back({k, std::min(k + random.integer(1, bandwidth), size)});
        rows.emplace_back(size);
        std::ranges::copy(random.uniforms(columns.back().size(), -1, 1), rows.back().begin() + k);
        rows.back()[k] += 4;
      }
    }
    const Reals rhs = random.uniforms(std::ssize(rows));
    const DenseSolution dense = solve_by_svd(rows, rhs, 1e-11);
    double residual = 0;
    for (std::size_t r = 0; r < rows.size(); ++r) {
      residual +=
          std::pow(std::inner_product(dense.x.begin(), dense.x.end(), rows[r].begin(), -rhs[r]), 2);
    }

    for (const Reduction reduction : {Reduction::reflections, Reduction::rotations}) {
      BandTriangle triangle(size, bandwidth);
      const auto write = [&](Index r, std::span<double> entries) {
        std::copy_n(&rows[r][columns[r].first], entries.size(), entries.begin());
        return rhs[r];
      };
      fold_rows(triangle, columns, write, reduction);
      const BandSolution solution =
          solve(triangle, [](double magnitude) { return magnitude < 1e-10; });
      EXPECT_EQ(solution.rank, dense.rank);
      EXPECT_LT(largest_difference(solution.x, dense.x), 1e-9 * largest(dense.x));
      EXPECT_NEAR(solution.residual, residual, 1e-9);
    }
  }
}

}  // namespace
}  // namespace knotwork::test
