// Overdetermined equations A x = b, prepared for a simplex method.
//
// The columns of A are scaled to about 1, and factorised as A P = Q R, where Q has one orthonormal
// column for each independent column of A. The methods take their steps in the coordinates
// z = R P' x, where the rank is full and one tolerance suits every problem. They test their answers
// by the residuals b - A x of A itself.
#pragma once

#include <optional>
#include <vector>

#include "base/scale.h"
#include "linalg/basis_inverse.h"
#include "linalg/dense_qr.h"

namespace knotwork {

/// A view of the caller's A and b. The first rows are equations, and any after them are
/// constraints, A x >= b.
template <class Real>
struct LinearSystem {
  const Real* a;
  Index row_step;
  Index column_step;
  const Real* b;
  Index equations;
  Index constraints;
  Index unknowns;

  [[nodiscard]] Index rows() const { return equations + constraints; }
  [[nodiscard]] double at(Index i, Index j) const { return a[i * row_step + j * column_step]; }
};

/// A column is dependent if its part orthogonal to the earlier columns, as a share of its length,
/// is at most `share`, or at most `entry` / max(1, the largest entry of A).
struct RankTolerance {
  double entry;
  double share;
};

/// Unknowns and residuals b - A x.
struct LinearPoint {
  std::vector<double> x;
  Buffer<double> residuals;
};

struct LinearSolution {
  LinearPoint point;
  Index steps = 0;
  bool is_optimal = true;
  bool may_have_ties = false;  ///< Other x may be optimal too, even with independent columns.
  Index rank = 0;
};

/// Arguments and results are in scaled units, unless stated otherwise. The rows of constraints are
/// negated, so a constraint is met if its residual is not negative.
class Equations {
 public:
  /// `units` has the size expected of each unknown, in the caller's units. Without it, each is
  /// expected to matter as much as any other to the equations.
  template <class Real>
  Equations(const LinearSystem<Real>& system, RankTolerance tolerance,
            std::span<const double> units = {});

  /// False if an entry is not finite, or overflows when scaled. Nothing else may then be called.
  [[nodiscard]] bool is_finite() const { return is_finite_; }

  [[nodiscard]] Index rows() const { return b_.size(); }
  [[nodiscard]] Index unknowns() const { return a_.rows(); }
  [[nodiscard]] Index rank() const { return std::ssize(column_lengths_); }
  [[nodiscard]] Index equations() const { return equations_; }
  [[nodiscard]] bool is_constraint(Index i) const { return i >= equations_; }

  /// The unknown that is k-th in the factorisation. The first rank() of them are independent, and
  /// the rest keep no more than dependent_share() of their columns.
  [[nodiscard]] Index unknown_at(Index k) const { return qr_.order()[k]; }
  [[nodiscard]] double dependent_share() const { return dependent_share_; }

  /// The columns of A.
  [[nodiscard]] std::span<const double> coefficients(Index j) const {
    return {a_.row(j), b_.span().size()};
  }

  /// The columns and rows of Q.
  [[nodiscard]] std::span<const double> column(Index k) const {
    return {qr_.column(k), b_.span().size()};
  }
  void store_row(Index i, std::span<double> row) const;
  [[nodiscard]] double row_length(Index i) const { return std::sqrt(row_squares_[i]); }

  /// Sets `result` to `start` - Q step. `start` may be `result`, or null for zeros.
  void subtract_step(const double* start, std::span<const double> step, double* result) const;

  /// The starting basis of a simplex method, in which each edge changes just one unknown.
  [[nodiscard]] BasisInverse edges_of_unknowns() const;

  /// Adds to x the change that corresponds to a step in z. Dependent unknowns do not change.
  void move(std::span<double> x, std::span<const double> step) const;

  [[nodiscard]] double residual(Index i, std::span<const double> x) const;
  [[nodiscard]] LinearPoint point_at(std::vector<double> x) const;

  /// The size of row i: a bound on |b_i| + sum of |a_ij x_j| if no |x_j| exceeds `reach`. The
  /// rounding error of its residual is proportional to this.
  [[nodiscard]] double size(Index i, double reach) const {
    return std::abs(b_[i]) + row_sums_[i] * reach;
  }

  [[nodiscard]] double row_sum(Index i) const { return row_sums_[i]; }

  /// The same bound, if no |x_j| exceeds its own `sizes[j]`.
  [[nodiscard]] double size(Index i, std::span<const double> sizes) const;

  /// For each unknown, a size beside which its rounding error at x should be negligible. It is at
  /// least |x_j|. It does not depend on how the caller scaled the columns or the constraints.
  [[nodiscard]] std::vector<double> sizes_of_unknowns(std::span<const double> x) const;

  /// The greatest magnitude in a column, among the equations.
  [[nodiscard]] double peak(Index j) const { return peaks_[j]; }

  /// Sizes at which each unknown adds `level` to the equations. One that is in none gets a huge
  /// size.
  [[nodiscard]] std::vector<double> even_sizes(double level) const;

  /// The same, but cut down wherever they would swamp the other terms of a constraint. A constraint
  /// limits an unknown on one side only, and `limits` says whether that is enough.
  enum class Limits { one_side, both_sides };
  [[nodiscard]] std::vector<double> balanced_sizes(double level, Limits limits) const;

  /// How far each unknown can go: its balanced size if the constraints confine it to about that on
  /// both sides, and otherwise its even size.
  [[nodiscard]] std::vector<double> room(double level) const;

  /// The greatest term of an equation at x.
  [[nodiscard]] double level_at(std::span<const double> x) const;

  /// From and to the caller's units.
  [[nodiscard]] std::vector<double> scaled(std::vector<double> x) const;
  [[nodiscard]] std::vector<double> unscaled(std::vector<double> x) const;
  [[nodiscard]] LinearPoint unscaled(LinearPoint point) const;

 private:
  bool scale_columns(std::span<const double> units);
  bool scale_right_hand_side();
  void orthonormalise(RankTolerance tolerance);
  [[nodiscard]] std::span<double> scaled_column(Index j) { return {a_.row(j), b_.span().size()}; }

  Index equations_;
  Matrix a_;  ///< Transposed, so that each column of A is contiguous.
  Buffer<double> b_;
  std::vector<Scale> column_scales_;
  std::vector<double> peaks_;
  Scale b_scale_;
  double dependent_share_ = 0;
  double largest_entry_ = 0;
  bool is_finite_ = false;
  DenseQr qr_;
  std::vector<double> column_lengths_;  ///< The diagonal of R.
  Buffer<double> row_sums_;             ///< The sum of |a_ij| in each row.
  Buffer<double> row_squares_;          ///< The squared length of each row of Q.
};

/// A repeatable pseudo-random number from 1 to 2. The simplex methods perturb degenerate vertices
/// with these, so that they do not cycle.
inline double tie_breaker(Index i, Index round) {
  std::uint64_t bits = static_cast<std::uint64_t>(i + 1 + (round << 40)) * 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 29)) * 0xbf58476d1ce4e5b9;
  return 1 + static_cast<double>(static_cast<Index>(bits >> 12)) * 0x1p-52;
}

}  // namespace knotwork
