// With S the chosen rows, x = S^T y where S S^T y = g. A QR factorisation of S^T, which is banded
// too, gives S S^T = T^T T without forming the product. The error in x then grows with the
// condition number of S, not its square, and iterative refinement brings the misfit down to
// rounding level.
//
// Rows can be dependent to working precision although every diagonal element passed the rank test.
// Refinement then fails, and is repeated with each row's own length times a tiny factor appended to
// S^T. That leaves out only the directions that rounding errors had already decided.
#include "linalg/minimum_norm.h"

#include <cmath>

#include "linalg/row_folding.h"

namespace knotwork {
namespace {

constexpr int most_passes = 12;
constexpr double damping_when_needed = 1e-13;

/// A misfit within this fraction of |S| |x| is no more than the rounding of x can cause.
constexpr double rounding_level = 1e-15;

/// A misfit beyond this fraction of g means that refinement has failed.
constexpr double acceptable_misfit = 1e-6;

double norm(std::span<const double> values) {
  return std::sqrt(kernels::active().dot(values.data(), values.data(), std::ssize(values)));
}

class MinimumNorm {
 public:
  struct Attempt {
    std::vector<double> x;
    std::vector<double> misfits;
    double misfit = 0;
  };

  MinimumNorm(const BandTriangle& triangle, std::span<const Index> rows)
      : triangle_(triangle), rows_(rows) {
    for (const Index row : rows) {
      longest_row_ = std::max(longest_row_, norm(triangle.row(row)));
      largest_rhs_ = std::max(largest_rhs_, std::abs(triangle.rhs(row)));
    }
  }

  [[nodiscard]] bool is_acceptable(const Attempt& attempt) const {
    return attempt.misfit <= acceptable_misfit * largest_rhs_;
  }

  [[nodiscard]] Attempt solve(double damping) const {
    const BandTriangle factor = factorise_transpose(damping);
    // The first pass may fit worse than zero does, and still be the right place to start.
    Attempt best = corrected(measured(std::vector<double>(triangle_.size())), factor);
    for (int pass = 1; pass < most_passes && !is_converged(best); ++pass) {
      Attempt next = corrected(best, factor);
      if (!(next.misfit < best.misfit)) break;
      best = std::move(next);
    }
    return best;
  }

 private:
  [[nodiscard]] bool is_converged(const Attempt& attempt) const {
    return attempt.misfit <= rounding_level * longest_row_ * norm(attempt.x);
  }

  [[nodiscard]] Attempt measured(std::vector<double> x) const {
    std::vector<double> misfits(rows_.size());
    for (Index i = 0; i < std::ssize(rows_); ++i) {
      misfits[i] = triangle_.rhs(rows_[i]) - triangle_.row_times(rows_[i], x);
    }
    const double misfit = norm(misfits);
    return {std::move(x), std::move(misfits), misfit};
  }

  [[nodiscard]] Attempt corrected(Attempt attempt, const BandTriangle& factor) const {
    std::vector<double>& y = attempt.misfits;
    factor.solve_transposed(y);
    factor.solve(y);
    for (Index i = 0; i < std::ssize(rows_); ++i) triangle_.add_row(rows_[i], y[i], attempt.x);
    return measured(std::move(attempt.x));
  }

  [[nodiscard]] BandTriangle factorise_transpose(double damping) const {
    constexpr Index damping_row = -1;
    std::vector<Index> columns;
    std::vector<Range> rows_met;
    Range met;
    for (Index column = 0; column < triangle_.size() + triangle_.bandwidth(); ++column) {
      while (met.end < std::ssize(rows_) && rows_[met.end] <= column) ++met.end;
      for (; met.size() > 0 && triangle_.columns(rows_[met.first]).end <= column; ++met.first) {
        if (damping == 0) continue;
        columns.push_back(damping_row);
        rows_met.push_back({met.first, met.first + 1});
      }
      if (met.size() == 0) continue;
      columns.push_back(column);
      rows_met.push_back(met);
    }

    const auto write = [&](Index c, std::span<double> entries) {
      for (Index i = 0; i < std::ssize(entries); ++i) {
        const Index row = rows_[rows_met[c].first + i];
        entries[i] = columns[c] == damping_row ? damping * norm(triangle_.row(row))
                                               : triangle_.row(row)[columns[c] - row];
      }
      return 0.0;
    };
    BandTriangle factor(std::ssize(rows_), triangle_.bandwidth());
    fold_rows(factor, rows_met, write, Reduction::reflections);
    return factor;
  }

  const BandTriangle& triangle_;
  std::span<const Index> rows_;
  double longest_row_ = 0;
  double largest_rhs_ = 0;
};

}  // namespace

std::vector<double> minimum_norm_solution(const BandTriangle& triangle,
                                          std::span<const Index> rows) {
  if (rows.empty()) return std::vector<double>(triangle.size());
  const MinimumNorm problem(triangle, rows);
  MinimumNorm::Attempt plain = problem.solve(0);
  if (problem.is_acceptable(plain)) return std::move(plain.x);
  MinimumNorm::Attempt damped = problem.solve(damping_when_needed);
  return std::move(plain.misfit <= damped.misfit ? plain.x : damped.x);
}

}  // namespace knotwork
