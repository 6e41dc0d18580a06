// With S the chosen rows, x = S^T y where S S^T y = g. A QR factorisation of S^T, which is banded
// too, gives S S^T = T^T T without forming the product. The error in x then grows with the
// condition number of S, not its square, and iterative refinement brings the misfit down to
// rounding level.
//
// Rows can be dependent to working precision although every diagonal element passed the rank test.
// Refinement then fails, and a lightly damped least-squares solution takes its place.
#include "linalg/minimum_norm.h"

#include <cmath>

#include "linalg/row_folding.h"

namespace knotwork {
namespace {

constexpr int most_passes = 8;

// Refinement stops when |S x - g| / |g| is under the first level, and has failed if it stays above
// the second.
constexpr double rounding_level = 1e-15;
constexpr double failure_level = 1e-6;

constexpr double damping = 1e-10;

double norm(std::span<const double> values) {
  return std::sqrt(kernels::active().dot(values.data(), values.data(), std::ssize(values)));
}

class ChosenRows {
 public:
  struct Attempt {
    std::vector<double> x;
    std::vector<double> misfits;
    double misfit = 0;
  };

  ChosenRows(const BandTriangle& triangle, std::span<const Index> rows)
      : triangle_(triangle), rows_(rows) {}

  [[nodiscard]] Attempt measured(std::vector<double> x) const {
    std::vector<double> misfits(rows_.size());
    for (Index i = 0; i < std::ssize(rows_); ++i) {
      misfits[i] = triangle_.rhs(rows_[i]) - triangle_.row_times(rows_[i], x);
    }
    const double misfit = norm(misfits);
    return {std::move(x), std::move(misfits), misfit};
  }

  [[nodiscard]] Attempt refined(const Attempt& zero) const {
    const BandTriangle factor = factorise_transpose();
    // The first pass may fit worse than zero does, and still be the right place to start.
    Attempt best = corrected(zero, factor);
    for (int pass = 1; pass < most_passes && best.misfit > rounding_level * zero.misfit; ++pass) {
      Attempt next = corrected(best, factor);
      if (!(next.misfit < best.misfit / 2)) break;
      best = std::move(next);
    }
    return best;
  }

  /// Minimises |S x - g|^2 + damping^2 |x|^2, with the rows scaled to unit length.
  [[nodiscard]] std::vector<double> damped() const {
    std::vector<Range> columns;
    std::vector<bool> is_damping;
    for (Index k = 0; k < triangle_.size(); ++k) {
      columns.push_back({k, k + 1});
      is_damping.push_back(true);
      if (!std::ranges::binary_search(rows_, k)) continue;
      columns.push_back(triangle_.columns(k));
      is_damping.push_back(false);
    }
    const auto write = [&](Index r, std::span<double> entries) {
      entries[0] = damping;
      if (is_damping[r]) return 0.0;
      const std::span<const double> row = triangle_.row(columns[r].first);
      const double length = norm(row);
      std::ranges::transform(row, entries.begin(), [&](double entry) { return entry / length; });
      return triangle_.rhs(columns[r].first) / length;
    };
    BandTriangle whole(triangle_.size(), triangle_.bandwidth());
    fold_rows(whole, columns, write, Reduction::rotations);
    return whole.solution();
  }

 private:
  [[nodiscard]] Attempt corrected(Attempt attempt, const BandTriangle& factor) const {
    std::vector<double>& y = attempt.misfits;
    factor.solve_transposed(y);
    factor.solve(y);
    for (Index i = 0; i < std::ssize(rows_); ++i) triangle_.add_row(rows_[i], y[i], attempt.x);
    return measured(std::move(attempt.x));
  }

  [[nodiscard]] BandTriangle factorise_transpose() const {
    std::vector<Index> columns;
    std::vector<Range> rows_met;
    Range met;
    for (Index column = 0; column < triangle_.size(); ++column) {
      while (met.end < std::ssize(rows_) && rows_[met.end] <= column) ++met.end;
      while (met.size() > 0 && triangle_.columns(rows_[met.first]).end <= column) ++met.first;
      if (met.size() == 0) continue;
      columns.push_back(column);
      rows_met.push_back(met);
    }
    const auto write_column = [&](Index c, std::span<double> entries) {
      for (Index i = 0; i < std::ssize(entries); ++i) {
        const Index row = rows_[rows_met[c].first + i];
        entries[i] = triangle_.row(row)[columns[c] - row];
      }
      return 0.0;
    };
    BandTriangle factor(std::ssize(rows_), triangle_.bandwidth());
    fold_rows(factor, rows_met, write_column, Reduction::reflections);
    return factor;
  }

  const BandTriangle& triangle_;
  std::span<const Index> rows_;
};

}  // namespace

std::vector<double> minimum_norm_solution(const BandTriangle& triangle,
                                          std::span<const Index> rows) {
  assert(std::ranges::is_sorted(rows));
  const ChosenRows system(triangle, rows);
  ChosenRows::Attempt zero = system.measured(std::vector<double>(triangle.size()));
  if (zero.misfit == 0) return std::move(zero.x);
  ChosenRows::Attempt refined = system.refined(zero);
  if (refined.misfit <= failure_level * zero.misfit) return std::move(refined.x);
  return system.damped();
}

}  // namespace knotwork
