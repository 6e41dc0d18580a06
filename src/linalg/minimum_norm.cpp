// With S the chosen rows, x = S^T y where S S^T y = g. A QR factorisation of S^T, which is banded
// too, gives S S^T = T^T T without forming the product. The error in x then grows with the
// condition number of S, not its square (Paige's analysis of the seminormal equations), and
// iterative refinement brings the residual down to rounding level.
#include "linalg/minimum_norm.h"

#include "linalg/row_folding.h"

namespace knotwork {
namespace {

constexpr int most_refinements = 3;

BandTriangle factorise_transpose(const BandTriangle& triangle, std::span<const Index> rows) {
  std::vector<Index> columns;
  std::vector<Range> rows_meeting;
  Range meeting;
  for (Index column = 0; column < triangle.size(); ++column) {
    while (meeting.end < std::ssize(rows) && rows[meeting.end] <= column) ++meeting.end;
    while (meeting.size() > 0 && triangle.columns(rows[meeting.first]).end <= column) {
      ++meeting.first;
    }
    if (meeting.size() == 0) continue;
    columns.push_back(column);
    rows_meeting.push_back(meeting);
  }

  BandTriangle factor(std::ssize(rows), triangle.bandwidth());
  const auto write_column = [&](Index c, std::span<double> entries) {
    for (Index i = 0; i < std::ssize(entries); ++i) {
      const Index row = rows[rows_meeting[c].first + i];
      entries[i] = triangle.row(row)[columns[c] - row];
    }
    return 0.0;
  };
  fold_rows(factor, rows_meeting, write_column, Reduction::reflections);
  return factor;
}

}  // namespace

std::vector<double> minimum_norm_solution(const BandTriangle& triangle,
                                          std::span<const Index> rows) {
  std::vector<double> x(triangle.size());
  if (rows.empty()) return x;
  const BandTriangle factor = factorise_transpose(triangle, rows);

  std::vector<double> misfit(rows.size());
  const auto measure_misfit = [&](std::span<const double> trial) {
    for (Index i = 0; i < std::ssize(rows); ++i) {
      misfit[i] = triangle.rhs(rows[i]) - triangle.row_times(rows[i], trial);
    }
    return kernels::active().dot(misfit.data(), misfit.data(), std::ssize(misfit));
  };

  double square = measure_misfit(x);
  const double rounding_square = 1e-30 * square;
  for (int pass = 0; pass <= most_refinements && square > rounding_square; ++pass) {
    factor.solve_transposed(misfit);
    factor.solve(misfit);
    std::vector<double> trial = x;
    for (Index i = 0; i < std::ssize(rows); ++i) triangle.add_row(rows[i], misfit[i], trial);
    const double trial_square = measure_misfit(trial);
    if (!(trial_square < square)) break;
    x = std::move(trial);
    square = trial_square;
  }
  return x;
}

}  // namespace knotwork
